#include "hullscope/objects/marriage.hpp"
#include "lessons/objects/slab_lesson.hpp"

namespace hullscope::objects {
namespace {

enum MarriageLine {
  marriage_half,
  marriage_families,
  marriage_wall = 3,
  marriage_bridge,
  marriage_filter,
  marriage_march = 7
};
constexpr Listing marriage_listing{"Marriage(O)",
                                   "for the upper and the lower hull\n"
                                   "  start with one slab, and k families\n"
                                   "  while a slab has more than k walls\n"
                                   "    take its median wall\n"
                                   "    find the Bridge at that wall\n"
                                   "    keep the slabs beside the bridge\n"
                                   "    in each, drop hidden spanning objects\n"
                                   "  march across each slab that is left\n"
                                   "return the arcs"};

std::string families_fault(std::string_view value) {
  return value == "unknown" || parse_whole(value).value_or(0) > 0 ? ""
                                                                  : "it takes unknown, or a number from 1";
}

std::vector<Index> families_of(const Task& task) {
  const std::optional<std::uint64_t> count = parse_whole(task.option("families"));
  std::vector<Index> families;
  for (Index item = 0; count && item < task.input.size(); ++item) families.push_back(item % *count);
  return families;
}

Result solve_marriage(const Task& task) {
  SlabObserver silent;
  const std::vector<Index> families = families_of(task);
  return solve_by_halves(task, [&](Half& half) { return marriage(half, families, silent); });
}

class MarriageLesson : public SlabLesson {
 public:
  MarriageLesson(HalfFigure& view, std::span<const Index> families)
      : SlabLesson(view, families.empty() ? Items::objects : Items::objects_in_families,
                   {marriage_listing[marriage_wall], marriage_listing[marriage_bridge],
                    marriage_listing[marriage_filter], marriage_listing[marriage_march],
                    marriage_listing[marriage_march]}) {
    Index count = 1;
    for (Index object = 0; object < families.size(); ++object) {
      view.figure.restyle(object, Style::of_group(families[object]));
      count = std::max(count, families[object] + 1);
    }
    story_.watch("k", grouped(count));
    if (families.empty()) {
      story_.step(
          marriage_listing[marriage_families],
          "No partition is known, so take k = 1. Of the objects that span a slab, only the outermost and "
          "the δ or fewer that meet it can matter there.");
    } else {
      story_.step(marriage_listing[marriage_families],
                  "The objects come in {}, and no two of one family should overlap. Of those that span a "
                  "slab, only the "
                  "outermost of each family can then matter there.",
                  counted(count, "family", "families"));
    }
    view.figure.restyle_all(Role::discarded);
  }
};

Result teach_marriage(const Task& task, Story& story) {
  const std::vector<Index> families = families_of(task);
  return teach_by_halves(task, story, marriage_listing[marriage_half], [&](Half& half, HalfFigure& view) {
    MarriageLesson lesson(view, families);
    Chain chain = marriage(half, families, lesson);
    lesson.clear();
    return chain;
  });
}

}  // namespace

Algorithm marriage_entry() {
  return {
      .problem = Problem::objects,
      .name = "marriage",
      .title = "Marriage before conquest",
      .bound = "O(n log h + hk)",
      .summary =
          "First find the hull's facet over the median wall, then solve the two sides. An object can reach "
          "into both, so this is quick when objects overlap little and few of them matter in a slab.",
      .source = "Nielsen and Yvinec, sections 3.1 to 3.3",
      .options = {{"families",
                   "Families",
                   "With a number k, object i is in family i mod k, and a family should not overlap itself. "
                   "The hull is right either way.",
                   "unknown",
                   {},
                   families_fault}},
      .solve = solve_marriage,
      .teach = teach_marriage,
      .listing = &marriage_listing,
      .legend = slab_legend("a family, or a cluster"),
      .examples = {{"Hard disks, one family", {"hard-disks", 12, {}, 2}, {}, {{"families", "1"}}},
                   {"Three families", {"disk-layers", 18, {}, 1}, {}, {{"families", "3"}}},
                   {"No partition", {"mixed-objects", 12, {}, 2}},
                   {"Best: three arcs", {"disk-ring", 20, 3, 1}},
                   {"Worst: 2n − 2 arcs", {"most-arcs", 8, {}, 1}}}};
}

}  // namespace hullscope::objects
