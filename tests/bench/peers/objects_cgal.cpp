#include <CGAL/Apollonius_graph_filtered_traits_2.h>
#include <CGAL/Apollonius_graph_hierarchy_2.h>
#include <CGAL/Simple_cartesian.h>

#include <memory>

#include "objects_peers.hpp"

namespace hullscope::bench {
namespace {

using Traits = CGAL::Apollonius_graph_filtered_traits_2<CGAL::Simple_cartesian<double>>;
using Vertex =
    CGAL::Apollonius_graph_hierarchy_vertex_base_2<CGAL::Apollonius_graph_vertex_base_2<Traits, false>>;
using Mesh = CGAL::Triangulation_data_structure_2<Vertex, CGAL::Triangulation_face_base_2<Traits>>;
using Apollonius = CGAL::Apollonius_graph_hierarchy_2<Traits, Mesh>;

}  // namespace

DiskPeer cgal_disk_peer(std::span<const Disk> disks) {
  const auto sites = std::make_shared<std::vector<Traits::Site_2>>();
  for (const auto& [centre, radius] : disks) sites->emplace_back(Traits::Point_2(centre.x, centre.y), radius);
  const auto owners = std::make_shared<std::vector<Disk>>();
  return {[=] {
            const Apollonius graph(sites->begin(), sites->end());
            owners->clear();
            const auto first = graph.incident_vertices(graph.infinite_vertex());
            auto vertex = first;
            do {
              owners->push_back({{vertex->site().x(), vertex->site().y()}, vertex->site().weight()});
            } while (--vertex != first);
          },
          [=] { return *owners; }};
}

}  // namespace hullscope::bench
