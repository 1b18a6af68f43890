#include "hullscope/envelope/hershberger.hpp"
#include "lessons/envelope/divide_lesson.hpp"
#include "lessons/envelope/tree_lesson.hpp"

namespace hullscope::envelopes {
namespace {

enum HershbergerLine {
  hershberger_tree,
  hershberger_level,
  hershberger_node,
  hershberger_join,
  hershberger_merge
};
constexpr Listing hershberger_listing{"Hershberger(S)",
                                      "build the IntervalTree\n"
                                      "for each level\n"
                                      "  find each node's envelope by Divide\n"
                                      "  set them side by side\n"
                                      "merge the levels' envelopes by Divide\n"
                                      "return the envelope"};

class HershbergerLesson : public HershbergerObserver, public TreeLesson, public DivideLesson {
 public:
  explicit HershbergerLesson(Stage& stage)
      : TreeLesson(stage), DivideLesson(stage, false), stage_(stage), story_(stage.story()) {}

  void tree_finished(const IntervalTree& tree) override {
    if (tree.levels.empty()) return;
    story_.watch("levels", grouped(tree.levels.size()));
    story_.step(
        hershberger_listing[hershberger_tree],
        "Every item now belongs to one of {}, shown by colour. Within a level the envelope is of linear "
        "size, which in general it is not.",
        counted(tree.levels.size(), "level"));
    stage_.restyle_items(Role::input);
  }

  void level_envelope_started(int level, std::span<const TreeNode> nodes) override {
    items_ = 0;
    for (const TreeNode& node : nodes) {
      highlight_node(level, node);
      for (const Index item : node.items) story_.highlight(item, Style::of_group(level));
      items_ += node.items.size();
    }
    story_.step(hershberger_listing[hershberger_level], "Take level {} alone. {}", level,
                nodes.size() == 1
                    ? "It has one node, so all its items reach the same wall."
                    : "Its nodes share no x, so each can be solved with no regard to the others.");
    story_.begin_phase("Envelope of level {}", level);
  }

  void node_envelope_started(int level, const TreeNode& node) override {
    highlight_node(level, node);
    for (const Index item : node.items) story_.highlight(item, Role::current);
    story_.step(
        hershberger_listing[hershberger_node], "{}",
        node.items.size() == 1
            ? "This node has one item, which is its own envelope."
            : text("These {} all reach one wall. On each side of it, two can swap places only twice, so no "
                   "merge among them grows past linear size.",
                   grouped(node.items.size())));
    story_.begin_phase("Node at {}", stage_.where({node.wall}));
    node_items_ = node.items;
  }

  void node_envelope_finished(int level, const Profile& envelope) override {
    story_.end_phase();
    stage_.restyle(node_items_, Role::discarded);
    for (const MarkId mark : stage_.add(envelope, Style::of_group(level))) pieces_.push_back(mark);
  }

  void level_envelope_finished(int level, const Profile& envelope) override {
    story_.end_phase();
    stage_.list_owners(envelope);
    for (std::size_t i = pieces_.size() - envelope.size(); i < pieces_.size(); ++i) {
      story_.highlight(pieces_[i], Role::current);
    }
    story_.step(hershberger_listing[hershberger_join],
                "Side by side, the nodes' envelopes are that of level {}, with no test at all: {} from {}.",
                level, counted(envelope.size(), "piece"), counted(items_, "item"));
  }

  void levels_finished(std::span<const Profile> envelopes) override {
    remove_walls();
    stage_.forget();
    if (envelopes.size() < 2) return;
    story_.step(
        hershberger_listing[hershberger_merge],
        "Only {} envelopes are left, one for each level. Merging them takes log log n passes, too few for "
        "the factor α(n) to matter.",
        grouped(envelopes.size()));
    story_.remove(pieces_);
  }

 private:
  Stage& stage_;
  Story& story_;
  std::span<const Index> node_items_;
  std::vector<MarkId> pieces_;
  std::size_t items_ = 0;
};

}  // namespace

Algorithm hershberger_entry() {
  using Run = EnvelopeRun<Curves, HershbergerObserver, hershberger>;
  return {.problem = Problem::envelope,
          .name = "hershberger",
          .title = "Hershberger's algorithm",
          .bound = "O(n log n)",
          .summary =
              "Hershberger's algorithm is divide and conquer in a better order. An interval tree sorts the "
              "segments "
              "into log n levels whose envelopes are of linear size, and only then are the levels merged.",
          .source = "Hershberger 1989, as told by Nielsen and Yvinec, section 5.1",
          .options = {side_option()},
          .solve = Run::solve,
          .teach = Run::teach<HershbergerLesson>,
          .listing = &hershberger_listing,
          .legend = {{Role::input, "waiting"},
                     {Role::group, "a level, or a part"},
                     {Role::guide, "walls and tree edges"},
                     {Role::current, "in hand, or merged so far"},
                     {Role::working, "first of a pair"},
                     {Role::candidate, "second of a pair"},
                     {Role::confirmed, "merged envelope"},
                     {Role::discarded, "hidden"}},
          .examples = envelope_examples(
              {{"Three levels", {}, layered_rows}, {"A deeper tree", {"short-segments", 40, {}, 1}}}, false)};
}

}  // namespace hullscope::envelopes
