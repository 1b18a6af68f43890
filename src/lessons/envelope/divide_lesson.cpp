#include "lessons/envelope/divide_lesson.hpp"

#include <utility>

namespace hullscope::envelopes {
namespace {

enum DivideLine { divide_start, divide_pass, divide_merge, divide_keep };
constexpr Listing divide_listing{"Divide(S)",
                                 "start with one envelope for each part\n"
                                 "while more than one is left\n"
                                 "  Merge them in pairs\n"
                                 "  keep only the merged envelopes\n"
                                 "return the envelope"};

enum MergeLine { merge_alone = 1, merge_cross, merge_compare };
constexpr Listing merge_listing{"Merge(A, B)",
                                "sweep over the break points of both\n"
                                "  if one has a gap, take the other\n"
                                "  if their pieces cross, cut there\n"
                                "  take the piece that hides the other"};

std::size_t pieces_in(std::span<const Profile> envelopes) {
  std::size_t pieces = 0;
  for (const Profile& envelope : envelopes) pieces += envelope.size();
  return pieces;
}

}  // namespace

void DivideLesson::merging_started(std::span<const Profile> envelopes) {
  pass_ = 0;
  shown_ = story_.recording() && envelopes.size() > 1;
  if (!shown_) return;
  for (const Profile& envelope : envelopes) {
    for (const Fragment& piece : envelope) story_.restyle(piece.item, Role::discarded);
    envelopes_.push_back(stage_.add(envelope, part_style(envelopes_.size())));
  }
  if (!whole_ || pieces_in(envelopes) > envelopes.size()) return;
  story_.step(divide_listing[divide_start],
              "One item alone is its own envelope, so halving the input down to single items gives {} "
              "envelopes for free. All the work is in merging them.",
              grouped(envelopes.size()));
}

void DivideLesson::pass_started(std::span<const Profile> envelopes) {
  tests_before_pass_ = story_.tests();
  ++pass_;
  if (shown_) {
    story_.watch("envelopes", grouped(envelopes.size()));
    story_.watch("their pieces", grouped(pieces_in(envelopes)));
    story_.step(divide_listing[divide_pass],
                "Pair up the {} envelopes. A piece that its partner hides can never show again, so each pair "
                "can be replaced by its own envelope.",
                grouped(envelopes.size()));
  }
  story_.begin_phase("Pass {}", pass_);
}

void DivideLesson::merge_started(std::size_t pair, const Profile& first, const Profile& second) {
  pieces_before_ = first.size() + second.size();
  if (story_.recording()) {
    stage_.restyle(envelopes_[2 * pair], Role::working);
    if (whole_) stage_.forget();
    stage_.restyle(envelopes_[2 * pair + 1], Role::candidate);
    story_.step(divide_listing[divide_merge],
                "Merge an envelope of {} with one of {}. Both are in order of x, so one sweep from left to "
                "right meets every pair of pieces that can compete.",
                counted(first.size(), "piece"), grouped(second.size()));
  }
  story_.begin_phase("Merge {}", pair + 1);
}

void DivideLesson::swept(const Fragment& stretch, Index rival, bool crossed) {
  if (!story_.recording()) return;
  swept_.push_back(story_.add(stage_.trace(stretch, Role::current)));
  story_.flash(draw::slab(stage_.x(stretch.from), stage_.x(stretch.to), Role::guide));
  story_.flash(draw::wall(stage_.x(stretch.to), Role::guide));
  const std::string owner = story_.name(stretch.item);
  if (rival == no_index) {
    story_.step(merge_listing[merge_alone], "The other envelope has nothing here, so {} shows up to {}.",
                owner, stage_.where(stretch.to));
  } else if (crossed) {
    story_.flash(draw::dot(stage_.spot(stretch.item, stretch.to), Role::current));
    story_.step(merge_listing[merge_cross],
                "{0} is {1} {2} until they cross at {3}. The break point is kept as the pair {0}, {2}, so no "
                "rounding can move it.",
                owner, stage_.above(), story_.name(rival), stage_.where(stretch.to));
  } else {
    story_.step(merge_listing[merge_compare],
                "{} hides {} here, and they do not cross before one of the two pieces ends at {}.", owner,
                story_.name(rival), stage_.where(stretch.to));
  }
}

void DivideLesson::merge_finished(std::size_t pair, const Profile& merged) {
  story_.end_phase();
  if (!shown_) return;
  story_.remove(swept_);
  story_.remove(envelopes_[2 * pair]);
  story_.remove(envelopes_[2 * pair + 1]);
  envelopes_[pair] = stage_.add(merged, part_style(pair));
  if (!story_.recording()) return;
  for (const MarkId mark : envelopes_[pair]) story_.highlight(mark, Role::confirmed);
  if (whole_) stage_.list_owners(merged);
  story_.step(divide_listing[divide_keep], "{} pieces went in and {} came out. {}", grouped(pieces_before_),
              grouped(merged.size()),
              merged.size() > pieces_before_   ? "Crossings and jumps cut pieces up, so an envelope can grow."
              : merged.size() < pieces_before_ ? "What is hidden is gone for good, and costs nothing more."
                                               : "The sweep cost a few tests for each.");
}

void DivideLesson::pass_finished(std::span<const Profile> envelopes) {
  story_.end_phase();
  if (!shown_) return;
  if (envelopes_.size() % 2 == 1) {
    const std::size_t last = envelopes.size() - 1;
    envelopes_[last] = std::move(envelopes_.back());
    stage_.restyle(envelopes_[last], part_style(last));
  }
  envelopes_.resize(envelopes.size());
  story_.watch("envelopes", grouped(envelopes.size()));
  story_.watch("their pieces", grouped(pieces_in(envelopes)));
  if (!whole_) return;
  stage_.list_owners(envelopes.size() == 1 ? envelopes.front() : std::span<const Fragment>());
  story_.step(
      divide_listing[divide_keep],
      "This pass took {} tests and leaves {} with {}. Every pass halves their number, which is where the "
      "factor log n comes from.",
      grouped(story_.tests() - tests_before_pass_), counted(envelopes.size(), "envelope"),
      counted(pieces_in(envelopes), "piece"));
}

void DivideLesson::merging_finished() {
  for (std::vector<MarkId>& marks : envelopes_) story_.remove(marks);
  envelopes_.clear();
  story_.unwatch("envelopes");
  story_.unwatch("their pieces");
}

Algorithm divide_entry() {
  using Run = EnvelopeRun<Curves, DivideObserver, divide>;
  return {
      .problem = Problem::envelope,
      .name = "divide",
      .title = "Divide and conquer",
      .bound = "O(n α(n) log n)",
      .summary =
          "Divide and conquer is merge sort for envelopes: one sweep merges two of them. An envelope of n "
          "segments has at most about n α(n) pieces, where α grows so slowly that it is 4 or less in "
          "practice.",
      .source = "Nielsen and Yvinec, sections 2 and 5",
      .options = {side_option()},
      .solve = Run::solve,
      .teach = Run::teach<DivideLesson>,
      .listing = &divide_listing,
      .legend = {{Role::input, "input"},
                 {Role::group, "the envelope of a part"},
                 {Role::working, "first of a pair"},
                 {Role::candidate, "second of a pair"},
                 {Role::guide, "the sweep"},
                 {Role::current, "merged so far"},
                 {Role::confirmed, "merged envelope"},
                 {Role::discarded, "hidden"}},
      .examples = envelope_examples({{"Eight segments", {"sticks", 8, {}, 3}}}, true)};
}

}  // namespace hullscope::envelopes
