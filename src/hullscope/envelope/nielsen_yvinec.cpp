#include "hullscope/envelope/nielsen_yvinec.hpp"

#include <bit>
#include <utility>

namespace hullscope::envelopes {
namespace {

/// Envelopes as the shared scheme sees them. A gap is a facet too: that of the paper's function −∞.
class EnvelopeGeometry {
 public:
  using X = Abscissa;
  using Item = Member;
  using Facet = Fragment;

  EnvelopeGeometry(Curves& curves, std::span<const Index> items, NielsenYvinecObserver& observer)
      : curves_(curves), items_(items), observer_(observer) {}

  int compare(const X& a, const X& b) { return curves_.compare(a, b); }
  static const X& left(const Member& member) { return member.from; }
  static const X& right(const Member& member) { return member.to; }
  static const X& from(const Fragment& facet) { return facet.from; }
  static const X& to(const Fragment& facet) { return facet.to; }

  Fragment bridge(const Slab& slab, const X& wall) {
    return bridge_at(curves_, slab.items, wall, slab.from, slab.to, observer_);
  }
  Fragment march(const Slab& slab) { return facet_from(curves_, slab.items, slab.from, slab.to, observer_); }

  void thin(std::vector<Member>& spanning, const Slab& slab) {
    const auto family_of = [](const Member& member) { return member.family; };
    tops_.thin(spanning, family_of, [&](const Member& a, const Member& b) {
      return curves_.winner(a.item, b.item, slab.from, Towards::right) == a.item;
    });
  }

  /// Section 5.1. Any items from one level of the tree have an envelope of linear size.
  Families families(Index guess) {
    const auto height = static_cast<int>(std::bit_width(guess - 1));
    const IntervalTree tree = interval_tree(curves_, items_, observer_, height);
    Families families;
    for (std::size_t level = 0; level < tree.levels.size(); ++level) {
      std::vector<Index> classified;
      for (const TreeNode& node : tree.levels[level]) {
        classified.insert(classified.end(), node.items.begin(), node.items.end());
      }
      schemes::add_groups(families, classified, guess, [&](std::span<const Index> group, Index family) {
        return decomposed(group, family, static_cast<int>(level));
      });
    }
    colour_leaves(tree.leaves, families);
    return families;
  }

 private:
  std::vector<Member> decomposed(std::span<const Index> group, Index family, int level) {
    observer_.group_started(family, level, group);
    const Profile envelope = divide(curves_, group, observer_);
    observer_.group_finished(family, envelope);
    std::vector<Member> members;
    members.reserve(envelope.size());
    for (const Fragment& piece : envelope) members.push_back({piece, family});
    return members;
  }

  // Items of different leaves share no x, so one from each makes a family with no test.
  void colour_leaves(std::span<const TreeNode> leaves, Families& families) {
    const std::size_t first_member = families.items.size();
    Index count = 0;
    for (const TreeNode& leaf : leaves) {
      Index colour = 0;
      for (const Index item : leaf.items)
        families.items.push_back({curves_.whole(item), families.count + colour++});
      count = std::max(count, colour);
    }
    families.count += count;
    observer_.leaves_coloured(std::span<const Member>(families.items).subspan(first_member), count);
  }

  Curves& curves_;
  std::span<const Index> items_;
  NielsenYvinecObserver& observer_;
  schemes::FamilyTops tops_;
};

Profile without_gaps(std::vector<Fragment> facets) {
  std::erase_if(facets, [](const Fragment& facet) { return facet.is_gap(); });
  return facets;
}

}  // namespace

Profile marriage(Curves& curves, std::span<const std::vector<Index>> families,
                 NielsenYvinecObserver& observer) {
  std::vector<Index> items;
  std::vector<Member> members;
  for (Index family = 0; family < families.size(); ++family) {
    for (const Index item : families[family]) {
      if (curves.is_upright(item)) continue;
      items.push_back(item);
      members.push_back({curves.whole(item), family});
    }
  }
  if (items.empty()) return {};
  const Fragment range = range_of(curves, items);
  EnvelopeGeometry geometry(curves, items, observer);
  return without_gaps(*schemes::marriage_before_conquest(geometry, members, range.from, range.to,
                                                         {families.size()}, observer));
}

Profile nielsen_yvinec(Curves& curves, NielsenYvinecObserver& observer) {
  const std::vector<Index> items = curves.wide_items();
  if (items.empty()) return {};
  const Fragment range = range_of(curves, items);
  EnvelopeGeometry geometry(curves, items, observer);
  const auto n = static_cast<Index>(items.size());
  return without_gaps(schemes::facets_by_estimates(geometry, n, range.from, range.to, observer));
}

}  // namespace hullscope::envelopes
