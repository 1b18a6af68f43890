#include "hull3d_peers.hpp"
#include "qhull.hpp"

namespace hullscope::bench {

SpatialPeer qhull_spatial_peer(std::span<const Point3> points) { return qhull_peer<SpatialPeer>(points); }

}  // namespace hullscope::bench
