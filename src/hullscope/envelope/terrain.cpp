#include "hullscope/envelope/terrain.hpp"

#include <utility>

#include "hullscope/envelope/facet.hpp"
#include "hullscope/schemes/bisect.hpp"
#include "hullscope/schemes/merge_sort.hpp"

namespace hullscope::envelopes {

Terrain::Terrain(Graphs& curves, Profile pieces)
    : curves_(&curves), pieces_(std::move(pieces)), peaks_(curves, find_peaks()) {
  merge_sort(by_line_, [&](std::size_t a, std::size_t b) {
    return compare_lines(pieces_[a].item, pieces_[b].item) < 0;
  });
}

std::vector<Point2> Terrain::find_peaks() {
  std::vector<Point2> peaks;
  const auto add = [&](Point2 peak, std::size_t position) {
    // Where one segment ends and another begins, only the higher end counts.
    if (!peaks.empty() && curves_->compare({peaks.back().x}, {peak.x}) == 0) {
      const Segment& ended = segment(pieces_[peak_pieces_.back()].item);
      if (curves_->rise(ended, {ended.a, peak}) <= 0) return;
      peaks.pop_back();
      peak_pieces_.pop_back();
    }
    peaks.push_back(peak);
    peak_pieces_.push_back(position);
  };
  for (std::size_t position = 0; position < pieces_.size(); ++position) {
    const Fragment& piece = pieces_[position];
    const auto [left, right] = segment(piece.item);
    if (curves_->compare(piece.from, {left.x}) == 0) {
      add(left, position);
      by_line_.push_back(position);
    }
    if (curves_->compare(piece.to, {right.x}) == 0) add(right, position);
  }
  return peaks;
}

int Terrain::compare_lines(Index a, Index b) const {
  const int slope = curves_->rise(segment(b), segment(a));
  return slope != 0 ? slope : curves_->rise(segment(b), {segment(b).a, segment(a).a});
}

const Fragment* Terrain::first_crossed(Index ray, const Abscissa& x, RayObserver& observer) const {
  const std::span<const Point2> peaks = peaks_.points();
  const std::size_t ahead =
      bisect(0, peaks.size(), [&](std::size_t i) { return curves_->compare({peaks[i].x}, x) > 0; });
  const std::optional<std::size_t> peak = peaks_.first_above(segment(ray), ahead, observer);
  if (!peak) return nullptr;
  // The valley starts at the peak before, or at x.
  const std::size_t valley =
      *peak > ahead ? peak_pieces_[*peak - 1] : first_ending_after(*curves_, pieces_, x);
  return &pieces_[bisect(valley, peak_pieces_[*peak], [&](std::size_t i) {
    const bool ends_above = curves_->winner(pieces_[i].item, ray, pieces_[i].to, Towards::left) != ray;
    observer.piece_probed(pieces_[i], ends_above);
    return ends_above;
  })];
}

const Fragment* Terrain::first_on_line(Index ray, const Abscissa& x) const {
  const std::size_t found = bisect(0, by_line_.size(), [&](std::size_t i) {
    const Fragment& piece = pieces_[by_line_[i]];
    const int order = compare_lines(piece.item, ray);
    return order != 0 ? order > 0 : curves_->compare(piece.from, x) > 0;
  });
  const bool on_line = found < by_line_.size() && compare_lines(pieces_[by_line_[found]].item, ray) == 0;
  return on_line ? &pieces_[by_line_[found]] : nullptr;
}

std::optional<Abscissa> Terrain::shoot(Index ray, const Abscissa& x, const Abscissa& limit, bool wins_ties,
                                       RayObserver& observer) const {
  std::optional<Abscissa> hit;
  for (const Fragment* piece :
       {first_crossed(ray, x, observer), wins_ties ? first_on_line(ray, x) : nullptr}) {
    if (piece == nullptr) continue;
    if (const auto place = takeover(*curves_, ray, *piece, x, hit.value_or(limit), Towards::right))
      hit = place;
  }
  return hit;
}

}  // namespace hullscope::envelopes
