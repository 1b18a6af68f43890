#include "hullscope/hull2d/radix_scan.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "hullscope/hull2d/radix_chain.hpp"
#include "hullscope/schemes/buckets.hpp"

namespace hullscope {
namespace {

struct Survey {
  /// The smallest and the largest point by (x, y), each with the lowest index among its copies.
  Index first = no_index, last = no_index;
  std::size_t count = 0;
};

Survey checked_survey(std::span<const Point2> points, const Subset& members) {
  Survey survey;
  Point2 least{INFINITY, 0}, greatest{-INFINITY, 0};
  for (std::size_t word = 0; word < members.words.size(); ++word) {
    members.for_each_in(word, [&](Index index) {
      const Point2 point = points[index];
      if (!std::isfinite(point.x) || !std::isfinite(point.y)) require_finite(index, {point.x, point.y});
      if (point.x <= least.x && compare(point, least) < 0) least = points[survey.first = index];
      if (point.x >= greatest.x && compare(point, greatest) > 0) greatest = points[survey.last = index];
      ++survey.count;
    });
  }
  return survey;
}

/// The points in buckets, counter-clockwise: the first corner, the buckets below the chord from left to
/// right, the last corner, and as many buckets above the chord from right to left.
struct Ring {
  std::vector<Index> slots;
  /// Bucket k ends at ends[k]. Each of the two corners is a bucket of its own.
  std::vector<Index> ends;
};

// A counting sort, which drops the points on the chord. It does not branch on a point's side.
Ring dealt_ring(std::span<const Point2> points, Subset members, const Survey& survey, TestCounter& counter,
                unsigned parts) {
  const Point2 first = points[survey.first], last = points[survey.last];
  const Index per_side = RadixChain::bucket_count(survey.count / 2), total = 2 * (per_side + 1);
  const Buckets by_x(first.x, last.x, per_side, Buckets::Spacing::even);
  const auto bucket = [=](Point2 point, Index above) {
    const Index from_left = by_x(point.x);
    return 1 + from_left + above * (total - 2 - 2 * from_left);
  };

  std::vector<std::uint64_t> above(members.words.size());
  std::vector<std::vector<Index>> next(parts, std::vector<Index>(total));
  in_parallel(parts, counter, [&](unsigned part, TestCounter& own) {
    Index* const sizes = next[part].data();
    for (auto [word, end] = members.share(part, parts); word < end; ++word) {
      std::uint64_t off_chord = 0, over_chord = 0, tests = 0;
      members.for_each_in(word, [&](Index index) {
        const int side = cross_sign(first, last, first, points[index]);
        sizes[bucket(points[index], side > 0)] += side != 0;
        off_chord |= std::uint64_t{side != 0} << index % 64;
        over_chord |= std::uint64_t{side > 0} << index % 64;
        tests += 2;
      });
      members.words[word] = off_chord;
      above[word] = over_chord;
      own.count(tests);
    }
  });

  Ring ring{{}, std::vector<Index>(total)};
  next[0][0] = next[0][total / 2] = 1;
  Index filled = 0;
  for (Index k = 0; k < total; ++k) {
    for (std::vector<Index>& places : next) filled += std::exchange(places[k], filled);
    ring.ends[k] = filled;
  }
  ring.slots.resize(filled);
  ring.slots[0] = survey.first;
  ring.slots[next[0][total / 2]] = survey.last;
  counter.count(filled - 2);
  in_parallel(parts, [&](unsigned part) {
    Index* const places = next[part].data();
    for (auto [word, end] = members.share(part, parts); word < end; ++word) {
      const std::uint64_t over_chord = above[word];
      members.for_each_in(word, [&](Index index) {
        ring.slots[places[bucket(points[index], over_chord >> index % 64 & 1)]++] = index;
      });
    }
  });
  return ring;
}

// Leaves the chain's corners, but for its last, at the start of its half of the ring.
std::span<const Index> scan_half(std::span<const Point2> points, Ring& ring, Chain chain, Index last,
                                 TestCounter& counter) {
  const std::size_t half = ring.ends.size() / 2;
  const auto ends = std::span(ring.ends).subspan(chain == Chain::lower ? 0 : half, half);
  const auto slots = [&](Index from, Index to) { return std::span(ring.slots).first(to).subspan(from); };
  RadixChain scan(points, chain, slots(ends[0] - 1, ends.back()), counter);
  for (std::size_t k = 1; k < half; ++k) scan.take(slots(ends[k - 1], ends[k]));
  return {&ring.slots[ends[0] - 1], scan.finish(last)};
}

}  // namespace

std::vector<Index> radix_scan(std::span<const Point2> points, Subset members, TestCounter& counter,
                              unsigned threads) {
  const Survey survey = checked_survey(points, members);
  counter.count(std::uint64_t{2} * survey.count);
  if (survey.count == 0) return {};
  if (survey.first == survey.last) return {survey.first};

  const unsigned parts = useful_threads(threads, survey.count, 1 << 13);
  Ring ring = dealt_ring(points, std::move(members), survey, counter, parts);
  std::span<const Index> lower, upper;
  in_parallel(std::min(parts, 2U), counter, [&](unsigned part, TestCounter& own) {
    if (part == 0) lower = scan_half(points, ring, Chain::lower, survey.last, own);
    if (part == 1 || parts == 1) upper = scan_half(points, ring, Chain::upper, survey.first, own);
  });

  std::vector<Index> hull = std::move(ring.slots);
  hull.resize((upper.data() - lower.data()) + upper.size());
  hull.erase(hull.begin() + lower.size(), hull.end() - upper.size());
  if (hull.size() < hull.capacity() / 2) hull.shrink_to_fit();
  return hull;
}

}  // namespace hullscope
