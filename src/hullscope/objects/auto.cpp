#include "hullscope/objects/auto.hpp"

#include "hullscope/objects/disk_filter.hpp"
#include "hullscope/objects/halves.hpp"
#include "hullscope/schemes/sift.hpp"

namespace hullscope::objects {
namespace {

constexpr Index fewest_to_sift = 256;

// Ellipses and polygons are all kept, and so are invalid disks.
struct ObjectFilter {
  void start_run(Index length) { disks.start_run(length); }
  bool admits(Index item) {
    const Disk* disk = std::get_if<Disk>(&objects[item]);
    return !disk || disks.admits(*disk);
  }
  bool retains(Index item) {
    const Disk* disk = std::get_if<Disk>(&objects[item]);
    return !disk || disks.retains(*disk);
  }

  std::span<const ConvexObject> objects;
  DiskFilter disks;
};

// `chosen` is ascending, so that ties fall as they do among all the objects.
ObjectHull hull_among(std::span<const ConvexObject> objects, std::span<const Index> chosen,
                      TestCounter& counter) {
  std::vector<ConvexObject> copies;
  copies.reserve(chosen.size());
  for (const Index item : chosen) copies.push_back(objects[item]);
  ObjectHull hull = hull_by_halves(copies, counter, auto_chain);
  for (Arc& arc : hull.arcs) arc.index = chosen[arc.index];
  return hull;
}

}  // namespace

ObjectHull sifted_hull(std::span<const ConvexObject> objects, TestCounter& counter) {
  const Index count = checked_size(objects.size());
  if (count < fewest_to_sift) return hull_by_halves(objects, counter, auto_chain);
  ObjectFilter filter{objects, {count, counter}};
  std::vector<Index> kept = schemes::sift(count, filter);
  for (const Index item : kept) checked_outline(objects[item], item);
  schemes::thin_out(kept, count, [&](std::span<const Index> batch) {
    std::vector<Index> owners;
    for (const Arc& arc : hull_among(objects, batch, counter).arcs) owners.push_back(arc.index);
    return owners;
  });
  return hull_among(objects, kept, counter);
}

}  // namespace hullscope::objects
