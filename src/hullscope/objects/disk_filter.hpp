#pragma once

#include <cfloat>
#include <cmath>
#include <cstdint>
#include <vector>

#include "hullscope/hull2d/sieve.hpp"
#include "hullscope/objects/object_hull.hpp"

namespace hullscope::objects {

/// Rules out disks that lie inside the hull of others. It halves the directions again and again into a tree
/// of cones. Each cone keeps a witness: the farthest point in its middle direction of the disks that came to
/// it. Most disks never reach the tree, because a Sieve finds their boxes inside the hull of the witnesses.
///
/// Claim: a disk that is ruled out is valid, and strictly inside the hull. So it owns no arc.
///  1. Let s = |x| + |y| + r. A disk's margin is 2⁻⁴⁸ s + DBL_MIN, or over 30 roundings of values up to s,
///  and
///     their underflow. It is infinite or NaN if a value is, or if anything could overflow; such a disk is
///     kept and gives no witness.
///  2. A direction is a vector of length within 2⁻⁵⁰ of 1. A witness is the centre, or is computed a margin
///     inside the rim, so it is in its disk.
///  3. A cone rules out a disk if at both its edges e, the disk's support plus its margin is under witness ·
///  e
///     less the margin of the witness's disk. By 1 and 2, the exact support is then under witness · e. Any
///     direction in the cone is αe₁ + βe₂ with α, β ≥ 0, and a support function is sublinear, so the witness
///     is strictly farther in all the cone. The tree rules a disk out only if such cones cover all
///     directions.
///  4. The box is a margin wider than the disk, so it holds the disk after rounding. If its corners are
///     strictly inside the hull of the witnesses, so is the disk.
///
/// It takes O(n) for n disks: each earns a fixed number of steps in the tree, and when all steps are spent a
/// disk is kept. A cone's three comparisons count as tests, as do the Sieve's.
class DiskFilter {
 public:
  /// For about `count` disks.
  DiskFilter(Index count, TestCounter& counter);

  /// Must precede each run of calls to `admits`.
  void start_run(Index length);

  /// False only if the disk is inside. If it is not, it may give witnesses.
  bool admits(const Disk& disk) {
    const auto [x, y] = disk.centre;
    const double r = disk.radius + margin_of(disk);
    const bool box_kept = sieve_.keeps({x - r, y - r}) || sieve_.keeps({x - r, y + r}) ||
                          sieve_.keeps({x + r, y - r}) || sieve_.keeps({x + r, y + r});
    return (box_kept || disk.radius < 0) && shows(disk, true);
  }
  /// The same, without giving witnesses.
  bool retains(const Disk& disk);

 private:
  struct Cone {
    Point2 witness{};
    /// How far the witness surely reaches along the edges, and about how far along the middle.
    double at_first = -HUGE_VAL, at_middle = -HUGE_VAL, at_last = -HUGE_VAL;
  };
  struct Visitor {
    Disk disk;
    double margin;
    bool testifies;
  };

  static double margin_of(const Disk& disk) {
    return 4 * (std::abs(disk.centre.x) + std::abs(disk.centre.y) + disk.radius) * 0x1p-50 + DBL_MIN;
  }
  double along(Point2 point, Index direction) const {
    return point.x * directions_[direction].x + point.y * directions_[direction].y;
  }

  bool shows(const Disk& disk, bool testifies);
  bool shows_in(const Visitor& visitor, Index middle, Index reach, double at_first, double at_last);
  void renew_sieve();

  /// Counter-clockwise from east, round to east again. Their number is one more than a power of two.
  std::vector<Point2> directions_;
  /// By middle direction. Cone i reaches as far to each side as the lowest set bit of i.
  std::vector<Cone> cones_;
  Sieve sieve_;
  std::int64_t steps_left_;
  std::uint64_t offered_ = 0, next_renewal_ = 128;
  TestCounter& counter_;
};

}  // namespace hullscope::objects
