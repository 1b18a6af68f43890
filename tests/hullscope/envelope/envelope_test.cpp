#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "hullscope/envelope/auto.hpp"
#include "hullscope/envelope/cases.hpp"
#include "hullscope/envelope/chan.hpp"
#include "hullscope/envelope/exact_envelope.hpp"
#include "hullscope/envelope/nielsen_yvinec.hpp"
#include "hullscope/envelope/oracle.hpp"
#include "io/errors.hpp"
#include "io/problems/envelope_items.hpp"
#include "io/rows.hpp"

namespace hullscope::testing {

TEST_CASE("upper_envelope and lower_envelope take segments or mixed curves") {
  const std::vector<Segment> segments{{{0, 0}, {3, 3}}, {{3, 0}, {0, 1}}, {{5, 0}, {5, 1}}};
  CHECK(upper_envelope(segments) == Envelope{{{1, 0, 0.75}, {0, 0.75, 3}}, {2}});
  CHECK(lower_envelope(segments) == Envelope{{{0, 0, 0.75}, {1, 0.75, 3}}, {2}});
  const std::vector<Graph> graphs{Parabola{1, 0, 0}, WholeLine{{0, 2}, {1, 2}}};
  const double root = std::sqrt(2.0);
  CHECK(upper_envelope(graphs) ==
        Envelope{{{0, -HUGE_VAL, -root}, {1, -root, root}, {0, root, HUGE_VAL}}, {}});
  CHECK_EQ(lower_envelope(graphs).pieces[1].index, 0);
}

TEST_CASE("bad envelope items are refused with their place") {
  const auto refused = [](const Graph& graph, const char* message) {
    CHECK_THROWS_WITH_AS(upper_envelope(std::vector<Graph>{Parabola{}, graph}), message, InvalidItem);
  };
  refused(Segment{{0, NAN}, {1, 1}}, "item 1: a coordinate is NaN");
  refused(WholeLine{{1, 0}, {1, 1}}, "item 1: the two points of a whole line must differ in x");
  refused(Parabola{HUGE_VAL, 0, 0}, "item 1: a coordinate is infinite");
  refused(Parabola{1, 0, 0, 2, 2}, "item 1: a parabola needs from < to");
  refused(Parabola{1, 0, 0, NAN, 2}, "item 1: a parabola needs from < to");

  CHECK_THROWS_WITH_AS(read_rows("0 0 1 1\nline 2 0 2 1"),
                       doctest::Contains("line 2 (item 1): a whole line cannot be vertical"), InputError);
  CHECK_THROWS_WITH_AS(read_rows("parabola 1 0 0 3"), doctest::Contains("needs both ends"), InputError);
  CHECK_THROWS_WITH_AS(read_rows("parabola 1 0 0 3 3"), doctest::Contains("from < to"), InputError);

  TestCounter counter;
  envelopes::Graphs curves({Segment{}, Parabola{}}, Side::upper, counter);
  envelopes::ChanObserver silent;
  CHECK_THROWS_WITH_AS(envelopes::chan(curves, silent), "item 1: this algorithm takes only segments",
                       InvalidItem);
}

TEST_CASE("an envelope's value is the farthest point of any item") {
  for (const auto& cases :
       {mixed_curve_cases(30, 8), overlap_cases(16, 12), nasty_cases(Problem::envelope, 16, 8)}) {
    for (const Case& test : cases) {
      const Side side = test.input.size() % 2 == 0 ? Side::upper : Side::lower;
      TestCounter counter;
      envelopes::Graphs curves(graphs_of(test.input), side, counter);
      const envelopes::ExactEnvelope envelope(curves, envelopes::fastest(curves));
      std::vector<double> places{-9, 0.3};
      for (const Piece& piece : envelope.rounded().pieces)
        places.insert(places.end(), {piece.from, piece.to});
      for (Index item = 0; item < curves.size(); ++item) places.push_back(curves.from(item));
      for (const double x : places) {
        if (std::isinf(x)) continue;
        INFO(test.name, " at ", x);
        const auto found = envelope.at(x);
        const auto expected = farthest_height(test.input, side, x);
        REQUIRE_EQ(found.has_value(), expected.has_value());
        if (!found) continue;
        CHECK_EQ(found->y, nearest_double(*expected));
        CHECK((curves.from(found->index) <= x && x <= curves.to(found->index)));
      }
    }
  }
}

TEST_CASE("an envelope's value takes O(log h) tests") {
  TestCounter counter;
  envelopes::Graphs curves(graphs_of(generate({"weave", 5000})), Side::upper, counter);
  const envelopes::ExactEnvelope envelope(curves, envelopes::fastest(curves));
  for (const double x : {-2600.0, -2499.5, 0.0, 17.375, 2500.375}) {
    const std::uint64_t before = counter.tests();
    CHECK_EQ(envelope.at(x).has_value(), x > -2600);
    CHECK_LE(counter.tests() - before, std::log2(15000) + 3);
  }
  CHECK_THROWS_AS(envelope.at(NAN), std::invalid_argument);
}

TEST_CASE("envelope generators give the sizes that they promise") {
  for (const Index h : {1, 2, 3, 8, 100, 600}) {
    CHECK_EQ(upper_envelope(generate({"segments", 600, h, h}).segments()).pieces.size(), h);
    CHECK_EQ(upper_envelope(generate({"weave", h}).segments()).pieces.size(), 3 * h - 2);
  }
  CHECK_THROWS_AS(generate({"segments", 5, 0}), UsageError);
}

// Inputs too large for the oracle, on which later rounds have many groups and their searches are deep.
TEST_CASE("envelope algorithms agree on large degenerate input") {
  std::vector<Case> cases = generated_cases(Problem::envelope, {300});
  for (const Case& test : overlap_cases(30, 200)) cases.push_back(test);
  for (const Case& test : cases) {
    const Options options{{"side", test.name.back() % 2 == 0 ? "upper" : "lower"}};
    const Result expected = solve(algorithm_named(Problem::envelope, "auto"), test.input, options).result;
    for (const Algorithm& algorithm : subject_of(Problem::envelope).algorithms) {
      if (!accepts(algorithm, test.input)) continue;
      CHECK_MESSAGE(solve(algorithm, test.input, options).result == expected, test.name, " by ",
                    std::string(algorithm.name));
    }
  }
}

// A result shows only the last round, which often has a single group.
TEST_CASE("rounds that fail find only true pieces of the envelope") {
  using namespace envelopes;
  struct Finds : envelopes::ChanObserver, NielsenYvinecObserver {
    void facet_found(const Fragment& facet) override { facets.push_back(facet); }
    void bridge_found(const envelopes::Slab& /*slab*/, const Fragment& facet) override {
      facets.push_back(facet);
    }
    void marched(const envelopes::Slab& /*slab*/, const Fragment& facet) override { facets.push_back(facet); }
    std::vector<Fragment> facets;
  };
  for (const auto& cases : {overlap_cases(100, 60), nasty_cases(Problem::envelope, 64, 60)}) {
    for (const Case& test : cases) {
      TestCounter counter;
      Graphs curves(graphs_of(test.input), test.input.size() % 2 == 0 ? Side::upper : Side::lower, counter);
      const Profile pieces = fastest(curves);
      Finds finds;
      envelopes::chan(curves, finds);
      nielsen_yvinec(curves, finds);
      const auto is_true = [&](const Fragment& facet) {
        const std::size_t next = first_ending_after(curves, pieces, facet.from);
        if (next == pieces.size()) return false;
        if (facet.is_gap()) return curves.compare(pieces[next].from, facet.to) == 0;
        return pieces[next].item == facet.item && curves.compare(pieces[next].from, facet.from) == 0 &&
               curves.compare(pieces[next].to, facet.to) == 0;
      };
      CHECK_MESSAGE(std::all_of(finds.facets.begin(), finds.facets.end(), is_true), test.name);
    }
  }
}

TEST_CASE("envelope tools make valid items, and handles follow the pointer") {
  const Subject& subject = subject_of(Problem::envelope);
  for (const Tool& tool : subject.tools) {
    INFO(std::string(tool.label));
    const std::vector<double> values = tool.make({1, 3}, {2, 2});
    REQUIRE_EQ(item_fault(format_of(Problem::envelope).shapes[tool.shape], values), "");
    const auto passes_through = [&](const std::vector<double>& row, Spot spot) {
      Input input(Problem::envelope);
      input.add(tool.shape, row);
      const auto y = farthest_height(input, Side::upper, spot.x);
      return y && std::abs(nearest_double(*y) - spot.y) < 1e-12;
    };
    CHECK(passes_through(values, {1, 3}));
    CHECK(passes_through(values, {2, 2}));
    const Item item{tool.shape, values};
    const std::vector<Spot> handles = subject.handles(item);
    for (std::size_t i = 0; i < handles.size(); ++i) {
      // An arc's middle handle moves only up and down.
      const Spot to{handles[i].x + (handles.size() == 3 && i == 1 ? 0 : 0.25), handles[i].y - 0.5};
      CHECK(passes_through(subject.drag_handle(item, i, to), to));
      CHECK(passes_through(subject.translate(item, {2, -1}), {handles[i].x + 2, handles[i].y - 1}));
    }
  }
}

}  // namespace hullscope::testing
