#pragma once

#include <map>
#include <optional>
#include <vector>

#include "hullscope/hull3d/preparata_hong.hpp"
#include "lessons/hull3d/scenery.hpp"

namespace hullscope {

inline constexpr Listing band_listing{"PreparataHong(P)",
                                      "sort P by x\n"
                                      "Hull(P): three points are their own hull\n"
                                      "  split P into a left and a right half\n"
                                      "  A ← Hull(left), and B ← Hull(right)\n"
                                      "  ab ← a common tangent of A and B\n"
                                      "  repeat until ab comes round again\n"
                                      "    fold a plane over ab onto a neighbour of a or b\n"
                                      "    add that triangle, and move ab to its far edge\n"
                                      "  remove the triangles under the band\n"
                                      "join coplanar triangles, and return the facets"};

/// Preparata and Hong's algorithm, alone or for one of Chan's groups.
class BandLesson : public BandObserver {
 public:
  /// Partial hulls take colours of their own, unless they are all to look like one group.
  BandLesson(const Scenery& scenery, Story& story, std::optional<Style> group = {})
      : scenery_(scenery), story_(story), group_(group) {}

  void sorted(std::span<const Index> order, Index repeats) override;
  void divided(std::span<const Index> left, std::span<const Index> right) override;
  void bridged(Index left, Index right) override;
  void band_turned(const BandTurn& turn) override;
  void buried(const Triangle& triangle) override { buried_.push_back(triangle); }
  void merged() override;

  /// Removes the hull that it drew.
  void clear();

 private:
  /// The points of a call that has not returned.
  struct Call {
    std::span<const Index> left, right;

    std::span<const Index> all() const { return {left.data(), left.size() + right.size()}; }
    bool is_base_case() const { return all().size() <= 3; }
  };
  /// A finished hull. Triangles start at their lowest index; two points have the one "triangle" {a, b, b}.
  using Part = std::map<Triangle, MarkId>;

  Style part_style(std::size_t position) const;
  void look_across();
  void finish_base_case(std::span<const Index> points);
  void finish_merge(const Call& call);

  const Scenery& scenery_;
  Story& story_;
  std::optional<Style> group_;
  std::vector<Call> calls_;
  std::vector<Part> parts_;
  Part band_;
  std::vector<Triangle> buried_;
};

}  // namespace hullscope
