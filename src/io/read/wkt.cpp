#include <algorithm>

#include "io/read/positions.hpp"
#include "io/read/words.hpp"

namespace hullscope::reading {
namespace {

class WktReader {
 public:
  WktReader(Intake& intake, std::string_view body) : intake_(intake), sink_(intake), rest_(body) {
    advance();
  }

  void read() {
    while (!token_.empty()) {
      if (lower_case(token_).starts_with("srid=")) {
        geographic_ = token_.substr(5) == "4326";
        advance();
        expect(";");
      }
      take_geometry(0);
      if (token_ == "," || token_ == ";") advance();
    }
    if (!begun_) begin(intake_.options.problem == Problem::hull3d ? 3 : 2);
    sink_.finish();
    intake_.note(empty_, "Skipped", "empty part");
  }

 private:
  void advance() {
    while (!rest_.empty() && (is_space(rest_[0]) || rest_[0] == '#')) {
      if (rest_[0] == '#') {
        take_line(rest_);
      } else {
        rest_.remove_prefix(1);
      }
    }
    const auto ends_word = [](char c) { return is_space(c) || c == '(' || c == ')' || c == ',' || c == ';'; };
    const std::ptrdiff_t length = std::find_if(rest_.begin(), rest_.end(), ends_word) - rest_.begin();
    token_ = rest_.substr(0, std::max<std::ptrdiff_t>(length, 1));
    rest_.remove_prefix(token_.size());
  }

  void expect(std::string_view mark) {
    if (token_ != mark)
      intake_.fail(token_.data(),
                   text("found {}, but {} was due", token_.empty() ? "the end" : quote(token_), mark));
    advance();
  }

  void begin(std::size_t dimension) {
    begun_ = true;
    if (intake_.options.problem == Problem::envelope) return intake_.begin(Problem::envelope);
    const bool flat = intake_.options.problem == Problem::hull2d || (geographic_ && !intake_.options.problem);
    intake_.begin_points(flat ? 2 : dimension, geographic_);
  }

  void take_geometry(std::size_t depth) {
    if (!is_among(token_,
                  "point linestring polygon multipoint multilinestring multipolygon geometrycollection "
                  "triangle tin polyhedralsurface")) {
      intake_.fail(token_.data(), text("{} is no WKT geometry with straight edges", quote(token_)));
    }
    joined_ = !is_among(token_, "point multipoint");
    advance();
    measured_ = is_among(token_, "m");
    if (is_among(token_, "z m zm")) advance();
    take_list(depth);
  }

  void take_list(std::size_t depth) {
    const Place at = token_.data();
    if (is_among(token_, "empty")) {
      empty_.add(at);
      return advance();
    }
    if (depth == intake_.options.limits.nesting)
      intake_.fail(at, text("past the limit of {} nested brackets", depth));
    expect("(");
    while (true) {
      if (token_ == "(" || is_among(token_, "empty")) {
        take_list(depth + 1);
      } else if (!token_.empty() && is_letter(token_[0]) && !parse_double(token_)) {
        take_geometry(depth + 1);
      } else {
        take_position();
      }
      if (token_ != ",") break;
      advance();
    }
    expect(")");
    sink_.end_run(at);
  }

  void take_position() {
    const Place at = token_.data();
    std::array<double, 4> position{};
    std::size_t count = 0;
    for (; !token_.empty() && token_ != "," && token_ != ")"; advance()) {
      if (count == position.size())
        intake_.fail(at, "a position has more than four numbers; a comma may be missing");
      position[count++] = intake_.number(token_);
    }
    if (count < 2) intake_.fail(at, "a position needs two numbers");
    if (numbers_ != 0 && count != numbers_)
      intake_.fail(at, text("found {} numbers, but the first position has {}", count, numbers_));
    numbers_ = count;
    count = std::min<std::size_t>(count, measured_ ? 2 : 3);
    if (!begun_) begin(count);
    sink_.add(std::span(position).first(count), at);
    if (!joined_) sink_.end_run(at);
  }

  Intake& intake_;
  PositionSink sink_;
  std::string_view rest_, token_;
  std::size_t numbers_ = 0;
  bool begun_ = false, geographic_ = false, joined_ = false, measured_ = false;
  Tally empty_;
};

}  // namespace

void read_wkt(Intake& intake, std::string_view body) { WktReader(intake, body).read(); }

}  // namespace hullscope::reading
