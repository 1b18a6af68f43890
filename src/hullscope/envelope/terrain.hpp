#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "hullscope/envelope/peak_tree.hpp"

namespace hullscope::envelopes {

struct RayObserver : PeakObserver {
  /// A step of the search between the last peak below the ray and the first above it.
  virtual void piece_probed(const Fragment& /*piece*/, bool /*ends_above*/) {}
};

/// An envelope of m segments, prepared in O(m log m) for rays shot to the right in O(log m).
///
/// Its peaks are the segments' ends that show. Between two peaks it is a maximum of lines, and so convex: a
/// ray that passes over both passes over all that is between. So the hit lies just before the first peak
/// above the ray, where a binary search finds it.
class Terrain {
 public:
  Terrain(Graphs& curves, Profile pieces);

  const Profile& pieces() const { return pieces_; }

  /// Where, between x and `limit`, the terrain first hides the segment `ray`, which it must not hide just
  /// right of x. `wins_ties`: all its segments have lower indices than the ray; if false, all must have
  /// higher ones.
  std::optional<Abscissa> shoot(Index ray, const Abscissa& x, const Abscissa& limit, bool wins_ties,
                                RayObserver& observer) const;

 private:
  std::vector<Point2> find_peaks();
  const Fragment* first_crossed(Index ray, const Abscissa& x, RayObserver& observer) const;
  const Fragment* first_on_line(Index ray, const Abscissa& x) const;
  const Segment& segment(Index item) const { return std::get<Segment>((*curves_)[item]); }
  int compare_lines(Index a, Index b) const;

  Graphs* curves_;
  Profile pieces_;
  /// For each peak, the position of its piece.
  std::vector<std::size_t> peak_pieces_;
  /// The pieces that begin at a peak, by line and then by x. A ray meets these without passing under a peak.
  std::vector<std::size_t> by_line_;
  PeakTree peaks_;
};

}  // namespace hullscope::envelopes
