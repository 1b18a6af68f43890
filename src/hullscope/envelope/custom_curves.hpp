#pragma once

#include <concepts>
#include <span>

#include "hullscope/envelope/curves.hpp"
#include "hullscope/kernel/errors.hpp"

namespace hullscope::envelopes {

/// A user's kind of curve: a continuous function of x, cut to a closed interval. Two of them must cross a
/// bounded number of times, and either coincide everywhere or over no interval. Results are as exact as
/// `C::Number` is.
template <class C>
concept Curve = requires(const C& f, const C& g, double x, int k, const typename C::Number& number) {
  // An ordered type that holds every finite double and every crossing.
  typename C::Number;
  requires std::constructible_from<typename C::Number, double>;
  { number < typename C::Number(x) } -> std::convertible_to<bool>;
  { C::rounded(number) } -> std::convertible_to<double>;
  // The interval, whose ends may be infinite, and the height in it.
  { f.from() } -> std::convertible_to<double>;
  { f.to() } -> std::convertible_to<double>;
  { f.height(x) } -> std::convertible_to<double>;
  // The signs of f − g, and the k-th place from the left where they change. Both disregard the intervals.
  { C::difference(f, g) } -> std::same_as<Difference>;
  { C::crossing(f, g, k) } -> std::convertible_to<typename C::Number>;
};

/// Gives a user's curves to every algorithm that takes Curves. They must outlive it.
template <Curve C>
class CustomCurves final : public Curves {
 public:
  /// Throws InvalidItem unless each curve has from < to.
  CustomCurves(std::span<const C> items, Side side, TestCounter& counter)
      : Curves(side, counter), items_(items) {
    const Index count = checked_size(items.size());
    for (Index item = 0; item < count; ++item) {
      if (!(items[item].from() < items[item].to())) throw InvalidItem(item, "a curve needs from < to");
      add_item(items[item].from(), items[item].to());
    }
  }

  double height(Index item, double x) const override { return items_[item].height(x); }

 private:
  using Number = typename C::Number;

  Number number(const Abscissa& x) const {
    return x.is_given() ? Number(x.given)
                        : Number(C::crossing(items_[x.first], items_[x.second], x.crossing));
  }

  Difference difference(Index a, Index b) const override { return C::difference(items_[a], items_[b]); }
  int compare_crossing(const Abscissa& a, const Abscissa& b) const override {
    const Number x = number(a);
    const Number y = number(b);
    return x < y ? -1 : y < x ? 1 : 0;
  }
  double rounded_crossing(const Abscissa& x) const override { return C::rounded(number(x)); }

  std::span<const C> items_;
};

}  // namespace hullscope::envelopes
