#pragma once

#include <span>

#include "hullscope/objects/half.hpp"

namespace hullscope::objects {

struct WrapObserver {
  virtual ~WrapObserver() = default;
  /// A supporting line starts to roll clockwise along the piece's object.
  virtual void roll_started(const Piece& /*current*/) {}
  /// The line would meet `object` at `meeting`, which is null if it never does. `best` is the first so far.
  virtual void rival_tried(Index /*object*/, const Normal* /*meeting*/, const Piece& /*best*/) {}
  virtual void roll_finished(const Piece& /*current*/, const Piece& /*next*/) {}
};

/// One step of the march: the piece that follows `current`, which must be a piece of the objects' hull.
/// If none starts before `limit`, it is {no_index, limit}. One hull of two for each object.
Piece next_piece(Half& half, std::span<const Index> objects, const Piece& current, const Normal& limit,
                 WrapObserver& observer);

/// Jarvis's march on one or more objects. O(nh).
Chain jarvis(Half& half, WrapObserver& observer);

}  // namespace hullscope::objects
