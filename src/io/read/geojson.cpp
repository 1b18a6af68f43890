#include "io/globe.hpp"
#include "io/read/members.hpp"
#include "io/read/positions.hpp"
#include "io/read/words.hpp"

namespace hullscope::reading {
namespace {

// How many lists enclose a position, or −1 if the type has no coordinates.
int position_depth(std::string_view type) {
  return is_among(type, "point")                     ? 0
         : is_among(type, "multipoint linestring")   ? 1
         : is_among(type, "multilinestring polygon") ? 2
         : is_among(type, "multipolygon")            ? 3
                                                     : -1;
}

class GeoJsonReader {
 public:
  explicit GeoJsonReader(Intake& intake) : intake_(intake), sink_(intake) {}

  void read(std::string_view objects) {
    const Problem problem = intake_.options.problem.value_or(Problem::hull2d);
    if (problem == Problem::objects) intake_.fail(nullptr, "GeoJSON is no input for objects");
    intake_.begin(problem);
    for (Members members(intake_, objects); members.next();) take_object(members.value);
    if (problem == Problem::hull2d && intake_.options.coordinates.empty()) choose_surface();
    sink_.finish();
    intake_.note(empty_, "Skipped", "feature", " without coordinates");
    if (!is_among(intake_.options.label, "none") && !intake_.options.label.empty() &&
        intake_.loaded.input.labels().empty()) {
      intake_.fail(nullptr, text("no feature has the property {}", quote(intake_.options.label)));
    }
  }

 private:
  // GeoJSON is longitude and latitude by its standard, but is also used for projected coordinates.
  void choose_surface() {
    Input& input = intake_.loaded.input;
    if (!projection_.empty())
      return intake_.note(text("Read the coordinates as planar, because of the crs at {}.",
                               intake_.place(projection_.data())));
    for (Index item = 0; item < input.size(); ++item) {
      const std::string fault = place_fault({input[item].values[0], input[item].values[1]});
      if (!fault.empty())
        return intake_.note(text("Read the coordinates as planar, because in item {} {}.", item, fault));
    }
    input.set_geographic(true);
  }

  void take_object(std::string_view object) {
    std::string_view type, properties, content;
    for (Members members = Members::of(intake_, object); members.next();) {
      const std::string_view key = bare(members.key), value = members.value;
      if (key == "type") type = bare(value);
      if (key == "properties") properties = value;
      if (key == "crs" && is_group(value) && value.find("4326") == value.npos &&
          value.find("CRS84") == value.npos)
        projection_ = value;
      if (!is_among(key, "features geometries geometry coordinates")) continue;
      if (!content.empty())
        intake_.fail(key.data(), text("{} is the object's second set of coordinates", quote(key)));
      content = value;
    }
    const bool feature = is_among(type, "feature"),
               collection = is_among(type, "featurecollection geometrycollection");
    if (!feature && !collection && position_depth(type) < 0) {
      intake_.fail(object.data(),
                   type.empty() ? "the object has no \"type\"" : quote(type) + " is no type of GeoJSON");
    }
    if (feature) return take_feature(object, content, properties);
    if (content.empty())
      intake_.fail(object.data(), text("the {} has no {}", type, collection ? "members" : "\"coordinates\""));
    if (!collection)
      return take_positions(content, position_depth(type), !is_among(type, "point multipoint"));
    for (Members members = Members::of(intake_, content); members.next();) take_object(members.value);
  }

  void take_feature(std::string_view feature, std::string_view geometry, std::string_view properties) {
    Input& input = intake_.loaded.input;
    const Index first = input.size();
    if (!is_missing(geometry)) take_object(geometry);
    if (input.size() == first) empty_.add(feature.data());
    // One name for all the corners of a polygon would tell none of them apart.
    if (input.size() != first + 1 || !is_group(properties) || intake_.options.label == "none") return;
    for (Members members = Members::of(intake_, properties); members.next();) {
      const std::string_view key = bare(members.key);
      const bool wanted =
          intake_.options.label.empty() ? is_among(key, "label name title") : key == intake_.options.label;
      if (wanted && !is_missing(members.value)) return input.set_label(first, unescaped(members.value));
    }
  }

  void take_positions(std::string_view list, int depth, bool joined) {
    Members members = Members::of(intake_, list);
    if (depth > 0) {
      while (members.next()) take_positions(members.value, depth - 1, joined);
    } else {
      std::array<double, 3> position{};
      std::size_t count = 0;
      while (members.next()) {
        if (count == 4) intake_.fail(list.data(), "a position has more than four numbers");
        if (count < position.size()) position[count] = intake_.number(bare(members.value));
        ++count;
      }
      if (count > 0) sink_.add(std::span(position).first(std::min(count, position.size())), list.data());
      if (count == 0 && joined) intake_.fail(list.data(), "a position needs two numbers");
    }
    if (depth > 0 || !joined) sink_.end_run(list.data());
  }

  Intake& intake_;
  PositionSink sink_;
  Tally empty_;
  std::string_view projection_;
};

}  // namespace

bool is_geojson(const Intake& intake, std::string_view object) {
  const std::string_view type = bare(member_named(intake, object, "type"));
  // A row may have a column "type" that says "point".
  return is_among(type, "feature featurecollection geometrycollection") ||
         (!type.empty() && !member_named(intake, object, "coordinates").empty());
}

void read_geojson(Intake& intake, std::string_view objects) { GeoJsonReader(intake).read(objects); }

}  // namespace hullscope::reading
