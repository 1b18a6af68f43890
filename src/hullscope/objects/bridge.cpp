#include "hullscope/objects/bridge.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "hullscope/schemes/select.hpp"

namespace hullscope::objects {
namespace {

// Pairs up whole objects. One that its partner hides is dropped, and the partner pairs again.
void add_clusters(Half& half, std::span<const Index> objects, BridgeSearch& search) {
  Chain pair;
  for (const Index object : objects) {
    const Index partner = std::exchange(search.unpaired, object);
    if (partner == no_index) continue;
    pair.clear();
    half.hull_of_two(partner, object, west, east, pair);
    search.unpaired = pair.size() == 1 ? pair.front().object : no_index;
    if (pair.size() == 1) continue;
    search.clusters.push_back({search.tiny.size(), search.tiny.size() + pair.size(), east});
    search.tiny.insert(search.tiny.end(), pair.begin(), pair.end());
  }
}

// The leftmost and the rightmost contact of the supporting line with the objects that are still in play.
Facet supporting_segment(Half& half, const BridgeSearch& search, const Normal& normal) {
  Index first = search.unpaired;
  Index last = search.unpaired;
  for (const Cluster& cluster : search.clusters) {
    for (const Index object : {search.tiny[cluster.first].object, search.tiny[cluster.first + 1].object}) {
      const int order = first == no_index ? 1 : half.compare_supports(object, first, normal);
      if (order < 0) continue;
      first = order > 0 ? object : half.leader(first, object, normal, Lean::before);
      last = order > 0 ? object : half.leader(last, object, normal, Lean::after);
    }
  }
  return segment_facet(half, first, last, normal);
}

// Lemma 3. Where the bridge comes after a pair's bitangent, it cannot touch the left tiny object, nor any
// that is left of it in the cluster; and likewise on the right.
void prune(BridgeSearch& search, std::span<const std::size_t> settled, Touch touch,
           std::vector<bool>& is_settled) {
  is_settled.resize(search.tiny.size());
  for (const std::size_t pair : settled) is_settled[pair] = true;
  for (Cluster& cluster : search.clusters) {
    for (std::size_t pair = cluster.first + 1; pair < cluster.last; pair += 2) {
      if (!is_settled[pair]) continue;
      if (touch == Touch::left) {
        cluster.first = pair;
      } else {
        cluster = {cluster.first, pair, search.tiny[pair].from};
      }
    }
  }
}

// Narrows the normals to those in which the owner of the arc at the wall beats every other object.
std::optional<Facet> arc_at(Half& half, std::span<const Index> objects, Index owner, const Abscissa& wall,
                            Normal from, Normal to) {
  Chain pair;
  for (const Index object : objects) {
    pair.clear();
    half.hull_of_two(owner, object, from, to, pair);
    std::size_t piece = pair.front().object == owner ? 0 : 1;
    if (piece == pair.size()) return std::nullopt;
    while (piece + 2 < pair.size() &&
           half.compare(half.contact(owner, pair[piece + 2].from, Lean::after), wall) <= 0) {
      piece += 2;
    }
    from = pair[piece].from;
    if (piece + 1 < pair.size()) to = pair[piece + 1].from;
  }
  const Facet arc = arc_facet(half, owner, from, to);
  if (half.compare(arc.left, wall) > 0 || half.compare(arc.right, wall) <= 0) return std::nullopt;
  return arc;
}

// Selecting and clustering, until a supporting line crosses the wall or one object is left.
std::optional<Facet> search_bridge(Half& half, BridgeSearch& search, const Abscissa& wall,
                                   BridgeObserver& observer) {
  std::vector<bool> is_settled;
  std::vector<std::size_t> pairs;
  std::vector<Index> reduced;
  while (!search.clusters.empty()) {
    observer.clustered(search);
    pairs.clear();
    for (const Cluster& cluster : search.clusters) {
      for (std::size_t pair = cluster.first + 1; pair < cluster.last; pair += 2) pairs.push_back(pair);
    }
    const std::size_t median = pairs.size() / 2;
    select_nth(pairs, median, [&](std::size_t a, std::size_t b) {
      return half.compare(search.tiny[a].from, search.tiny[b].from) < 0;
    });
    observer.median_found(search, pairs, median);

    const Facet contacts = supporting_segment(half, search, search.tiny[pairs[median]].from);
    const Touch touch = half.compare(contacts.right, wall) <= 0 ? Touch::left
                        : half.compare(contacts.left, wall) > 0 ? Touch::right
                                                                : Touch::across;
    observer.supported(contacts, touch);
    if (touch == Touch::across) return contacts;
    const std::span<const std::size_t> all(pairs);
    prune(search, touch == Touch::left ? all.first(median + 1) : all.subspan(median), touch, is_settled);
    observer.pruned(search);

    reduced.clear();
    const auto is_reduced = [](const Cluster& cluster) { return cluster.last - cluster.first == 1; };
    for (const Cluster& cluster : search.clusters) {
      if (is_reduced(cluster)) reduced.push_back(search.tiny[cluster.first].object);
    }
    std::erase_if(search.clusters, is_reduced);
    add_clusters(half, reduced, search);
  }
  return std::nullopt;
}

}  // namespace

Facet arc_facet(Half& half, Index object, const Normal& from, const Normal& to) {
  return {object,
          object,
          from,
          to,
          half.contact(object, from, Lean::after),
          half.contact(object, to, Lean::before),
          false};
}

Facet segment_facet(Half& half, Index first, Index last, const Normal& normal) {
  return {first,
          last,
          normal,
          normal,
          half.contact(first, normal, Lean::before),
          half.contact(last, normal, Lean::after),
          true};
}

std::optional<Facet> bridge(Half& half, std::span<const Index> objects, const Abscissa& wall,
                            BridgeObserver& observer, const Normal& from, const Normal& to) {
  observer.bridge_started(objects, wall);
  BridgeSearch search;
  add_clusters(half, objects, search);
  std::optional<Facet> found = search_bridge(half, search, wall, observer);
  // An edge of a polygon belongs to its arc.
  if (found ? found->first == found->last : search.unpaired != no_index) {
    found = arc_at(half, objects, found ? found->first : search.unpaired, wall, from, to);
  }
  observer.bridge_finished(found);
  return found;
}

std::optional<Facet> bridge(Half& half, double x) {
  if (!std::isfinite(x)) throw std::invalid_argument("the x of the bridge is NaN or infinite");
  BridgeObserver silent;
  return bridge(half, half.indices(), Abscissa{{x}}, silent);
}

}  // namespace hullscope::objects
