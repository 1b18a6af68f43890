#include "cli/files.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>

#include "io/errors.hpp"
#include "io/text.hpp"

namespace hullscope::cli {
namespace {

using File = std::unique_ptr<std::FILE, void (*)(std::FILE*)>;

File open_file(const std::string& path, const char* mode, std::FILE* standard) {
  if (path == "-") return {standard, [](std::FILE*) {}};
  return {std::fopen(path.c_str(), mode), [](std::FILE* file) { std::fclose(file); }};
}

}  // namespace

std::string read_file(const std::string& path, const ReadLimits& limits) {
  std::string bytes;
  std::error_code unknown;
  if (const std::uintmax_t size = std::filesystem::file_size(path, unknown); !unknown && path != "-") {
    require_readable_size(size, limits);
    bytes.reserve(size);
  }
  const File file = open_file(path, "rb", stdin);
  std::array<char, 1 << 16> block{};
  for (std::size_t count = 0; file && (count = std::fread(block.data(), 1, block.size(), file.get())) > 0;) {
    require_readable_size(bytes.size() + count, limits);
    bytes.append(block.data(), count);
  }
  if (!file || std::ferror(file.get()) != 0)
    throw InputError(text("cannot be read: {}", std::strerror(errno)));
  return bytes;
}

void write_file(const std::string& path, const std::string& bytes) {
  const File file = open_file(path, "wb", stdout);
  if (!file || std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size() ||
      std::fflush(file.get()) != 0) {
    throw InputError(
        text("{}: cannot be written: {}", path == "-" ? "standard output" : path, std::strerror(errno)));
  }
}

}  // namespace hullscope::cli
