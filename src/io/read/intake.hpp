#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/read/read.hpp"
#include "io/text.hpp"

namespace hullscope::reading {

/// A place in the source. Its line is counted only when a message needs it. Null means the whole file.
using Place = const char*;

/// Counts things of one kind that were passed over, for one note about them all.
struct Tally {
  std::size_t count = 0;
  Place first = nullptr;

  void add(Place at) {
    if (count++ == 0) first = at;
  }
};

/// What every reader writes to: it checks items and limits, and words faults, questions and notes.
class Intake {
 public:
  explicit Intake(const ReadOptions& options) : options(options) {}

  /// Starts the input. `geographic` is what the file says; the options may overrule it.
  void begin(Problem problem, bool geographic = false);
  /// Starts the input of a format that holds points of that dimension, for `add_point`.
  void begin_points(std::size_t dimension, bool geographic = false);
  void add(std::span<const double> values, Place at);
  /// Leaves out z if the problem is planar.
  void add_point(std::span<const double> values, Place at);
  /// Refuses at once a header's count that is past the limit.
  void expect_items(std::uint64_t count, Place at) const;

  /// The word as a double, or else a fault.
  double number(std::string_view word) const;
  std::uint64_t whole_number(std::string_view word) const;

  /// "line 3", with the byte in a very long line, or "byte 84" in a binary file.
  std::string place(Place at) const;
  std::size_t line_of(Place at) const;
  [[noreturn]] void fail(Place at, std::string_view cause) const;
  /// Each choice gives its title, key and value.
  [[noreturn]] void ask(Place at, std::string_view question, std::vector<ReadChoice> choices) const;

  void note(std::string sentence) { loaded.notes.push_back(std::move(sentence)); }
  /// "Skipped 2 rows without coordinates (the first at line 3).", unless there were none.
  void note(const Tally& tally, std::string_view verb, std::string_view noun, std::string_view rest = "");

  const ReadOptions& options;
  /// All of the text or bytes that places point into.
  std::string_view source;
  bool binary = false;
  /// In lower case, without its dot.
  std::string extension;
  LoadedInput loaded;

 private:
  const Shape* shape_ = nullptr;
};

// Each reads its format from `body`, which is part of `intake.source`.
void read_table(Intake& intake, std::string_view body);
void read_list(Intake& intake, std::string_view body);
void read_wkt(Intake& intake, std::string_view body);
void read_tsplib(Intake& intake, std::string_view body);
void read_off(Intake& intake, std::string_view body);
void read_obj(Intake& intake, std::string_view body);
void read_text_stl(Intake& intake, std::string_view body);
void read_binary_stl(Intake& intake, std::string_view body);
void read_ply(Intake& intake, std::string_view body);

/// Whether the bytes are as long as a binary STL with their count of triangles.
bool has_binary_stl_size(std::string_view bytes);

}  // namespace hullscope::reading
