// JSON arrays and typed lists, as records.
#include <algorithm>

#include "io/read/members.hpp"
#include "io/read/table.hpp"
#include "io/read/words.hpp"

namespace hullscope::reading {
namespace {

constexpr std::size_t most_keys = 500;

class ListRecords : public Records {
 public:
  ListRecords(const Intake& intake, std::string_view inside)
      : intake(intake), inside(inside), members(intake, inside) {}
  void rewind() override { members = Members(intake, inside); }
  std::string spelled(std::string_view cell) const override { return unescaped(cell); }

 protected:
  void add_cell(Record& record, std::string_view cell) const {
    const std::size_t limit = intake.options.limits.columns;
    if (record.cells.size() == limit)
      intake.fail(record.at, text("past the limit of {} columns", grouped(limit)));
    record.cells.push_back(cell);
  }

  const Intake& intake;
  std::string_view inside;
  Members members;
};

/// [[1, 2], [3, 4]] and A = (1, 2). The pairs of a segment ((0, 0), (1, 1)) make one row.
class TupleRecords : public ListRecords {
 public:
  TupleRecords(const Intake& intake, std::string_view inside) : ListRecords(intake, inside) {
    may_hold_commas = inside.find_first_of(";|\"") != std::string_view::npos;
  }

  bool next(Record& record) override {
    if (!members.next()) return false;
    record.at = members.value.data();
    record.cells.clear();
    // Point(1, 2) names a type, not the item.
    record.label = is_among(members.key, "point point2 point3 vec2 vec3 c array np.array") ? "" : members.key;
    add_cells(record, members.value, true);
    if (record.cells.empty()) intake.fail(record.at, "the item is empty");
    return true;
  }

 private:
  void add_cells(Record& record, std::string_view group, bool outermost) const {
    Members parts = Members::of(intake, group);
    // (1,5; 2,5) and (1,5 | 2,5) have decimal commas.
    const std::size_t mark = group.find_first_of(";|\"'([{", 1);
    if (mark != std::string_view::npos && holds(";|", group[mark])) {
      for (std::string_view rest = group.substr(1); !rest.empty();) {
        const std::size_t end = std::min(rest.find(group[mark]), rest.size() - 1);
        add_cell(record, trimmed(rest.substr(0, end)));
        rest.remove_prefix(end + 1);
      }
      return;
    }
    for (std::size_t groups = 0; parts.next();) {
      if (!is_group(parts.value)) {
        add_cell(record, parts.value);
      } else if (outermost && ++groups <= 2) {
        add_cells(record, parts.value, false);
      } else {
        intake.fail(parts.value.data(), "the lists are nested too deeply for a list of points or segments");
      }
    }
  }
};

/// [{"x": 1, "y": 2}, …]. Every key that any object has is a column.
class ObjectRecords : public ListRecords {
 public:
  ObjectRecords(const Intake& intake, std::string_view inside) : ListRecords(intake, inside) {
    for (Record record; take(record);) continue;
    for (const std::string_view key : keys_) names.push_back(unescaped(key));
    if (names.empty()) intake.fail(inside.data(), "the objects are empty");
  }
  bool next(Record& record) override { return take(record); }

 private:
  bool take(Record& record) {
    if (!members.next()) return false;
    record.at = members.value.data();
    record.label = members.key;
    record.cells.assign(keys_.size(), {});
    std::size_t column = 0;
    for (Members fields = Members::of(intake, members.value); fields.next(); ++column) {
      if (fields.key.empty()) intake.fail(fields.value.data(), text("{} has no key", quote(fields.value)));
      const std::string_view key = bare(fields.key);
      if (column >= keys_.size() || keys_[column] != key)
        column = std::find(keys_.begin(), keys_.end(), key) - keys_.begin();
      if (column == most_keys) intake.fail(key.data(), text("past the limit of {} keys", most_keys));
      if (column == keys_.size()) {
        keys_.push_back(key);
        record.cells.emplace_back();
      }
      if (!record.cells[column].empty()) intake.fail(key.data(), text("the key {} comes twice", quote(key)));
      record.cells[column] = fields.value;
    }
    return true;
  }

  std::vector<std::string_view> keys_;
};

/// {"x": [1, 3], "y": [2, 4]}.
class ColumnRecords : public ListRecords {
 public:
  ColumnRecords(const Intake& intake, std::string_view inside) : ListRecords(intake, inside) {
    while (members.next()) {
      if (!is_group(members.value)) continue;
      if (names.size() == most_keys)
        intake.fail(members.value.data(), text("past the limit of {} keys", most_keys));
      names.push_back(unescaped(members.key));
      lists_.push_back(members.value);
    }
  }
  void rewind() override {
    columns_.clear();
    for (const std::string_view list : lists_) columns_.push_back(Members::of(intake, list));
  }
  bool next(Record& record) override {
    record.cells.clear();
    for (Members& column : columns_) {
      if (column.next()) record.cells.push_back(column.value);
    }
    if (record.cells.empty()) return false;
    record.at = record.cells[0].data();
    if (record.cells.size() < columns_.size()) intake.fail(record.at, "this list is longer than another");
    return true;
  }

 private:
  std::vector<std::string_view> lists_;
  std::vector<Members> columns_;
};

/// [1, 2, 3, 4, 5, 6], cut into rows.
class FlatRecords : public ListRecords {
 public:
  FlatRecords(const Intake& intake, std::string_view inside, std::size_t width)
      : ListRecords(intake, inside), width_(width) {}
  bool next(Record& record) override {
    record.cells.clear();
    while (record.cells.size() < width_ && members.next()) record.cells.push_back(members.value);
    if (!record.cells.empty()) record.at = record.cells[0].data();
    return !record.cells.empty();
  }

 private:
  std::size_t width_;
};

/// What one level of a list holds.
struct Level {
  std::size_t members = 0, groups = 0;
  std::string_view first_group, first_key;
  /// The member that an object's data would be called.
  std::string_view data, data_key;
};

// It looks no further than it must to tell a wrapper from a list of items.
Level survey(const Intake& intake, std::string_view inside) {
  Level level;
  for (Members members(intake, inside); level.members < most_keys && members.next(); ++level.members) {
    if (!is_group(members.value)) continue;
    if (level.groups++ == 0) {
      level.first_group = members.value;
      level.first_key = members.key;
    }
    if (level.data.empty() &&
        is_among(bare(members.key),
                 "points segments disks circles data items records results rows vertices coordinates")) {
      level.data = members.value;
      level.data_key = members.key;
    }
  }
  return level;
}

std::string_view inside_of(std::string_view group) { return group.substr(1, group.size() - 2); }

void read_flat(Intake& intake, std::string_view inside, std::size_t count) {
  // MATLAB's [1 2; 3 4].
  if (holds(inside, ';')) {
    TableRecords records(intake, inside, mixed_delimiter, ';');
    return read_records(intake, records);
  }
  const std::optional<Problem> problem = intake.options.problem;
  if (!problem && count > 3) {
    intake.ask(inside.data(), "the numbers are in one flat list. What do they make?",
               {{"Points x y", "problem", "hull2d"},
                {"Points x y z", "problem", "hull3d"},
                {"Segments x1 y1 x2 y2", "problem", "envelope"},
                {"Disks x y r", "problem", "objects"}});
  }
  FlatRecords records(intake, inside, problem ? format_of(*problem).shapes[plain_shape].fewest_values : 3);
  read_records(intake, records);
}

template <class Kind>
void read_as(Intake& intake, std::string_view inside) {
  Kind records(intake, inside);
  read_records(intake, records);
}

bool names_a_list_of_x(const Intake& intake, std::string_view inside) {
  for (Members members(intake, inside); members.next();) {
    if (is_group(members.value) && is_among(bare(members.key), "x xs x1 lon lng longitude")) return true;
  }
  return false;
}

// Unwraps the data, level by level. `outer` is the group that holds `inside`, or "" at the top.
void read_level(Intake& intake, std::string_view inside, std::string_view outer) {
  const Level level = survey(intake, inside);
  if (level.groups == 0) {
    if (outer.empty() && level.members > 0) intake.fail(trimmed(inside).data(), "a list in brackets was due");
    if (level.members > 0 && is_object(intake, outer)) return read_as<ObjectRecords>(intake, outer);
    return read_flat(intake, inside, level.members);
  }
  const std::string_view first = level.first_group;
  if (is_object(intake, first) && is_geojson(intake, first) &&
      (level.groups == level.members || !outer.starts_with('{')))
    return read_geojson(intake, inside);
  const bool keyed = is_object(intake, outer);
  if (!level.first_key.empty() && level.groups > 1 &&
      (!intake.options.columns.empty() ? keyed && level.data.empty() : names_a_list_of_x(intake, inside))) {
    return read_as<ColumnRecords>(intake, inside);
  }
  if (keyed && (!level.data.empty() || level.groups == 1)) {
    const std::string_view data = level.data.empty() ? first : level.data;
    if (level.members > 1)
      intake.note(text("Read the member {}, and left out the others.",
                       quote(bare(level.data.empty() ? level.first_key : level.data_key))));
    return read_level(intake, inside_of(data), data);
  }
  if (level.members == 1) {
    const Level within = survey(intake, inside_of(first));
    const bool segment = intake.options.problem == Problem::envelope && within.groups == 2 &&
                         survey(intake, inside_of(within.first_group)).members == 2 &&
                         !is_group(trimmed(inside_of(within.first_group)));
    const bool one_item = within.groups == 0 && within.members > 0 &&
                          (!outer.empty() || first.starts_with('(')) && within.members <= 4;
    if (!segment && !one_item) return read_level(intake, inside_of(first), first);
  }
  if (is_object(intake, first)) return read_as<ObjectRecords>(intake, inside);
  read_as<TupleRecords>(intake, inside);
}

}  // namespace

void read_list(Intake& intake, std::string_view body) {
  // The list may end a sentence.
  body = trimmed(body);
  read_level(intake, body.substr(0, body.size() - (body.ends_with(").") ? 1 : 0)), {});
}

}  // namespace hullscope::reading
