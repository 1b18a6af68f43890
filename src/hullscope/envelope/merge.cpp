#include "hullscope/envelope/merge.hpp"

#include <utility>

namespace hullscope::envelopes {
namespace {

/// The part of an envelope that the sweep has yet to pass.
struct Unswept {
  explicit Unswept(std::span<const Fragment> all) : pieces(all) {
    if (!all.empty()) from = all.front().from;
  }
  bool empty() const { return pieces.empty(); }
  Fragment front() const { return {pieces.front().item, from, pieces.front().to}; }
  void pop() { *this = Unswept(pieces.subspan(1)); }

  std::span<const Fragment> pieces;
  Abscissa from;
};

class Sweep {
 public:
  Sweep(Curves& curves, MergeObserver& observer) : curves_(curves), observer_(observer) {}

  Profile run(Unswept a, Unswept b) && {
    merged_.reserve(a.pieces.size() + b.pieces.size() + 2);
    while (!a.empty() && !b.empty()) {
      const int order = curves_.compare(a.from, b.from);
      if (order == 0) {
        pass_both(a, b);
      } else {
        pass_alone(order < 0 ? a : b, order < 0 ? b.from : a.from);
      }
    }
    for (Unswept& rest = a.empty() ? b : a; !rest.empty(); rest.pop()) emit(rest.front(), no_index, false);
    return std::move(merged_);
  }

 private:
  void pass_alone(Unswept& early, const Abscissa& other_begins) {
    Fragment stretch = early.front();
    if (curves_.compare(stretch.to, other_begins) <= 0) {
      early.pop();
    } else {
      early.from = stretch.to = other_begins;
    }
    emit(stretch, no_index, false);
  }

  void pass_both(Unswept& a, Unswept& b) {
    const int order = curves_.compare(a.front().to, b.front().to);
    const Abscissa end = order <= 0 ? a.front().to : b.front().to;
    const Duel duel = curves_.duel(a.front().item, b.front().item);
    Abscissa x = a.from;
    int passed = curves_.crossings_before(duel, x, Towards::right);
    for (; passed < duel.crossings && curves_.compare(duel.crossing(passed), end) < 0; ++passed) {
      emit({duel.winner_after(passed), x, duel.crossing(passed)}, duel.winner_after(passed + 1), true);
      x = duel.crossing(passed);
    }
    emit({duel.winner_after(passed), x, end}, duel.winner_after(passed + 1), false);
    a.from = b.from = end;
    if (order <= 0) a.pop();
    if (order >= 0) b.pop();
  }

  // An item's interval has no holes, so between two of its pieces there is always a piece of another.
  void emit(const Fragment& stretch, Index rival, bool crossed) {
    if (!merged_.empty() && merged_.back().item == stretch.item) {
      merged_.back().to = stretch.to;
    } else {
      merged_.push_back(stretch);
    }
    observer_.swept(stretch, rival, crossed);
  }

  Curves& curves_;
  MergeObserver& observer_;
  Profile merged_;
};

}  // namespace

Profile merge(Curves& curves, std::span<const Fragment> first, std::span<const Fragment> second,
              MergeObserver& observer) {
  return Sweep(curves, observer).run(Unswept(first), Unswept(second));
}

}  // namespace hullscope::envelopes
