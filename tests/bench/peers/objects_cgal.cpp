#include <CGAL/Apollonius_graph_2.h>
#include <CGAL/Apollonius_graph_filtered_traits_2.h>
#include <CGAL/Apollonius_graph_hierarchy_2.h>
#include <CGAL/Simple_cartesian.h>

#include <memory>

#include "objects_peers.hpp"

namespace hullscope::bench {
namespace {

using Traits = CGAL::Apollonius_graph_filtered_traits_2<CGAL::Simple_cartesian<double>>;
using BareVertex = CGAL::Apollonius_graph_vertex_base_2<Traits, false>;
template <class Vertex>
using Mesh = CGAL::Triangulation_data_structure_2<Vertex, CGAL::Triangulation_face_base_2<Traits>>;

template <class Graph>
DiskPeer peer_with(std::span<const Disk> disks) {
  const auto sites = std::make_shared<std::vector<Traits::Site_2>>();
  for (const auto& [centre, radius] : disks) sites->emplace_back(Traits::Point_2(centre.x, centre.y), radius);
  const auto owners = std::make_shared<std::vector<Disk>>();
  return {[=] {
            const Graph graph(sites->begin(), sites->end());
            owners->clear();
            const auto first = graph.incident_vertices(graph.infinite_vertex());
            auto vertex = first;
            do {
              owners->push_back({{vertex->site().x(), vertex->site().y()}, vertex->site().weight()});
            } while (--vertex != first);
          },
          [=] { return *owners; }};
}

}  // namespace

DiskPeer cgal_disk_peer(std::span<const Disk> disks, bool hierarchy) {
  using LinkedVertex = CGAL::Apollonius_graph_hierarchy_vertex_base_2<BareVertex>;
  return hierarchy ? peer_with<CGAL::Apollonius_graph_hierarchy_2<Traits, Mesh<LinkedVertex>>>(disks)
                   : peer_with<CGAL::Apollonius_graph_2<Traits, Mesh<BareVertex>>>(disks);
}

}  // namespace hullscope::bench
