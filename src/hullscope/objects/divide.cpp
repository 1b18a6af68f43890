#include "hullscope/objects/divide.hpp"

namespace hullscope::objects {
namespace {

Chain merge_chains(Half& half, const Chain& a, const Chain& b, DivideObserver& observer) {
  observer.merge_started(a, b);
  Chain merged;
  merged.reserve(a.size() + b.size() + 1);
  const Normal* from = &west;
  for (std::size_t i = 0, j = 0; i < a.size();) {
    const int order = half.compare(piece_end(a, i), piece_end(b, j));
    const Normal& to = order <= 0 ? piece_end(a, i) : piece_end(b, j);
    half.hull_of_two(a[i].object, b[j].object, *from, to, merged);
    observer.overlaid(a[i].object, b[j].object, *from, to, merged);
    from = &to;
    if (order <= 0) ++i;
    if (order >= 0) ++j;
  }
  return merged;
}

}  // namespace

Chain divide(Half& half, Index first, Index last, DivideObserver& observer) {
  if (last - first == 1) return {{first, west}};
  const Index middle = first + (last - first) / 2;
  observer.split(first, middle, last);
  const Chain a = divide(half, first, middle, observer);
  const Chain b = divide(half, middle, last, observer);
  Chain merged = merge_chains(half, a, b, observer);
  observer.merge_finished(first, last, merged);
  return merged;
}

}  // namespace hullscope::objects
