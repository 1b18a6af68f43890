#include <array>
#include <cstring>
#include <utility>

#include "io/read/intake.hpp"
#include "io/read/words.hpp"

namespace hullscope::reading {
namespace {

struct PlyType {
  std::string_view names;
  std::size_t bytes;
  enum { whole, signed_whole, real } kind;
};

constexpr std::array<PlyType, 8> ply_types{{{"char int8", 1, PlyType::signed_whole},
                                            {"uchar uint8", 1, PlyType::whole},
                                            {"short int16", 2, PlyType::signed_whole},
                                            {"ushort uint16", 2, PlyType::whole},
                                            {"int int32", 4, PlyType::signed_whole},
                                            {"uint uint32", 4, PlyType::whole},
                                            {"float float32", 4, PlyType::real},
                                            {"double float64", 8, PlyType::real}}};

struct PlyProperty {
  const PlyType* type;
  /// The type of a list's length, or null.
  const PlyType* length;
  /// 0, 1 or 2 for a vertex's x, y or z.
  std::optional<std::size_t> axis;
};

struct PlyElement {
  std::string_view name;
  std::uint64_t count;
  std::vector<PlyProperty> properties;
};

class PlyReader {
 public:
  PlyReader(Intake& intake, std::string_view body) : intake_(intake), rest_(body) {}

  void read() {
    read_header();
    if (!has_axis_[0] || !has_axis_[1])
      intake_.fail(nullptr, "its header has no element vertex with the properties x and y");
    intake_.begin_points(has_axis_[2] ? 3 : 2);
    intake_.binary = format_ != "ascii";
    for (const PlyElement& element : elements_) {
      // Each instance then takes a byte at least, so a false count soon meets the end of the file.
      for (std::uint64_t i = 0; i < element.count && !element.properties.empty(); ++i) read_instance(element);
    }
    if (!trimmed(rest_).empty())
      intake_.fail(trimmed(rest_).data(), "there is more data than the header says");
  }

 private:
  const PlyType* type_named(std::string_view name) const {
    for (const PlyType& type : ply_types) {
      if (is_among(name, type.names)) return &type;
    }
    intake_.fail(name.data(), quote(name) + " is no type of PLY");
  }

  void read_header() {
    if (!is_among(take_statement(rest_), "ply")) intake_.fail(nullptr, "it does not begin with \"ply\"");
    for (std::size_t entries = 0;;) {
      if (rest_.empty()) intake_.fail(rest_.data(), "end_header is missing");
      std::string_view line = take_header_line();
      const std::string_view keyword = take_word(line);
      if (keyword == "end_header") break;
      if (keyword.empty() || is_among(keyword, "comment obj_info")) continue;
      if (++entries > intake_.options.limits.columns)
        intake_.fail(keyword.data(), text("past the limit of {} properties", grouped(entries - 1)));
      if (keyword == "format") {
        format_ = take_word(line);
      } else if (keyword == "element") {
        const std::string_view name = take_word(line);
        elements_.push_back({name, intake_.whole_number(take_word(line))});
        if (name == "vertex") intake_.expect_items(elements_.back().count, name.data());
      } else if (keyword == "property" && !elements_.empty()) {
        read_property(line);
      } else {
        intake_.fail(keyword.data(), quote(keyword) + " is out of place in the header");
      }
    }
    if (format_ != "ascii" && format_ != "binary_little_endian" && format_ != "binary_big_endian") {
      intake_.fail(format_.data(), text("the format {} is not one of PLY's", quote(format_)));
    }
  }

  // Where lines end in CR alone, a line feed after the header is the first byte of the data.
  std::string_view take_header_line() {
    const std::string_view before = rest_;
    const std::string_view line = take_line(rest_);
    if (intake_.source.starts_with("ply\rf") && before.substr(line.size()).starts_with("\r\n"))
      rest_ = before.substr(line.size() + 1);
    return line;
  }

  void read_property(std::string_view line) {
    std::string_view type = take_word(line);
    const PlyType* length = nullptr;
    if (type == "list") {
      length = type_named(take_word(line));
      type = take_word(line);
    }
    PlyProperty property{type_named(type), length};
    const std::string_view name = take_word(line);
    if (elements_.back().name == "vertex" && length == nullptr && is_among(name, "x y z")) {
      property.axis = (name[0] | 0x20) - 'x';
      if (std::exchange(has_axis_[*property.axis], true))
        intake_.fail(name.data(), text("the property {} comes twice", name));
      if (vertex_element_.value_or(elements_.size()) != elements_.size())
        intake_.fail(name.data(), "the element vertex comes twice");
      vertex_element_ = elements_.size();
    }
    elements_.back().properties.push_back(property);
  }

  [[noreturn]] void refuse_short_data(const PlyElement& element) const {
    intake_.fail(rest_.data(), text("the data ends, but the header says {} of {}", grouped(element.count),
                                    quote(element.name)));
  }

  double take_binary(const PlyType& type, const PlyElement& element) {
    if (rest_.size() < type.bytes) refuse_short_data(element);
    std::uint64_t bits = 0;
    const bool big_endian = format_[7] == 'b';
    for (std::size_t i = 0; i < type.bytes; ++i)
      bits = bits << 8 | static_cast<unsigned char>(rest_[big_endian ? i : type.bytes - 1 - i]);
    rest_.remove_prefix(type.bytes);
    if (type.kind != PlyType::real) {
      const bool negative = type.kind == PlyType::signed_whole && bits >> (8 * type.bytes - 1) != 0;
      return static_cast<double>(bits) -
             (negative ? static_cast<double>(std::uint64_t{1} << (8 * type.bytes)) : 0);
    }
    double wide = 0;
    float narrow = 0;
    const auto low = static_cast<std::uint32_t>(bits);
    std::memcpy(&wide, &bits, sizeof wide);
    std::memcpy(&narrow, &low, sizeof narrow);
    return type.bytes == sizeof wide ? wide : narrow;
  }

  void read_instance(const PlyElement& element) {
    std::string_view line = intake_.binary ? rest_.substr(0, 0) : take_statement(rest_);
    if (!intake_.binary && line.empty()) refuse_short_data(element);
    const Place at = line.data();
    const auto take = [&](const PlyType& type) {
      return intake_.binary ? take_binary(type, element) : intake_.number(take_word(line));
    };
    std::array<double, 3> point{};
    bool is_vertex = false;
    for (const PlyProperty& property : element.properties) {
      const double length = property.length != nullptr ? take(*property.length) : 1;
      if (!(length >= 0 && length <= UINT32_MAX))
        intake_.fail(at, text("a list cannot have the length {}", length));
      for (auto left = static_cast<std::uint32_t>(length); left > 0; --left) {
        const double value = take(*property.type);
        if (property.axis) point[*property.axis] = value;
      }
      is_vertex = is_vertex || property.axis;
    }
    if (!line.empty())
      intake_.fail(at, text("there are more numbers than the header gives each {}", quote(element.name)));
    if (is_vertex) intake_.add_point(point, at);
  }

  Intake& intake_;
  std::string_view rest_, format_;
  std::vector<PlyElement> elements_;
  std::array<bool, 3> has_axis_{};
  std::optional<std::size_t> vertex_element_;
};

}  // namespace

void read_ply(Intake& intake, std::string_view body) { PlyReader(intake, body).read(); }

}  // namespace hullscope::reading
