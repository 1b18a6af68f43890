#pragma once

#include <string>
#include <string_view>

#include "io/read/intake.hpp"

namespace hullscope::reading {

/// Walks over the members of one level of JSON, or of a list as people and programming languages write it:
/// any brackets, either quotes, optional commas, comments. It builds no tree, so the memory is constant, and
/// each value is its text in the source, which gives a fault its line.
class Members {
 public:
  /// The members of text that has no brackets around it.
  Members(const Intake& intake, std::string_view inside) : intake_(&intake), rest_(inside) {}
  /// The members of a value, which must be a group.
  static Members of(const Intake& intake, std::string_view group);

  /// Refuses brackets that do not match, nesting past the limit, and unclosed strings.
  bool next();

  /// What stands before a colon, an equals sign or a bracket, with its quotes. It may be empty.
  std::string_view key;
  /// A bare word, a string with its quotes, or a group with its brackets. It is empty between two commas.
  std::string_view value;

 private:
  void skip_gap();
  std::string_view take_token();

  const Intake* intake_;
  std::string_view rest_;
};

bool is_group(std::string_view value);

/// Whether the value is a group whose first member has a key and a colon.
bool is_object(const Intake& intake, std::string_view value);

/// The value of the object's member with that key, or "".
std::string_view member_named(const Intake& intake, std::string_view object, std::string_view key);

/// A string's text with JSON's escapes undone, or a bare word as it is.
std::string unescaped(std::string_view value);

/// Whether the object has one of GeoJSON's types.
bool is_geojson(const Intake& intake, std::string_view object);

/// Reads GeoJSON objects that follow one another, with no brackets around them.
void read_geojson(Intake& intake, std::string_view objects);

}  // namespace hullscope::reading
