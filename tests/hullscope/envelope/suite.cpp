// The envelope's cases for the shared suite.
#include "support/suite.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "hullscope/envelope/cases.hpp"
#include "hullscope/envelope/oracle.hpp"
#include "io/problems/envelope_items.hpp"

namespace hullscope::testing {

std::vector<Case> mixed_curve_cases(int count, Index most_items) {
  std::vector<Case> cases;
  for (int seed = 0; seed < count; ++seed) {
    Random random(seed);
    const double scale = seed % 16 == 7 ? 0x1p-1074 : seed % 16 == 15 ? 0x1p1020 : seed % 4 == 1 ? 0.1 : 1;
    const auto small = [&] { return random.below(5) - 2.0; };
    const auto height = [&] { return small() * scale; };
    Input input(Problem::envelope);
    for (Index left = 1 + random.below(seed % 8 == 7 ? 4 : most_items); left > 0; --left) {
      const double from = small();
      const double to = from + 1 + random.below(3);
      switch (random.below(6)) {
        case 0: input.add({small(), height(), small(), height()}); break;
        case 1: input.add(line_shape, std::array{from, height(), to, height()}); break;
        case 2: input.add(parabola_shape, std::array{height(), height(), height()}); break;
        default: input.add(parabola_shape, std::array{height(), height(), height(), from, to});
      }
    }
    cases.push_back({text("mixed curves, seed {}", seed), input});
  }
  return cases;
}

std::vector<Case> overlap_cases(int count, Index most_items) {
  std::vector<Case> cases;
  for (int seed = 0; seed < count; ++seed) {
    Random random(seed);
    const Index slopes = 1 + random.below(3);
    const Index longest = 2 + random.below(8);
    Input input(Problem::envelope);
    for (Index left = 1 + random.below(most_items); left > 0; --left) {
      const double slope = 1.0 - random.below(slopes);
      const double offset = random.below(2);
      const double from = random.below(16) - 8.0;
      const double to = from + random.below(longest);
      input.add({from, slope * from + offset, to, slope * to + offset});
    }
    cases.push_back({text("overlaps, seed {}", seed), input});
  }
  return cases;
}

namespace {

Result envelope_oracle(const Input& input, const Options& options) {
  return envelope_by_definition(input, options.at("side") == "upper" ? Side::upper : Side::lower);
}

std::vector<Case> envelope_cases() {
  std::vector<Case> cases;
  for (const auto& [name, rows] : std::initializer_list<std::pair<const char*, const char*>>{
           {"empty", ""},
           {"one segment, backwards", "5,1,2,3"},
           {"one zero-length segment", "1,1,1,1"},
           {"only upright segments", "2,0,2,3;1,5,1,4;2,3,2,-1;2,3,2,3;-0,1,0,2;0,2,-0,1"},
           {"spikes at ends, jumps and crossings",
            "0,0,4,4;0,4,4,0;2,2,2,2;4,-1,4,4;0,0,0,5;4,6,7,6;3,3,3,1;7,7,7,5"},
           {"one segment five times", "0,0,3,1;3,1,0,0;0,0,3,1;0,0,3,1;3,1,0,0"},
           {"overlaps on a line, later ones first", "8,4,10,5;6,3,12,6;4,2,6,3;2,1,8,4;0,0,14,7;0,0,2,1"},
           {"gaps and jumps", "0,1,2,1;2,3,3,3;5,0,9,2;6,4,7,4;11,0,12,0;12,0,13,0"},
           {"many through one point", "-1,-3,2,6;-2,2,3,-3;-3,0,3,0;0,0,2,9;-4,-8,0,0;-1,-1,1,1"},
           {"ends that touch a longer segment", "1,0,2,2;2,2,3,0;4,2,5,1;0,2,9,2;6,3,7,2;7,2,8,3"},
           {"crossings closer than one ulp",
            "0,0,1,3;0,1,1,1;0,1e-17,3,9;0,1.0000000000000002,1,0.9999999999999996"},
           {"the ends of the range",
            "-1.7e308,-1.7e308,1.7e308,1.7e308;-1.7e308,1e308,1.7e308,-1e308;0,5e-324,5e-324,0"},
           {"subnormal", "0,0,1.5e-323,1e-323;0,5e-324,1.5e-323,0;5e-324,0,1e-323,1e-323"},
           {"whole lines", "line,0,0,1,1;line,2,2,5,5;line,0,1,1,2;line,0,1,3,0;line,0,1,1,1"},
           {"lines that cross past the largest double", "line,0,0,1,5e-324;line,0,1e300,1,1e300"},
           {"parabolas that touch",
            "parabola,1,0,0;parabola,-1,0,0;parabola,2,0,0,-1,1;line,0,0,1,0;0,0,0,1"},
           {"three curves through two irrational points",
            "parabola,1,0,-2;parabola,-3,0,6;-5,0,5,0;parabola,1,0,-2,0,9"},
           {"a parabola that is a line", "parabola,0,1,1,0,4;line,0,1,1,2;2,3,6,7;parabola,0,0,3"},
           {"a root that cancels", "parabola,1e-30,1,-1;line,0,0,1,0;parabola,1,-1e8,1,-1,1"}}) {
    cases.push_back(typed_case(Problem::envelope, name, rows));
  }
  for (const auto& more :
       {generated_cases(Problem::envelope, {3, 19}), nasty_cases(Problem::envelope, 96, 14),
        mixed_curve_cases(96, 9), overlap_cases(80, 40)}) {
    cases.insert(cases.end(), more.begin(), more.end());
  }
  return cases;
}

std::string envelope_picture_fault(const Input& input, const Result& result, const Timeline& timeline,
                                   const Frame& frame) {
  const auto& envelope = std::get<Envelope>(result);
  for (Index item = 0; item < input.size(); ++item) {
    const bool spike = std::count(envelope.spikes.begin(), envelope.spikes.end(), item) > 0;
    if (spike != (frame[item].style == Role::confirmed)) return text("item {} has the wrong role", item);
  }
  for (const Pane pane : {Pane::stage, Pane::strip}) {
    std::vector<Mark> marks(frame.begin() + input.size(), frame.end());
    std::erase_if(marks, [&](const Mark& mark) {
      return mark.form == Form::none || mark.form == Form::caption || mark.pane != pane;
    });
    if (marks.size() != envelope.pieces.size()) return "a pane has not one mark for each piece";
    for (const Piece& piece : envelope.pieces) {
      const auto shows = [&](const Mark& mark) {
        const auto spots = timeline.spots(mark);
        const double to = (pane == Pane::stage ? spots.back() : spots[1]).x;
        return mark.tag == piece.index && (std::isinf(piece.from) || std::isinf(piece.to) ||
                                           (spots.front().x == piece.from && to == piece.to));
      };
      if (std::none_of(marks.begin(), marks.end(), shows))
        return text("a piece of {} is missing", piece.index);
    }
  }
  return "";
}

const bool envelope_registered =
    register_suite({Problem::envelope, envelope_cases, envelope_oracle, {"side"}, envelope_picture_fault});

}  // namespace
}  // namespace hullscope::testing
