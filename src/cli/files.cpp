#include "cli/files.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "io/errors.hpp"
#include "io/text.hpp"

namespace hullscope::cli {
namespace {

constexpr std::size_t most_file_bytes = std::size_t{2} << 30;

using File = std::unique_ptr<std::FILE, void (*)(std::FILE*)>;

File open_file(const std::string& path, const char* mode, std::FILE* standard) {
  if (path == "-") return {standard, [](std::FILE*) {}};
  return {std::fopen(path.c_str(), mode), [](std::FILE* file) { std::fclose(file); }};
}

}  // namespace

std::string read_file(const std::string& path) {
  const File file = open_file(path, "rb", stdin);
  std::string bytes;
  std::array<char, 1 << 16> block{};
  for (std::size_t count = 0; file && (count = std::fread(block.data(), 1, block.size(), file.get())) > 0;) {
    if (bytes.size() + count > most_file_bytes) throw InputError("it is past the limit of 2 GiB");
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
