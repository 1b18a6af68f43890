#pragma once

#include <deque>

#include "hullscope/objects/slabs.hpp"
#include "lessons/objects/bridge_lesson.hpp"
#include "lessons/objects/roll_lesson.hpp"

namespace hullscope::objects {

/// Shows marriage before conquest: the walls, the bridges, what each discards, and the march.
class SlabLesson : public SlabObserver {
 public:
  /// What the items are, which decides how they are drawn.
  enum class Items { objects, objects_in_families, tiny_objects };

  /// The caller's lines of pseudocode.
  struct Lines {
    Line wall, bridge, filter, terminal, march;
  };

  SlabLesson(HalfFigure& view, Items items, Lines lines)
      : view_(view), story_(view.story), items_(items), lines_(lines), search_(view), roll_(view) {}

  void wall_chosen(const ObjectSlab& slab, const Abscissa& wall, int depth) override;
  void bridge_found(const ObjectSlab& slab, const Facet& bridge) override;
  void spanning_hidden(const WalledObject& /*item*/) override { ++hidden_; }
  void filtered(const ObjectSlab& slab, const ObjectSlab* left, const ObjectSlab* right) override;
  void set_aside(const ObjectSlab& slab) override;
  void bridges_finished() override;
  void march_started(const ObjectSlab& slab) override;
  void marched(const ObjectSlab& slab, const Facet& facet) override;
  void march_finished() override;

  void bridge_started(std::span<const Index> objects, const Abscissa& wall) override;
  void clustered(const BridgeSearch& search) override { search_.clustered(search); }
  void median_found(const BridgeSearch& search, std::span<const std::size_t> pairs,
                    std::size_t median) override {
    search_.median_found(search, pairs, median);
  }
  void supported(const Facet& contacts, Touch touch) override { search_.supported(contacts, touch); }
  void pruned(const BridgeSearch& search) override { search_.pruned(search); }
  void bridge_finished(const std::optional<Facet>& bridge) override { search_.bridge_finished(bridge); }

  void roll_started(const Piece& current) override { roll_.roll_started(current, lines_.march); }
  void rival_tried(Index object, const Normal* meeting, const Piece& best) override {
    roll_.rival_tried(object, meeting, best);
  }
  void roll_finished(const Piece& /*current*/, const Piece& /*next*/) override { roll_.roll_finished(); }

  /// Removes the slabs, the items and the facets.
  void clear();

 protected:
  /// Shows these items, and no others.
  void show(std::span<const WalledObject> items);
  std::size_t facets() const { return facets_; }

  HalfFigure& view_;
  Story& story_;

 private:
  void add_item(const WalledObject& item, Style style);
  Drawing slab_drawing(const ObjectSlab& slab, Style style) const;
  void flash_walls(const ObjectSlab& slab);
  std::string facet_words(const Facet& facet) const;
  void confirm(const Facet& facet);
  std::string_view noun() const { return items_ == Items::tiny_objects ? "tiny object" : "object"; }

  Items items_;
  Lines lines_;
  BridgeLesson search_;
  RollLesson roll_;
  std::vector<Index> shown_objects_;
  Marks shown_tiny_;
  std::deque<MarkId> terminal_slabs_;
  MarkId slab_ = no_mark, wall_ = no_mark;
  std::size_t facets_ = 0, hidden_ = 0;
  /// Whole objects then stand for their tiny objects.
  bool crowded_ = false;
};

/// The roles of a lesson that is built on it.
std::vector<LegendEntry> slab_legend(std::string_view family_meaning);

}  // namespace hullscope::objects
