#include "hullscope/envelope/exact_envelope.hpp"

#include <cmath>
#include <stdexcept>
#include <utility>

#include "hullscope/schemes/bisect.hpp"

namespace hullscope::envelopes {
namespace {

/// The owners of the pieces whose closed intervals hold x: none, one, or two at a break point.
std::vector<Index> owners_at(Curves& curves, const Profile& pieces, double x) {
  std::vector<Index> owners;
  const std::size_t next = first_ending_after(curves, pieces, {x});
  if (next > 0 && curves.compare(pieces[next - 1].to, {x}) == 0) owners.push_back(pieces[next - 1].item);
  if (next < pieces.size() && curves.compare(pieces[next].from, {x}) <= 0)
    owners.push_back(pieces[next].item);
  return owners;
}

/// A merge sort by x that keeps one item for each x as it goes, so s distinct x cost O(v log s).
std::vector<Index> farthest_at_each_x(Curves& curves, std::span<const Index> uprights) {
  if (uprights.size() < 2) return {uprights.begin(), uprights.end()};
  const std::vector<Index> early = farthest_at_each_x(curves, uprights.first(uprights.size() / 2));
  const std::vector<Index> late = farthest_at_each_x(curves, uprights.subspan(uprights.size() / 2));
  std::vector<Index> merged;
  auto a = early.begin();
  auto b = late.begin();
  while (a != early.end() && b != late.end()) {
    const int order = curves.compare({curves.from(*a)}, {curves.from(*b)});
    merged.push_back(order > 0 || (order == 0 && curves.reaches_past(*b, *a)) ? *b : *a);
    if (order <= 0) ++a;
    if (order >= 0) ++b;
  }
  merged.insert(merged.end(), a, early.end());
  merged.insert(merged.end(), b, late.end());
  return merged;
}

}  // namespace

ExactEnvelope::ExactEnvelope(Curves& curves, Profile pieces) : curves_(&curves), pieces_(std::move(pieces)) {
  std::vector<Index> sticking_out;
  for (Index item = 0; item < curves.size(); ++item) {
    if (!curves.is_upright(item)) continue;
    bool sticks_out = true;
    for (const Index owner : owners_at(curves, pieces_, curves.from(item))) {
      sticks_out = sticks_out && curves.reaches_past(item, owner);
    }
    if (sticks_out) sticking_out.push_back(item);
  }
  spikes_ = farthest_at_each_x(curves, sticking_out);
}

Envelope ExactEnvelope::rounded() const {
  Envelope envelope{{}, spikes_};
  envelope.pieces.reserve(pieces_.size());
  for (std::size_t i = 0; i < pieces_.size(); ++i) {
    const Fragment& piece = pieces_[i];
    const bool joined = i > 0 && pieces_[i - 1].to == piece.from;
    const double from = joined ? envelope.pieces.back().to : curves_->rounded(piece.from);
    envelope.pieces.push_back({piece.item, from, curves_->rounded(piece.to)});
  }
  return envelope;
}

std::optional<Value> ExactEnvelope::at(double x) const {
  if (!std::isfinite(x)) throw std::invalid_argument("an envelope has a value only at a finite x");
  const auto order = [&](std::size_t spike) {
    return curves_->compare({curves_->from(spikes_[spike])}, {x});
  };
  const std::size_t spike = bisect(0, spikes_.size(), [&](std::size_t i) { return order(i) >= 0; });
  if (spike < spikes_.size() && order(spike) == 0)
    return Value{spikes_[spike], curves_->height(spikes_[spike], x)};

  std::optional<Value> farthest;
  for (const Index owner : owners_at(*curves_, pieces_, x)) {
    const double y = curves_->height(owner, x);
    if (!farthest || (curves_->side() == Side::upper ? y > farthest->y : y < farthest->y))
      farthest = {owner, y};
  }
  return farthest;
}

}  // namespace hullscope::envelopes
