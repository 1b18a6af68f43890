#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "scene/timeline.hpp"

namespace hullscope {

/// A student's answers to a timeline's questions. The first answer to each is the one that counts.
class Quiz {
 public:
  void load(const Timeline& timeline) {
    questions_ = &timeline.questions();
    given_.clear();
  }

  const Question* at(std::size_t step) const {
    const auto found = std::find_if(questions_->begin(), questions_->end(),
                                    [&](const Question& q) { return q.step == step; });
    return found != questions_->end() ? &*found : nullptr;
  }
  /// The question at this step if it waits for an answer, or null.
  const Question* open_at(std::size_t step) const { return given_.contains(step) ? nullptr : at(step); }
  const Answer* given_at(std::size_t step) const { return given_.contains(step) ? given_.at(step) : nullptr; }

  /// `choice` is a position among the answers, which for items is the item's index.
  void answer(std::size_t step, std::size_t choice) {
    if (const Question* question = open_at(step); question != nullptr && choice < question->answers.size()) {
      given_[step] = &question->answers[choice];
    }
  }

  /// Ascending.
  std::vector<std::size_t> open_steps() const {
    std::vector<std::size_t> steps;
    for (const Question& question : *questions_) {
      if (!given_.contains(question.step)) steps.push_back(question.step);
    }
    return steps;
  }

  bool has_buttons() const {
    return std::any_of(questions_->begin(), questions_->end(),
                       [](const Question& q) { return !q.wants_item(); });
  }
  std::size_t total() const { return questions_->size(); }
  std::size_t answered() const { return given_.size(); }
  std::size_t right() const {
    return std::count_if(given_.begin(), given_.end(), [](const auto& entry) { return entry.second->right; });
  }

 private:
  const std::vector<Question>* questions_ = nullptr;
  std::map<std::size_t, const Answer*> given_;
};

}  // namespace hullscope
