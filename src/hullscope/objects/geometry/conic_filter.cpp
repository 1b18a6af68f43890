#include <algorithm>

#include "hullscope/objects/geometry/conics.hpp"

// Directions are (s, 1 − |s|) for s from −1 to 1. On either side of s = 0, each support is a convex function
// of s. So the slopes at the ends of a range bound the slope of the difference all over it, and a range is
// halved until the difference is certainly monotone or certainly keeps its sign.
namespace hullscope::objects::conics {
namespace {

class DuelFilter {
 public:
  DuelFilter(OvalSpan ovals, Index a, Index b)
      : a_(a),
        b_(b),
        first_(ovals[a]),
        second_(ovals[b]),
        dx_(difference(first_.centre.x, second_.centre.x)),
        dy_(difference(first_.centre.y, second_.centre.y)) {}

  std::optional<Duel> run() {
    for (const double side : {-1, 1}) {
      side_ = side;
      const Sample low = sample(std::min(side, 0.0));
      if (side < 0) duel_.leader = low.lead.mid > 0 ? a_ : b_;
      if (!certify(low, sample(std::max(side, 0.0)), 0)) return std::nullopt;
    }
    return duel_;
  }

 private:
  static constexpr int deepest = 14;

  struct Reach {
    Ball value, slope;
  };
  /// How far the first oval leads at s, and the slopes of the two supports.
  struct Sample {
    double s;
    Ball lead, first_slope, second_slope;
  };

  Reach reach(const Oval& oval, double x, Ball y) const {
    if (oval.is_point()) return {};
    const Ball u = Ball{oval.u.x} * x + y * oval.u.y;
    const Ball v = Ball{oval.v.x} * x + y * oval.v.y;
    const Ball value = square_root(u * u + v * v);
    return {value, (u * difference(oval.u.x, side_ * oval.u.y) + v * difference(oval.v.x, side_ * oval.v.y)) /
                       value};
  }

  Sample sample(double s) {
    ++samples_;
    const Ball y = difference(1, side_ * s);
    const Reach first = reach(first_, s, y);
    const Reach second = reach(second_, s, y);
    return {s, dx_ * s + dy_ * y + first.value - second.value, dx_ - dy_ * side_ + first.slope, second.slope};
  }

  bool certify(const Sample& low, const Sample& high, int depth) {
    const int signs = low.lead.sure_sign() * high.lead.sure_sign();
    if (signs == 0 || depth > deepest || samples_ > 400) return false;
    const Ball least_slope = low.first_slope - high.second_slope;
    const Ball most_slope = high.first_slope - low.second_slope;
    if (least_slope.sure_sign() > 0 || most_slope.sure_sign() < 0) {
      if (signs < 0) locate(low, high, (least_slope.sure_sign() > 0 ? least_slope : most_slope).least());
      return true;
    }
    // With the slope bounded, the lead has no time to fall to zero and come back.
    const double swing = (least_slope.most() + most_slope.most()) * (high.s - low.s);
    if (signs > 0 && low.lead.least() + high.lead.least() > 1.01 * swing) return true;
    const Sample middle = sample((low.s + high.s) / 2);
    return certify(low, middle, depth + 1) && certify(middle, high, depth + 1);
  }

  // Newton's method, kept in its bracket. What is left of the lead bounds the distance to the root.
  void locate(Sample low, Sample high, double least_slope) {
    Sample at = low;
    for (int step = 0; step < 12 && at.lead.sure_sign() != 0; ++step) {
      (at.lead.sure_sign() == low.lead.sure_sign() ? low : high) = at;
      const double next = at.s - at.lead.mid / (at.first_slope.mid - at.second_slope.mid);
      at = sample(next > low.s && next < high.s ? next : (low.s + high.s) / 2);
    }
    const Ball x = rounded_ball(at.s, at.lead.most() / least_slope);
    const Ball y = Ball{1} - x * side_;
    const Ball length = square_root(x * x + y * y);
    duel_.add(a_, b_, x / length, y / length);
  }

  Index a_, b_;
  const Oval& first_;
  const Oval& second_;
  Ball dx_, dy_;
  double side_ = -1;
  int samples_ = 0;
  Duel duel_;
};

}  // namespace

std::optional<Duel> filtered_duel(OvalSpan ovals, Index a, Index b) { return DuelFilter(ovals, a, b).run(); }

}  // namespace hullscope::objects::conics
