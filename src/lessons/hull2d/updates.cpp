#include "lessons/hull2d/updates.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>

#include "io/errors.hpp"

namespace hullscope {
namespace {

// In the order of Edit::Kind.
constexpr std::array<std::string_view, 3> update_words{"add", "move", "remove"};

struct ListedUpdate {
  Edit::Kind kind;
  std::uint64_t item;
  Point2 from;
};

std::optional<ListedUpdate> parse_update(std::string_view entry) {
  const std::vector<std::string_view> fields = split(entry, ':');
  const auto word = std::find(update_words.begin(), update_words.end(), fields[0]);
  if (word == update_words.end()) return std::nullopt;
  const auto kind = static_cast<Edit::Kind>(word - update_words.begin());
  if (fields.size() != (kind == Edit::Kind::add ? 2 : 3)) return std::nullopt;
  const auto item = parse_whole(fields[1]);
  if (!item) return std::nullopt;
  if (kind == Edit::Kind::add) return ListedUpdate{kind, *item, {}};
  const std::vector<std::string_view> coordinates = split(fields[2], ',');
  if (coordinates.size() != 2) return std::nullopt;
  const auto x = parse_double(coordinates[0]);
  const auto y = parse_double(coordinates[1]);
  if (!x || !y || !std::isfinite(*x) || !std::isfinite(*y)) return std::nullopt;
  return ListedUpdate{kind, *item, {*x, *y}};
}

/// Steps a history back, one update at a time.
class Rewinder {
 public:
  explicit Rewinder(PointHistory& history)
      : history_(history), present_(static_cast<Index>(history.points.size())) {}

  PointUpdate undo(const ListedUpdate& update) {
    std::vector<Index>& set = history_.first_set;
    const auto place = set.begin() + static_cast<std::ptrdiff_t>(update.item);
    if (update.kind == Edit::Kind::add) {
      const Index added = *place;
      set.erase(place);
      return {no_index, added};
    }
    const auto former = static_cast<Index>(history_.points.size());
    history_.points.push_back(update.from);
    if (update.kind == Edit::Kind::remove) {
      history_.former_names.push_back(subscripted("q", ++removed_));
      set.insert(place, former);
      return {former, no_index};
    }
    std::string name =
        *place < present_ ? subscripted("p", *place) : history_.former_names[*place - present_];
    if (!name.ends_with("′")) name += "′";
    history_.former_names.push_back(std::move(name));
    return {former, std::exchange(*place, former)};
  }

 private:
  PointHistory& history_;
  Index present_;
  Index removed_ = 0;
};

}  // namespace

std::string updates_fault(std::string_view list) {
  if (list.empty()) return "";
  const std::vector<std::string_view> entries = split(list, ';');
  if (entries.size() > most_updates) return text("it takes at most {} updates", grouped(most_updates));
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (parse_update(entries[i])) continue;
    return text("update {}, {}, is not add:POINT, move:POINT:X,Y or remove:POINT:X,Y with finite X and Y",
                i + 1, quote(entries[i]));
  }
  return "";
}

PointHistory rewind_updates(std::vector<Point2> present, std::string_view list) {
  PointHistory history{std::move(present)};
  if (list.empty()) {
    for (Index point = 0; point < history.points.size(); ++point)
      history.updates.push_back({no_index, point});
    return history;
  }
  history.first_set.resize(history.points.size());
  std::iota(history.first_set.begin(), history.first_set.end(), Index{0});
  const std::vector<std::string_view> entries = split(list, ';');
  history.updates.resize(entries.size());
  Rewinder rewinder(history);
  for (std::size_t i = entries.size(); i-- > 0;) {
    const ListedUpdate update = parse_update(entries[i]).value();
    const std::size_t size = history.first_set.size();
    if (update.item >= size + (update.kind == Edit::Kind::remove ? 1 : 0)) {
      throw UsageError(
          text("update {}, {}, does not fit the input: it leaves {}, numbered from 0. The input is the set "
               "after all updates.",
               i + 1, quote(entries[i]), counted(size, "point")));
    }
    history.updates[i] = rewinder.undo(update);
  }
  return history;
}

void note_update(const Input& before, const Edit& edit, Options& options) {
  std::string entry = text("{}:{}", update_words[static_cast<std::size_t>(edit.kind)], edit.item);
  if (edit.kind != Edit::Kind::add)
    entry += text(":{},{}", before[edit.item].values[0], before[edit.item].values[1]);
  // An exponent's plus sign would read as a space in a link.
  std::erase(entry, '+');
  std::string& list = options[std::string(updates_key)];
  if (split(list, ';').size() >= most_updates) list.erase(0, list.find(';') + 1);
  list += list.empty() ? entry : ";" + entry;
}

}  // namespace hullscope
