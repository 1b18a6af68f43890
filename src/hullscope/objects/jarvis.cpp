#include "hullscope/objects/jarvis.hpp"

namespace hullscope::objects {

Piece next_piece(Half& half, std::span<const Index> objects, const Piece& current, const Normal& limit,
                 WrapObserver& observer) {
  observer.roll_started(current);
  Piece best{no_index, limit};
  Chain pair;
  for (const Index object : objects) {
    if (object == current.object) continue;
    pair.clear();
    half.hull_of_two(current.object, object, current.from, limit, pair);
    const Normal* meeting = pair.size() > 1 ? &pair[1].from : nullptr;
    if (meeting != nullptr) {
      const int order = half.compare(*meeting, best.from);
      if (order < 0 || (order == 0 && half.leader(best.object, object, *meeting, Lean::after) == object)) {
        best = {object, *meeting};
      }
    }
    observer.rival_tried(object, meeting, best);
  }
  observer.roll_finished(current, best);
  return best;
}

Chain jarvis(Half& half, WrapObserver& observer) {
  const std::vector<Index> objects = half.indices();
  Chain chain;
  for (Piece piece{half.leader(objects, west, Lean::after), west}; piece.object != no_index;) {
    chain.push_back(piece);
    piece = next_piece(half, objects, piece, east, observer);
  }
  return chain;
}

}  // namespace hullscope::objects
