#pragma once

#include <string>
#include <vector>

#include "app/archive.hpp"
#include "app/outcome.hpp"
#include "io/read/read.hpp"

namespace hullscope {

inline constexpr Index most_page_items = page_read_limits.items;

/// Getting a scene and running it: the only work of the page that can take long. It is done on the spot
/// if it is quick, and otherwise by a worker.
struct Job {
  enum class Source { scene, link, file, recipe };

  Source source = Source::scene;
  /// The scene to run, or else the present one without its items, with the new recipe if there is one.
  Scene scene;
  /// The link, or the file's bytes.
  std::string text;
  std::string file_name;
  /// The answers to the reader's questions so far, as lines of key=value.
  std::string settings;

  /// Whether it could take long before its first test is counted.
  bool is_large() const;
};

struct Reply {
  /// Why there is no new scene, or "".
  std::string failure;
  /// If the failure is a question: the title and the key=value of each answer, in turn.
  std::vector<std::string> answers;
  /// For a job that brought its own scene, this is left empty.
  Scene scene;
  /// The scene came from a link or a scene file, so its presentation applies.
  bool is_whole = false;
  std::string notes;
  Outcome outcome;
};

/// Lets through only what `pulse` throws, if that is no std::exception.
Reply perform(const Job& job, const TestCounter::Pulse& pulse = {});

void transfer(Archive& archive, Job& job);
void transfer(Archive& archive, Reply& reply);

}  // namespace hullscope
