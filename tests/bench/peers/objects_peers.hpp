#pragma once

#include <functional>
#include <span>
#include <vector>

#include "hullscope/objects/object_hull.hpp"

namespace hullscope::bench {

/// A peer with its input already converted. `owners` gives the disk of each arc of the last run's hull,
/// counter-clockwise from any of them.
struct DiskPeer {
  std::function<void()> run;
  std::function<std::vector<Disk>()> owners;
};

/// `Apollonius_graph_hierarchy_2`, which is quicker than the plain graph, with filtered exact predicates and
/// no list of hidden disks. The hull's disks are the neighbours of its infinite vertex.
DiskPeer cgal_disk_peer(std::span<const Disk> disks);

}  // namespace hullscope::bench
