#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/errors.hpp"
#include "io/problem.hpp"

// The one way in for users' data, whatever its format. docs/formats.md describes what it takes.
namespace hullscope {

struct ReadLimits {
  std::size_t bytes = std::size_t{2} << 30;
  Index items = most_items;
  std::size_t columns = 20'000;
  std::size_t nesting = 64;
};

/// What fits in the page's memory.
inline constexpr ReadLimits page_read_limits{.bytes = 512 << 20, .items = 5'000'000};

/// How to read. What is left empty is found from the data. `read_settings` describes each text.
struct ReadOptions {
  std::optional<Problem> problem;
  std::string format, columns, label, coordinates, delimiter, decimal, encoding, skip, missing;
  ReadLimits limits;
};

/// One text of ReadOptions. The command's flag is `--key`.
struct ReadSetting {
  std::string_view key;
  std::string ReadOptions::*value;
  /// The values that it takes, separated by blanks, or "" for free text.
  std::string_view choices;
  std::string_view help;
};

std::span<const ReadSetting> read_settings();

/// One answer to a ReadQuestion.
struct ReadChoice {
  std::string title;
  /// The one setting that it changes: `problem`, or a key of `read_settings`.
  std::string key, value;
  /// The options to read again with.
  ReadOptions options;
};

/// Data that can be read in several ways, or only if the user agrees. `what()` is the cause and the question.
/// Reading again with a choice may raise another question, but never the same one.
struct ReadQuestion : InputError {
  ReadQuestion(const std::string& question, std::vector<ReadChoice> choices)
      : InputError(question), choices(std::move(choices)) {}
  std::vector<ReadChoice> choices;
};

struct LoadedInput {
  Input input;
  /// Sentences to show: all that was skipped, assumed or chosen. Plain rows give none.
  std::vector<std::string> notes;
};

/// Reads a file's bytes or pasted text, in time and memory linear in its size. The name may be empty; only
/// its extension matters, and only where the contents do not tell the format.
/// Throws ReadQuestion, InputError with the place and the cause, or UsageError for a bad option.
LoadedInput read_input(std::string_view bytes, std::string_view file_name = {},
                       const ReadOptions& options = {});

/// Throws InputError if data of this size is past the limit, so that a caller can refuse it unread.
void require_readable_size(std::uint64_t bytes, const ReadLimits& limits);

}  // namespace hullscope
