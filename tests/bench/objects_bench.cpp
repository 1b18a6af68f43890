#include <algorithm>
#include <cmath>
#include <random>

#include "harness.hpp"
#include "hullscope/objects/auto.hpp"
#include "hullscope/objects/halves.hpp"
#include "hullscope/objects/marriage.hpp"
#include "hullscope/objects/nielsen_yvinec.hpp"
#include "peers/objects_peers.hpp"

namespace hullscope::bench {
namespace {

using namespace objects;
using Objects = std::vector<ConvexObject>;

constexpr std::size_t target_count = 100'000;

/// Centres are uniform in the unit disk or the square around it, and radii are uniform from 0.
struct Scatter {
  const char* name;
  bool round;
  double largest_radius;

  Objects disks(std::size_t count) const {
    std::mt19937_64 random(1);
    std::uniform_real_distribution<double> coordinate(-1, 1), radius(0, largest_radius);
    Objects all;
    all.reserve(count);
    while (all.size() < count) {
      const Disk disk{{coordinate(random), coordinate(random)}, radius(random)};
      if (!round || std::hypot(disk.centre.x, disk.centre.y) < 1) all.emplace_back(disk);
    }
    return all;
  }
};

const Scatter scatters[] = {{"In a disk, radii to 0.002", true, 0.002},
                            {"In a square, radii to 0.02", false, 0.02},
                            {"In a disk, radii to 0.2", true, 0.2}};

bool same_cycle(const ObjectHull& hull, std::span<const Disk> disks, std::vector<Disk> owners) {
  const auto owns = [&](const Arc& arc, const Disk& disk) {
    return disks[arc.index].centre == disk.centre && disks[arc.index].radius == disk.radius;
  };
  for (std::size_t turn = 0; turn < owners.size(); ++turn) {
    if (std::equal(hull.arcs.begin(), hull.arcs.end(), owners.begin(), owners.end(), owns)) return true;
    std::rotate(owners.begin(), owners.begin() + 1, owners.end());
  }
  return false;
}

void compare_with_cgal() {
  const PeerTable table({"`Apollonius_graph_hierarchy_2`"});
  for (const Scatter& scatter : scatters) {
    const Objects all = scatter.disks(target_count);
    std::vector<Disk> disks;
    for (const ConvexObject& object : all) disks.push_back(std::get<Disk>(object));
    ObjectHull hull = convex_hull(all);
    const DiskPeer cgal = cgal_disk_peer(disks);
    table.row(scatter.name + (", h = " + std::to_string(hull.arcs.size())), std::as_bytes(std::span(all)),
              100, [&] { hull = convex_hull(all); },
              {{cgal.run, [&] { return same_cycle(hull, disks, cgal.owners()); }}});
  }
}

void time_by_size() {
  print_head({"Input", "10⁵", "10⁶", "10⁷"});
  std::vector<std::string> cells{scatters[0].name};
  for (std::size_t count = target_count; count <= 100 * target_count; count *= 10) {
    const Objects all = scatters[0].disks(count);
    cells.push_back(duration_text(measure([&] { convex_hull(all); }).seconds / count));
  }
  print_row(cells);
}

void time_textbook() {
  const Objects all = scatters[0].disks(target_count / 10);
  ObjectHull expected;
  print_head({"Algorithm", scatters[0].name});
  print_row({"`auto`", duration_text(measure([&] { expected = convex_hull(all); }).seconds)});
  const auto row = [&](const char* name, const std::function<Chain(Half&)>& find_chain) {
    TestCounter counter;
    ObjectHull hull;
    print_row(
        {name, duration_text(measure([&] { hull = hull_by_halves(all, counter, find_chain); }).seconds)});
    require_agreement(hull == expected, name);
  };
  SlabObserver silent;
  row("`divide`", auto_chain);
  row("`jarvis`", [&](Half& half) { return jarvis(half, silent); });
  row("`marriage`", [&](Half& half) { return marriage(half, {}, silent); });
  row("`nielsen-yvinec`", [&](Half& half) { return nielsen_yvinec(half, silent); });
}

}  // namespace

void run_benchmarks() {
  if (section("peers", "Disks: 100,000, beside CGAL")) compare_with_cgal();
  if (section("scaling", "Disks: time per disk")) time_by_size();
  if (section("textbook", "Disks: the textbook algorithms on 10,000")) time_textbook();
}

}  // namespace hullscope::bench
