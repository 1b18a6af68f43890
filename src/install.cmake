# What `cmake --install` writes. The tree can be moved afterwards.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/hullscope)
set(version_file ${PROJECT_BINARY_DIR}/hullscope-config-version.cmake)

install(TARGETS hullscope EXPORT hullscope INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY src/hullscope TYPE INCLUDE FILES_MATCHING PATTERN *.hpp)
install(EXPORT hullscope NAMESPACE hullscope:: FILE hullscope-targets.cmake DESTINATION ${config_folder})
write_basic_package_version_file(${version_file} COMPATIBILITY SameMinorVersion)
install(FILES src/hullscope-config.cmake ${version_file} DESTINATION ${config_folder})
install(FILES LICENSE src/notices.txt DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/hullscope)
install(DIRECTORY docs/ DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/hullscope)
if(TARGET hullscope_cli)
  install(TARGETS hullscope_cli)
endif()
