#include "io/link_packing.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <optional>

#include "io/errors.hpp"
#include "io/problem.hpp"
#include "io/text.hpp"

namespace hullscope {
namespace {

constexpr std::string_view base64_digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
// Up to 10^22 a power of ten is an exact double, so dividing by it rounds the same everywhere.
constexpr int most_decimals = 22;
constexpr std::int64_t largest_scaled = std::int64_t{1} << 52;

int bits_needed(std::uint64_t value) { return 64 - std::countl_zero(value); }

class BitWriter {
 public:
  void bits(std::uint64_t value, int count) {
    while (count > 0) {
      const int taken = std::min(count, 6 - used_);
      count -= taken;
      digit_ |= ((value >> count) & ((1U << taken) - 1)) << (6 - used_ - taken);
      if ((used_ += taken) == 6) flush();
    }
  }
  void number(std::uint64_t value) {
    bits(bits_needed(value), 6);
    bits(value, bits_needed(value));
  }
  std::string finish() {
    if (used_ > 0) flush();
    return std::move(digits_);
  }

 private:
  void flush() {
    digits_ += base64_digits[digit_];
    digit_ = used_ = 0;
  }

  std::string digits_;
  int digit_ = 0, used_ = 0;
};

class BitReader {
 public:
  explicit BitReader(std::string_view digits) : rest_(digits) {}

  std::uint64_t bits(int count) {
    std::uint64_t value = 0;
    while (count > 0) {
      if (left_ == 0) load();
      const int taken = std::min(count, left_);
      count -= taken;
      left_ -= taken;
      value = value << taken | ((digit_ >> left_) & ((1U << taken) - 1));
    }
    return value;
  }
  std::uint64_t number() { return bits(static_cast<int>(bits(6))); }
  bool finished() const { return rest_.empty(); }

 private:
  void load() {
    if (rest_.empty()) throw InputError("the packed data ends early, so the link was probably cut");
    digit_ = base64_digits.find(rest_.front());
    if (digit_ == std::string_view::npos)
      throw InputError(text("the packed data holds {}", quote(rest_.substr(0, 1))));
    rest_.remove_prefix(1);
    left_ = 6;
  }

  std::string_view rest_;
  std::size_t digit_ = 0;
  int left_ = 0;
};

/// Values that are short decimals, as points placed by hand are, take `width` bits: (lowest + code) /
/// 10^decimals. The code of all ones announces the 64 bits of any other value.
struct DecimalCode {
  int decimals = 0;
  std::int64_t lowest = 0;
  int width = 1;

  double power() const {
    double power = 1;
    for (int i = 0; i < decimals; ++i) power *= 10;
    return power;
  }
  std::uint64_t escape() const { return (std::uint64_t{1} << width) - 1; }
  double decode(std::int64_t scaled) const { return static_cast<double>(scaled) / power(); }
  std::optional<std::int64_t> scaled(double value) const {
    const double rounded = std::round(value * power());
    if (!(std::abs(rounded) < largest_scaled) || (value == 0 && std::signbit(value))) return std::nullopt;
    const auto whole = static_cast<std::int64_t>(rounded);
    return decode(whole) == value ? std::optional(whole) : std::nullopt;
  }
};

// Fits each count of decimals to a sample of the values, and takes the one that needs the fewest bits.
DecimalCode cheapest_code(std::span<const double> values) {
  const std::size_t stride = (values.size() / 1000) | 1;
  const auto fit = [&](DecimalCode& code, std::size_t every) {
    std::int64_t low = largest_scaled;
    std::int64_t high = -largest_scaled;
    std::uint64_t count = 0;
    std::uint64_t escapes = 0;
    for (std::size_t i = 0; i < values.size(); i += every, ++count) {
      const auto scaled = code.scaled(values[i]);
      escapes += scaled ? 0 : 1;
      low = std::min(low, scaled.value_or(low));
      high = std::max(high, scaled.value_or(high));
    }
    code.lowest = low <= high ? low : 0;
    code.width = low <= high ? bits_needed(high - low + 1) : 1;
    return count * code.width + escapes * 64;
  };
  DecimalCode best;
  std::uint64_t fewest = UINT64_MAX;
  for (int decimals = 0; decimals <= most_decimals; ++decimals) {
    DecimalCode code{decimals};
    if (const std::uint64_t cost = fit(code, stride); cost < fewest) {
      fewest = cost;
      best = code;
    }
  }
  fit(best, 1);
  return best;
}

void write_value(BitWriter& out, const DecimalCode& code, double value) {
  if (const auto scaled = code.scaled(value)) return out.bits(*scaled - code.lowest, code.width);
  std::uint64_t raw = 0;
  std::memcpy(&raw, &value, sizeof raw);
  out.bits(code.escape(), code.width);
  out.bits(raw, 64);
}

double read_value(BitReader& in, const DecimalCode& code) {
  const std::uint64_t offset = in.bits(code.width);
  if (offset != code.escape()) return code.decode(code.lowest + static_cast<std::int64_t>(offset));
  const std::uint64_t raw = in.bits(64);
  double value = 0;
  std::memcpy(&value, &raw, sizeof value);
  return value;
}

DecimalCode read_code(BitReader& in) {
  DecimalCode code;
  code.decimals = static_cast<int>(in.bits(5));
  code.width = static_cast<int>(in.bits(6));
  const bool negative = in.bits(1) != 0;
  const std::uint64_t magnitude = in.number();
  if (code.decimals > most_decimals || code.width < 1 || code.width > 54 || magnitude > largest_scaled) {
    throw InputError("the packed data has a damaged heading");
  }
  code.lowest = (negative ? -1 : 1) * static_cast<std::int64_t>(magnitude);
  return code;
}

}  // namespace

std::string pack_input(const Input& input) {
  bool shaped = false;
  for (Index item = 0; item < input.size(); ++item) shaped = shaped || input[item].shape != plain_shape;
  const bool labelled = !input.labels().empty();
  const DecimalCode code = cheapest_code(input.values());
  BitWriter out;
  out.number(input.size());
  out.bits(shaped ? 1 : 0, 1);
  out.bits(labelled ? 1 : 0, 1);
  out.bits(code.decimals, 5);
  out.bits(code.width, 6);
  out.bits(code.lowest < 0 ? 1 : 0, 1);
  out.number(std::abs(code.lowest));
  for (Index item = 0; item < input.size(); ++item) {
    if (shaped) {
      out.number(input[item].shape);
      out.number(input[item].values.size());
    }
    for (const double value : input[item].values) write_value(out, code, value);
    if (!labelled) continue;
    out.number(input.label(item).size());
    for (const char byte : input.label(item)) out.bits(static_cast<unsigned char>(byte), 8);
  }
  return out.finish();
}

Input unpack_input(std::string_view packed, Problem problem, Index item_limit) {
  BitReader in(packed);
  const std::uint64_t count = in.number();
  if (count > item_limit) {
    throw InputError(
        text("the packed data has {} items, past the limit of {}", grouped(count), grouped(item_limit)));
  }
  const bool shaped = in.bits(1) != 0;
  const bool labelled = in.bits(1) != 0;
  const DecimalCode code = read_code(in);
  const std::vector<Shape>& shapes = format_of(problem).shapes;
  Input input(problem);
  std::vector<double> values;
  for (Index item = 0; item < count; ++item) {
    const std::uint64_t shape = shaped ? in.number() : plain_shape;
    if (shape >= shapes.size())
      throw InputError(text("item {} has a shape that this version does not know", item));
    const std::uint64_t length = shaped ? in.number() : shapes[shape].fewest_values;
    if (length > shapes[shape].most_values) throw InputError(text("item {} has too many numbers", item));
    values.clear();
    while (values.size() < length) values.push_back(read_value(in, code));
    if (const std::string fault = item_fault(shapes[shape], values); !fault.empty()) {
      throw InputError(text("item {}: {}", item, fault));
    }
    input.add(static_cast<ShapeId>(shape), values);
    std::string label;
    for (std::uint64_t left = labelled ? in.number() : 0; left > 0; --left)
      label += static_cast<char>(in.bits(8));
    if (!label.empty()) input.set_label(item, label);
  }
  if (!in.finished()) throw InputError("the packed data goes on past its end");
  return input;
}

}  // namespace hullscope
