#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "hullscope/envelope/envelope.hpp"
#include "hullscope/kernel/counter.hpp"

// Comments here speak of the upper envelope. For the lower one, Curves turns every comparison of heights
// over.
namespace hullscope::envelopes {

/// An exact x: a given double, which may be infinite, or a crossing of two items, kept as that pair.
struct Abscissa {
  double given = 0;
  Index first = no_index, second = no_index;
  /// Which of the pair's crossings, from the left.
  int crossing = 0;

  bool is_given() const { return first == no_index; }
  /// Equal descriptions. Only Curves::compare tells whether two different ones are the same number.
  friend bool operator==(const Abscissa&, const Abscissa&) = default;
};

/// One item, or a gap if `item` is no_index, over an interval of positive width.
struct Fragment {
  Index item;
  Abscissa from, to;

  bool is_gap() const { return item == no_index; }
};

/// An envelope's maximal pieces, left to right, without its gaps.
using Profile = std::vector<Fragment>;

/// How f − g behaves over the whole line, whatever the intervals that f and g are cut to.
struct Difference {
  /// Its sign left of all crossings, which is 0 only if it is 0 everywhere.
  int first_sign;
  /// How often its sign changes. Touching is not crossing.
  int crossings;
};

/// Which of two items is on top where: the leader at first, and then each in turn after every crossing.
struct Duel {
  Index leader, trailer;
  int crossings;

  Index winner_after(int passed) const { return passed % 2 == 0 ? leader : trailer; }
  Abscissa crossing(int k) const { return {0, std::min(leader, trailer), std::max(leader, trailer), k}; }
};

enum class Towards { left = -1, right = 1 };

/// Continuous functions of x, each cut to a closed interval, with their exact predicates. Algorithms need
/// only two, `compare` and `duel`, and each counts as one test. The counter must outlive this.
class Curves {
 public:
  virtual ~Curves() = default;

  Index size() const { return static_cast<Index>(domains_.size()); }
  Side side() const { return side_; }
  double from(Index item) const { return domains_[item].from; }
  double to(Index item) const { return domains_[item].to; }
  Fragment whole(Index item) const { return {item, {from(item)}, {to(item)}}; }
  /// A vertical or zero-length segment. It can own no piece, and must not enter a duel.
  bool is_upright(Index item) const { return from(item) == to(item); }
  /// All items but the upright ones, in order.
  std::vector<Index> wide_items() const;

  /// The sign of a − b.
  int compare(const Abscissa& a, const Abscissa& b);
  /// Whether a < b, as one test.
  bool precedes(double a, double b) {
    count_test();
    return a < b;
  }
  /// Of two items on one curve, the lower index leads for good.
  Duel duel(Index a, Index b);
  /// How many of the duel's crossings lie left of a place just to one side of x.
  int crossings_before(const Duel& duel, const Abscissa& x, Towards side);
  /// The one on top just to one side of x.
  Index winner(Index a, Index b, const Abscissa& x, Towards side);
  /// Whether the tip of an upright item is strictly past another item, of any kind, at the same x.
  bool reaches_past(Index upright, Index other);

  // For results and pictures: uncounted, and never the ground of a decision.
  /// The nearest double.
  double rounded(const Abscissa& x) const { return (x.is_given() ? x.given : rounded_crossing(x)) + 0.0; }
  /// The item's y at a finite x. For an upright item, its tip's.
  virtual double height(Index item, double x) const = 0;

 protected:
  Curves(Side side, TestCounter& counter) : side_(side), counter_(&counter) {}
  void add_item(double from, double to) { domains_.push_back({from, to}); }
  void count_test() { counter_->count(); }
  /// 1 for the upper envelope and −1 for the lower.
  int up() const { return side_ == Side::upper ? 1 : -1; }

 private:
  struct Domain {
    double from, to;
  };

  virtual Difference difference(Index a, Index b) const = 0;
  /// At least one is a crossing, and neither is infinite.
  virtual int compare_crossing(const Abscissa& a, const Abscissa& b) const = 0;
  virtual double rounded_crossing(const Abscissa& x) const = 0;
  /// The sign of the item's height at `point.x`, less `point.y`.
  virtual int compare_height(Index item, Point2 point) const;

  std::vector<Domain> domains_;
  Side side_;
  TestCounter* counter_;
};

/// The position of the first piece that ends right of x, or the profile's size. O(log h).
std::size_t first_ending_after(Curves& curves, std::span<const Fragment> profile, const Abscissa& x);

}  // namespace hullscope::envelopes
