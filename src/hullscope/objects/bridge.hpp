#pragma once

#include <optional>
#include <span>
#include <vector>

#include "hullscope/objects/half.hpp"

namespace hullscope::objects {

/// An arc of one object, or a bitangent segment between two, on an upper hull.
struct Facet {
  /// The objects at its ends, which are one for an arc.
  Index first, last;
  /// The normals at its ends, which are one for a segment.
  Normal from, to;
  Abscissa left, right;
  bool is_segment;
};

Facet arc_facet(Half& half, Index object, const Normal& from, const Normal& to);
Facet segment_facet(Half& half, Index first, Index last, const Normal& normal);

/// What is left of the hull of two objects: the tiny objects `tiny[first]` to `tiny[last − 1]`. Each is the
/// part of an object under one arc, so vertical lines separate them. The last one ends at `to`.
struct Cluster {
  std::size_t first, last;
  Normal to;
};

/// The state of the search for a bridge.
struct BridgeSearch {
  std::vector<Piece> tiny;
  /// Each has two tiny objects or more.
  std::vector<Cluster> clusters;
  /// An object that waits for a partner, or no_index.
  Index unpaired = no_index;
};

/// Where the supporting line of the median slope touches the hull, as seen from the wall.
enum class Touch { left, across, right };

struct BridgeObserver {
  virtual ~BridgeObserver() = default;
  virtual void bridge_started(std::span<const Index> /*objects*/, const Abscissa& /*wall*/) {}
  virtual void clustered(const BridgeSearch& /*search*/) {}
  /// Each of `pairs` is the right tiny object of a pair; the median of their bitangents is at `median`.
  virtual void median_found(const BridgeSearch& /*search*/, std::span<const std::size_t> /*pairs*/,
                            std::size_t /*median*/) {}
  virtual void supported(const Facet& /*contacts*/, Touch /*touch*/) {}
  /// The clusters have lost tiny objects, and some are down to one.
  virtual void pruned(const BridgeSearch& /*search*/) {}
  virtual void bridge_finished(const std::optional<Facet>& /*bridge*/) {}
};

/// The facet of the objects' upper hull just right of a wall, so that left ≤ wall < right, or nothing if the
/// hull does not reach there (Nielsen and Yvinec, section 3.1). An arc is cut to the normals from `from` to
/// `to`, which must hold the one at the wall.
/// O(n): a round costs O(1) for each tiny object and discards a sixth of them.
std::optional<Facet> bridge(Half& half, std::span<const Index> objects, const Abscissa& wall,
                            BridgeObserver& observer, const Normal& from = west, const Normal& to = east);

/// The same for all objects, at the vertical line through x. Throws std::invalid_argument unless x is finite.
std::optional<Facet> bridge(Half& half, double x);

}  // namespace hullscope::objects
