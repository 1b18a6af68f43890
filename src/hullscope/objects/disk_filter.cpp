#include "hullscope/objects/disk_filter.hpp"

#include <algorithm>
#include <bit>

#include "hullscope/hull2d/auto.hpp"

namespace hullscope::objects {
namespace {

constexpr std::int64_t steps_per_disk = 32;

// By bisection, so that every platform gets the same bits.
std::vector<Point2> even_directions(Index count) {
  std::vector<Point2> directions(count + 1, {1, 0});
  const Index quarter = count / 4;
  directions[quarter] = {0, 1};
  directions[count / 2] = {-1, 0};
  directions[count - quarter] = {0, -1};
  for (Index reach = quarter / 2; reach > 0; reach /= 2) {
    for (Index middle = reach; middle < count; middle += 2 * reach) {
      const Point2 a = directions[middle - reach], b = directions[middle + reach];
      const double x = a.x + b.x, y = a.y + b.y;
      const double length = std::sqrt(x * x + y * y);
      directions[middle] = {x / length, y / length};
    }
  }
  return directions;
}

}  // namespace

DiskFilter::DiskFilter(Index count, TestCounter& counter)
    : directions_(even_directions(std::bit_ceil(4 * static_cast<Index>(std::sqrt(count)) + 8))),
      cones_(directions_.size()),
      sieve_({}, 1, counter),
      steps_left_(steps_per_disk * static_cast<std::int64_t>(cones_.size())),
      counter_(counter) {}

void DiskFilter::start_run(Index length) {
  if (offered_ >= next_renewal_) renew_sieve();
  offered_ += length;
  steps_left_ += steps_per_disk * length;
  counter_.count(std::uint64_t{4} * Sieve::tests_per_point * length);
}

void DiskFilter::renew_sieve() {
  next_renewal_ *= 4;
  std::vector<Point2> witnesses;
  for (std::size_t i = 0; i < cones_.size(); i += 8) {
    if (cones_[i].at_middle > -HUGE_VAL) witnesses.push_back(cones_[i].witness);
  }
  std::vector<Point2> corners;
  for (const Index corner : hullscope::sifted_hull(witnesses, counter_)) corners.push_back(witnesses[corner]);
  sieve_ = Sieve(corners, 4 * static_cast<std::size_t>(std::sqrt(offered_)), counter_);
}

bool DiskFilter::retains(const Disk& disk) {
  steps_left_ += steps_per_disk;
  return shows(disk, false);
}

bool DiskFilter::shows(const Disk& disk, bool testifies) {
  const Visitor visitor{disk, margin_of(disk), testifies};
  if (disk.radius < 0 || !std::isfinite(visitor.margin)) return true;
  const std::int64_t steps_before = steps_left_;
  const auto reach = static_cast<Index>(cones_.size() / 8);
  bool showing = false;
  for (Index middle = reach; middle < 8 * reach && (testifies || !showing); middle += 2 * reach) {
    showing |= shows_in(visitor, middle, reach, along(disk.centre, middle - reach),
                        along(disk.centre, middle + reach));
  }
  counter_.count(3 * (steps_before - steps_left_));
  return showing;
}

// `at_first` and `at_last` are how far the disk's centre reaches along the cone's edges.
bool DiskFilter::shows_in(const Visitor& visitor, Index middle, Index reach, double at_first,
                          double at_last) {
  if (--steps_left_ < 0) return true;
  Cone& cone = cones_[middle];
  const auto& [centre, radius] = visitor.disk;
  const double outer = radius + visitor.margin;
  if (at_first + outer < cone.at_first && at_last + outer < cone.at_last) return false;

  const double at_middle = along(centre, middle);
  if (visitor.testifies && at_middle + radius > cone.at_middle) {
    const double inner = std::max(0.0, radius - visitor.margin);
    const Point2 witness{centre.x + inner * directions_[middle].x, centre.y + inner * directions_[middle].y};
    cone = {witness, along(witness, middle - reach) - visitor.margin, at_middle + radius,
            along(witness, middle + reach) - visitor.margin};
  }
  if (reach == 1) return true;
  const Index half = reach / 2;
  const bool showing = shows_in(visitor, middle - half, half, at_first, at_middle);
  if (showing && !visitor.testifies) return true;
  return shows_in(visitor, middle + half, half, at_middle, at_last) || showing;
}

}  // namespace hullscope::objects
