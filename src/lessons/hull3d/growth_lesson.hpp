#pragma once

#include <string>
#include <vector>

#include "hullscope/hull3d/growth.hpp"
#include "lessons/hull3d/scenery.hpp"

namespace hullscope {

/// The growing hull, the visible triangles, the horizon and the cone, as the incremental algorithm and
/// Quickhull both show them. Their listings have the same lines in the same places.
class GrowthLesson : public GrowthObserver {
 public:
  GrowthLesson(const Space& space, Story& story, const Listing& listing)
      : story_(story), scenery_(space, story), listing_(listing), degrees_(space.size()) {}

  void found_flat(std::span<const Index> span) override;
  void seeded(const Mesh& mesh) override;
  void tested(Index point, Index triangle, bool sees) override;
  void enclosed(Index point) override;
  void filed() override;
  void chosen(Index point, Index triangle) override;
  void horizon_found(std::span<const Index> visible, std::span<const Index> horizon) override;
  void coned(std::span<const Index> triangles) override;

 protected:
  virtual std::string seed_reason(const std::string& corners) const = 0;
  virtual std::string filing_reason(bool first) const = 0;
  /// May also highlight and flash.
  virtual std::string choice_reason(Index point, Index triangle) = 0;
  virtual void file(Index point, Index triangle) = 0;
  /// The point has joined the hull or is inside it.
  virtual void release(Index /*point*/) {}
  virtual void cover(Index /*triangle*/) {}
  /// Called before each recorded step but those of single tests.
  virtual void update_panes() {}

  Triangle corners_of(Index triangle) const { return (*mesh_)[triangle]; }
  MarkId mark_of(Index triangle) const { return marks_[triangle]; }
  Index apex() const { return apex_; }

  Story& story_;
  Scenery scenery_;

 private:
  void draw_triangle(Index triangle, Role role);
  void narrate(int line, const std::string& sentence);

  const Listing& listing_;
  const Mesh* mesh_ = nullptr;
  std::vector<MarkId> marks_;
  std::vector<Index> degrees_;  // each point's number of triangles
  std::vector<Index> visible_, cone_, enclosed_;
  Index apex_ = no_index;
  std::size_t triangle_count_ = 0, added_ = 0;
};

}  // namespace hullscope
