#include <algorithm>
#include <cmath>
#include <random>

#include "harness.hpp"
#include "hullscope/envelope/chan.hpp"
#include "hullscope/envelope/exact_envelope.hpp"
#include "hullscope/envelope/hershberger.hpp"
#include "hullscope/envelope/march.hpp"
#include "hullscope/envelope/nielsen_yvinec.hpp"
#include "peers/envelope_peers.hpp"

namespace hullscope::bench {
namespace {

using namespace envelopes;
using Segments = std::vector<Segment>;

constexpr std::size_t target_count = 100'000;

/// One end is uniform in the unit square. The other is too, or is within `reach` of it in x and in y.
Segments random_segments(std::size_t count, double reach = 0) {
  std::mt19937_64 random(1);
  const auto uniform = [&] { return static_cast<double>(random() >> 11) * 0x1p-53; };
  Segments segments(count);
  for (auto& [a, b] : segments) {
    a = {uniform(), uniform()};
    b = {uniform(), uniform()};
    if (reach > 0) b = {a.x + reach * (2 * b.x - 1), a.y + reach * (2 * b.y - 1)};
  }
  return segments;
}

// CGAL may cut a piece in two at a jump of a hidden segment, so neighbours with one owner are joined first.
bool same_pieces(const std::vector<Piece>& ours, const std::vector<Piece>& listed) {
  std::vector<Piece> theirs;
  for (const Piece& piece : listed) {
    if (!theirs.empty() && theirs.back().index == piece.index) {
      theirs.back().to = piece.to;
    } else {
      theirs.push_back(piece);
    }
  }
  return std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end(), [](Piece a, Piece b) {
    return a.index == b.index && std::abs(a.from - b.from) < 1e-15 && std::abs(a.to - b.to) < 1e-15;
  });
}

void compare_with_cgal() {
  const PeerTable table({"`upper_envelope_x_monotone_2`"});
  const auto row = [&](const std::string& name, const Segments& segments) {
    Envelope envelope = upper_envelope(segments);
    const EnvelopePeer cgal = cgal_envelope_peer(segments);
    table.row(name + ", h = " + std::to_string(envelope.pieces.size()), std::as_bytes(std::span(segments)),
              20, [&] { envelope = upper_envelope(segments); },
              {{cgal.run, [&] { return same_pieces(envelope.pieces, cgal.pieces()); }}});
  };
  row("Long", random_segments(target_count));
  row("Short, within 0.01", random_segments(target_count, 0.01));
  row("Shorter, within 0.001", random_segments(target_count, 0.001));
  row("Tiny, within 0.00001", random_segments(target_count, 0.00001));
}

void time_by_size() {
  print_head({"Input", "10⁵", "10⁶", "10⁷"});
  for (const double reach : {0.0, 0.01}) {
    std::vector<std::string> cells{reach == 0 ? "Long" : "Short"};
    for (std::size_t count = target_count; count <= 100 * target_count; count *= 10) {
      const Segments segments = random_segments(count, reach);
      cells.push_back(duration_text(measure([&] { upper_envelope(segments); }).seconds / count));
    }
    print_row(cells);
  }
}

template <class Observer, class Items>
void time_algorithm(const char* name, Profile (*algorithm)(Items&, Observer&), std::size_t count) {
  std::vector<std::string> cells{name};
  for (const double reach : {0.0, 0.01}) {
    const Segments segments = random_segments(count, reach);
    Envelope envelope;
    const Timing timing = measure([&] {
      TestCounter counter;
      Graphs curves({segments.begin(), segments.end()}, Side::upper, counter);
      Observer silent;
      envelope = ExactEnvelope(curves, algorithm(curves, silent)).rounded();
    });
    require_agreement(envelope == upper_envelope(segments), name);
    cells.push_back(duration_text(timing.seconds));
  }
  print_row(cells);
}

void time_textbook() {
  constexpr std::size_t count = 10'000;
  print_head({"Algorithm", "Long", "Short"});
  const Segments long_ones = random_segments(count), short_ones = random_segments(count, 0.01);
  print_row({"`auto`", duration_text(measure([&] { upper_envelope(long_ones); }).seconds),
             duration_text(measure([&] { upper_envelope(short_ones); }).seconds)});
  time_algorithm<DivideObserver, Curves>("`divide`", divide, count);
  time_algorithm<HershbergerObserver, Curves>("`hershberger`", hershberger, count);
  time_algorithm("`march`", march, count);
  time_algorithm("`chan`", chan, count);
  time_algorithm("`nielsen-yvinec`", nielsen_yvinec, count);
}

}  // namespace

void run_benchmarks() {
  if (section("peers", "Envelopes: 100,000 segments, beside CGAL")) compare_with_cgal();
  if (section("scaling", "Envelopes: time per segment")) time_by_size();
  if (section("textbook", "Envelopes: the textbook algorithms on 10,000 segments")) time_textbook();
}

}  // namespace hullscope::bench
