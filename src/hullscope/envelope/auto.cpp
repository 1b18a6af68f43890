#include "hullscope/envelope/auto.hpp"

#include <cmath>
#include <numeric>
#include <utility>

#include "hullscope/envelope/exact_envelope.hpp"
#include "hullscope/envelope/floor.hpp"
#include "hullscope/envelope/graphs.hpp"
#include "hullscope/envelope/hershberger.hpp"
#include "hullscope/schemes/merge_sort.hpp"
#include "hullscope/schemes/sift.hpp"

namespace hullscope::envelopes {
namespace {

constexpr Index least_to_sift = 256;

struct LeftEnd {
  double x;
  Index item;
};

// Replaces two envelopes, [first, middle) and the rest, by their merger.
void merge_overlap(Curves& curves, Profile& stack, std::size_t first, std::size_t middle) {
  std::size_t from = middle, to = middle;
  while (from > first && curves.compare(stack[from - 1].to, stack[middle].from) > 0) --from;
  if (from == middle) return;
  while (to < stack.size() && curves.compare(stack[to].from, stack[middle - 1].to) < 0) ++to;
  MergeObserver silent;
  const Profile merged = merge(curves, {&stack[from], middle - from}, {&stack[middle], to - middle}, silent);
  const auto at = [&](std::size_t place) { return stack.begin() + static_cast<std::ptrdiff_t>(place); };
  const std::size_t end = from + merged.size();
  if (end < to) stack.erase(at(end), at(to));
  if (end > to) stack.insert(at(to), end - to, Fragment{});
  std::copy(merged.begin(), merged.end(), at(from));
}

// Pushes the envelope of one or more items. False if it, or that of a part, has too many pieces.
bool push_envelope(Curves& curves, std::span<const LeftEnd> items, std::size_t pieces_per_item,
                   Profile& stack) {
  if (items.size() == 1) {
    stack.push_back(curves.whole(items[0].item));
    return true;
  }
  const std::size_t first = stack.size();
  if (!push_envelope(curves, items.first(items.size() / 2), pieces_per_item, stack)) return false;
  const std::size_t middle = stack.size();
  if (!push_envelope(curves, items.subspan(items.size() / 2), pieces_per_item, stack)) return false;
  merge_overlap(curves, stack, first, middle);
  return stack.size() - first <= pieces_per_item * items.size();
}

const Segment* as_segment(const Segment& segment) { return &segment; }
const Segment* as_segment(const Graph& graph) { return std::get_if<Segment>(&graph); }

// Whole lines and parabolas are all kept.
template <class Item>
struct FloorFilter {
  void start_run(Index length) { floor.start_run(length); }
  bool admits(Index item) { return !as_segment(items[item]) || floor.admits(*as_segment(items[item])); }
  bool retains(Index item) { return !as_segment(items[item]) || floor.retains(*as_segment(items[item])); }

  std::span<const Item> items;
  Floor floor;
};

// Checks every item, and lists those that may show.
template <class Item>
std::vector<Index> unhidden(std::span<const Item> items, Side side, TestCounter& counter) {
  const Index count = checked_size(items.size());
  double least = HUGE_VAL, greatest = -HUGE_VAL;
  for (Index item = 0; item < count; ++item) {
    const Segment* s = as_segment(items[item]);
    if (!s || !std::isfinite((s->a.x + s->a.y) + (s->b.x + s->b.y))) require_valid(item, items[item]);
    if (!s) continue;
    least = std::min(least, std::min(s->a.x, s->b.x));
    greatest = std::max(greatest, std::max(s->a.x, s->b.x));
  }
  counter.count(std::uint64_t{3} * count);
  if (count < least_to_sift) {
    std::vector<Index> all(count);
    std::iota(all.begin(), all.end(), Index{0});
    return all;
  }
  FloorFilter<Item> filter{items, {least, greatest, count, side, counter}};
  return schemes::sift(count, filter);
}

// `chosen` is ascending, so that ties fall as they do among all the items.
template <class Item>
Envelope envelope_among(std::span<const Item> items, std::span<const Index> chosen, Side side,
                        TestCounter& counter) {
  std::vector<Graph> graphs;
  graphs.reserve(chosen.size());
  for (const Index item : chosen) graphs.emplace_back(items[item]);
  Graphs curves(std::move(graphs), side, counter);
  Envelope envelope = ExactEnvelope(curves, fastest(curves)).rounded();
  for (Piece& piece : envelope.pieces) piece.index = chosen[piece.index];
  for (Index& spike : envelope.spikes) spike = chosen[spike];
  return envelope;
}

template <class Item>
Envelope sift_and_solve(std::span<const Item> items, Side side, TestCounter& counter) {
  std::vector<Index> kept = unhidden(items, side, counter);
  schemes::thin_out(kept, static_cast<Index>(items.size()), [&](std::span<const Index> batch) {
    Envelope envelope = envelope_among(items, batch, side, counter);
    for (const Piece& piece : envelope.pieces) envelope.spikes.push_back(piece.index);
    return std::move(envelope.spikes);
  });
  return envelope_among(items, kept, side, counter);
}

}  // namespace

Profile fastest(Curves& curves, std::size_t pieces_per_item) {
  std::vector<LeftEnd> items;
  for (const Index item : curves.wide_items()) items.push_back({curves.from(item), item});
  merge_sort(items, [&](LeftEnd a, LeftEnd b) { return curves.precedes(a.x, b.x); });
  Profile stack;
  if (items.empty() || push_envelope(curves, items, pieces_per_item, stack)) return stack;
  HershbergerObserver silent;
  return hershberger(curves, silent);
}

Envelope sifted_envelope(std::span<const Segment> segments, Side side, TestCounter& counter) {
  return sift_and_solve(segments, side, counter);
}

Envelope sifted_envelope(std::span<const Graph> graphs, Side side, TestCounter& counter) {
  return sift_and_solve(graphs, side, counter);
}

}  // namespace hullscope::envelopes
