#pragma once

#include <span>
#include <vector>

#include "hullscope/envelope/divide.hpp"
#include "lessons/envelope/stage.hpp"

namespace hullscope::envelopes {

/// Shows envelopes being merged in pairs, and leaves no mark on the stage when they are one.
/// Other lessons hand it their groups.
class DivideLesson : public virtual DivideObserver {
 public:
  /// `whole`: the merging gives the result, so the strip follows it.
  explicit DivideLesson(Stage& stage, bool whole = true)
      : stage_(stage), story_(stage.story()), whole_(whole) {}

  void merging_started(std::span<const Profile> envelopes) override;
  void pass_started(std::span<const Profile> envelopes) override;
  void merge_started(std::size_t pair, const Profile& first, const Profile& second) override;
  void swept(const Fragment& stretch, Index rival, bool crossed) override;
  void merge_finished(std::size_t pair, const Profile& merged) override;
  void pass_finished(std::span<const Profile> envelopes) override;
  void merging_finished() override;

 private:
  Stage& stage_;
  Story& story_;
  bool whole_;
  /// Whether the outermost steps are recorded. If not, nothing is drawn.
  bool shown_ = false;
  int pass_ = 0;
  std::vector<std::vector<MarkId>> envelopes_;
  std::vector<MarkId> swept_;
  std::size_t pieces_before_ = 0;
  std::uint64_t tests_before_pass_ = 0;
};

}  // namespace hullscope::envelopes
