#include <doctest/doctest.h>

#include "io/reading.hpp"

namespace hullscope::testing {
namespace {

struct Sample {
  std::string bytes;
  /// The outcome up to its notes. For a fault or a question, its beginning.
  std::string_view expected;
  /// Words that the notes, the fault or the question must hold.
  std::string_view mentions;
  ReadOptions options;
  std::string_view name;
};

void check_samples(std::initializer_list<Sample> samples) {
  for (const Sample& sample : samples) {
    const std::string outcome = outcome_of(sample.bytes, sample.options, sample.name);
    INFO(sample.bytes, "\ngave ", outcome);
    const bool refused = sample.expected.starts_with("fault") || sample.expected.starts_with("question");
    CHECK_EQ(outcome.substr(0, refused ? sample.expected.size() : outcome.find(" | ")),
             std::string(sample.expected));
    CHECK_NE(outcome.find(sample.mentions), std::string::npos);
  }
}

constexpr std::string_view two_points = "hull2d 1,2;3,4";
constexpr std::string_view halves = "hull2d 1.5,2;3,-4.25";
constexpr std::string_view named_points = "hull2d 1,2;3,4 [A,B]";
constexpr std::string_view corner_points = "hull3d 1,0,0;0,2,0;0,0,-3";

std::string binary_stl(std::string header, std::uint32_t triangles) {
  header.resize(80, ' ');
  header += bytes_of(triangles);
  for (const float value : {9.0F, 9.0F, 9.0F, 1.0F, 0.0F, 0.0F, 0.0F, 2.0F, 0.0F, 0.0F, 0.0F, -3.0F})
    header += bytes_of(value);
  return header + std::string(2, 0);
}

std::string binary_ply(bool big_endian, std::string_view count = "3") {
  std::string file = text(
      "ply\nformat binary_{}_endian 1.0\nelement face 1\nproperty list uchar int corners\nelement vertex {}\n"
      "property short z\nproperty uchar red\nproperty float x\nproperty double y\nend_header\n\x01",
      big_endian ? "big" : "little", count);
  file += bytes_of(7, big_endian);
  for (const Point3 p : {Point3{1, 0, 0}, Point3{0, 2, 0}, Point3{0, 0, -3}}) {
    file += bytes_of(static_cast<std::int16_t>(p.z), big_endian) + "r" +
            bytes_of(static_cast<float>(p.x), big_endian) + bytes_of(p.y, big_endian);
  }
  return file;
}

}  // namespace

TEST_CASE("reading plain rows gives no notes") {
  CHECK_EQ(outcome_of("1 2\n3 4\n"), two_points);
  CHECK_EQ(outcome_of("# a remark\n 1\t 2 # another\n\n3   4"), two_points);
  CHECK_EQ(outcome_of("1,2,3\n"), "hull3d 1,2,3");
  CHECK_EQ(outcome_of("1 2 3 4\n"), "envelope 1,2,3,4");
  CHECK_EQ(outcome_of("1 2 3\ndisk 4 5 6\n"), "objects 1,2,3;4,5,6");
}

TEST_CASE("reading tables as people save them") {
  check_samples({
      {"1, 2\r3, 4\r", two_points},
      {"1;2;\r\n;;\r\n3;4;\r\n", two_points},
      {"1\t\t2\n3\t4\n", two_points},
      {"1,2 # first\n% remark\n// remark\n3,4", two_points},
      {"1,2\n3 4\n", two_points, "both commas and spaces"},
      {"```csv\n1,2\n3,4\n```\n", two_points},
      {"sep=;\nx;y\n1;2\n3;4", two_points},
      {"| x | y |\n|---|--:|\n| 1 | 2 |\n| 3 | 4 |\n", two_points},
      {"\"1\",\"2\"\n\"3\" , \"4\"", two_points},
      {"1,5;2\n3;-4,25", halves, "commas as decimal marks"},
      {"1,5 2\n3 −4,25", halves},
      {"x,y\n\"1,5\",2\n3,\"-4,25\"", halves},
      {"1.234,5;1\u00a0000\n2;3", "hull2d 1234.5,1000;2,3", "points between thousands"},
      {"\"1,234.5\",2\n3,4", "hull2d 1234.5,2;3,4", "commas between thousands"},
      {"Survey 2024\nExported,today\n\nx,y\nm,m\n1,2\n3,4", two_points,
       "2 title lines (the first at line 1)"},
      {"x,y\n1,2\nx,y\n3,4", two_points, "1 row of units or headings (line 3)"},
      {"name,x,y\nA,1,2\nB,3,4\nTotal,4,6", named_points, "1 row of totals (line 4)"},
      {"name,x,y\nA,1,2\n#7,5,6\nB,3,4", named_points, "1 row marked as a comment (line 3)"},
      {"x,y,name\n1,2,A\n,,lost\n3,4,B", named_points, "1 row without coordinates (line 3)"},
      {"x,y\n1,2\n5,\n3,4", two_points, "without coordinates", {.missing = "skip"}},
      {"9 9 9\n1 2\n3 4", two_points, "", {.skip = "1"}},
      {"2\n1 2\n3 4", two_points},
      {"2 rbox 2 D2\n2\n1 2\n3 4", two_points},
      {"3 2\n1 2 3\n4 5 6", "hull3d 1,2,3;4,5,6"},
      {"2 2\n1 2\n3 4", "hull2d 2,2;1,2;3,4"},
      {"0,0;4,1;2,5", "hull2d 0,0;4,1;2,5", "list"},
      {"0,0 4,1 2,5", "hull2d 0,0;4,1;2,5", "list"},
      {"1 2 3 255 0 0\n", "hull3d 1,2,3", "left out 3 other columns", {}, "scan.XYZ"},
      {"2\n1 2 3 4 5 6\nO 0 0 1\nH 0 1 0\n", "hull3d 0,0,1;0,1,0 [O,H]", "", {}, "water.xyz"},
      {"", "hull2d ", "no points"},
      {"x,y,z\n", "hull3d ", "no points"},
  });
}

TEST_CASE("reading finds columns by name") {
  check_samples({
      {"Y,weight,X\n2,9,1\n4,9,3", two_points, "columns \"X\", \"Y\"; left out 1 other column"},
      {"y (m) x (m)\n2 1\n4 3", two_points},
      {"# y x\n2 1\n4 3", two_points},
      {"Northing;POINT_Z2;Easting\n2;0;1\n4;0;3", two_points},
      {"t,gaze_y,gaze_x\n0,2,1\n1,4,3", two_points},
      {",width,height\n0,1,2\n1,3,4", two_points},
      {"\"x\" \"y\"\n\"A\" 1 2\n\"B\" 3 4", named_points},
      {"A 1 2\nB 3 4", named_points},
      {"x,y,Label\n1,2,\"a, \"\"b\"\"\nc\"\n3,4,\"d", "hull2d 1,2;3,4 [a, \"b\" c,\"d]", "of several lines"},
      {"x,y,a,b\n1,2,A,c\n3,4,B,d", named_points, "", {.label = "A"}},
      {"x,y,name\n1,2,A\n3,4,B", two_points, "", {.label = "none"}},
      {"r,y,x\n3,2,1", "objects 1,2,3"},
      {"x,y,z,r,g,b\n1,2,3,9,9,9", "hull3d 1,2,3"},
      {"x,y,z\n1,2,0\n3,4,0", two_points, "left out 1", {.problem = Problem::hull2d}},
      {"x1,x2,y1,y2\n1,3,2,4", "envelope 1,2,3,4"},
      {"a,b,c\n2,0,1\n4,0,3", two_points, "", {.columns = "c,1"}},
      {"Lat,Lng\n10,20\nNA,NA\n30,\nNaN,NaN", "globe 20,10",
       "3 rows without coordinates (the first at line 3)"},
      {"lat,lon\n10.5°S,20 E", "globe 20,-10.5"},
      {"1 0 0\n2 4 0\n3 0 4\n4 1 1", "hull3d 1,0,0;2,4,0;3,0,4;4,1,1", "numbers the rows"},
      {"lat;lon\n41,310;2,154", "globe 2.154,41.31"},
      {"lat,lon\n10,20", "globe 20,10", "", {.columns = "lat,lon"}},
      {"lat,lon\n10,20", "globe 20,10", "", {.coordinates = "latlon"}},
      {"lat,lon\n10,20", "hull2d 20,10", "", {.coordinates = "planar"}},
      {"10 20", "globe 20,10", "", {.coordinates = "latlon"}},
  });
}

TEST_CASE("reading text in any encoding") {
  constexpr std::string_view accented = "hull2d 1,2 [é€😀]";
  check_samples({
      {"\xEF\xBB\xBFx,y,name\n1,2,é€😀", accented},
      {utf16_of(u"\ufeffx\ty\tname\r\n1\t2\té€😀"), accented},
      {utf16_of(u"x\ty\tname\r\n1\t2\té€😀", true), accented},
      {"x,y,name\n1,2,\xE9\x80", "hull2d 1,2 [é€]", "Windows-1252 (the first at line 2)"},
      {"1,2,é", "hull2d 1,2 [Ã©]", "", {.encoding = "windows-1252"}},
      {"1,2\n3,4,\xE9", "fault: line 2", "not UTF-8", {.encoding = "utf-8"}},
      {utf16_of(u"\ufeff1 2\n3 4") + "5", "fault: line 2", "half a character"},
      {"PK\x03\x04", "fault", "save it as CSV"},
      {std::string(100, 1), "fault", "binary"},
  });
}

TEST_CASE("reading refuses a bad table with its line and cause") {
  check_samples({
      {"1 2\r\n3 x\r\n", "fault: line 2", "\"x\" in column 2 is not a number"},
      {"1 2x\n3 4\n5 6", "fault: line 1", "\"2x\""},
      {"#DIV/0!,2\n3,4\n5,6", "fault: line 1", "#DIV/0!"},
      {"1 2\r3 4 5\r", "fault: line 2", "found 3 columns, but the first row has 2"},
      {"New York 1 2\nParis 3 4\nRome 5 9", "fault: line 1", "York"},
      {"1 2 3\n4 5\n6 7", "fault: line 2", "found 2 columns"},
      {"x,y\n1,5,2,5\n3,5,4,5", "fault: line 2", "the header has 2"},
      {"1 2\n3 nan", "fault: line 2", "NaN"},
      {"1 1e999", "fault: line 1", "too large"},
      {"1,5;2\n3.25;4", "fault: line 2", "decimal comma"},
      {"1\n2\n3\n4.5", "fault: line 3", "1 column of numbers"},
      {"hello world", "fault: line 1", "not a number"},
      {"3\n2\n1 2\n3 4", "fault: line 1", "dimension"},
      {"Title\n\n1 2\ndisk 1 2", "fault: line 3", "", {.skip = "1"}},
      {"lon,lat\n10,95", "fault: line 2", "latitude 95"},
      {"a,b\n1,2", "fault", "no column \"c\"; it has \"a\", \"b\"", {.columns = "a,c"}},
      {"1 2", "fault: line 1", "x y z", {.problem = Problem::hull3d}},
  });
  CHECK_THROWS_AS(read_input("1 2", "", {.delimiter = "colon"}), UsageError);
  CHECK_THROWS_AS(read_input("1 2", "", {.columns = "1"}), UsageError);
  CHECK_THROWS_AS(read_input("1 2", "", {.skip = "-1"}), UsageError);
}

TEST_CASE("reading asks where data is ambiguous, and each choice settles it") {
  const std::initializer_list<Sample> samples{
      {"1,234;2\n3;4", "question: line 1", "decimal=comma decimal=point"},
      {"1,5 2,5\n3,5 4,5", "question: line 1", "decimal=comma delimiter=mixed"},
      {"1 2 3 4 5", "question: line 1", "columns=1,2 columns=1,2,3"},
      {"1 2 3", "question: line 1", "columns=1,2 columns=2,3", {.problem = Problem::hull2d}},
      {"x,y,lon,lat\n1,2,3,4", "question", "columns=1,2 columns=3,4"},
      {"from_lon,from_lat,to_lon,to_lat\n1,2,3,4", "question", "columns=1,2 columns=3,4"},
      {"x,y\n1,2\n3,", "question: line 3", "missing=skip"},
      {"3\n1 2\n3 4", "question: line 1", "says 3, but 2 rows follow"},
      {"[1,2,3,4,5,6,7,8,9,10,11,12]", "question", "problem=hull2d problem=hull3d"},
      {"lon,lat\n0,0\n120,0\n-120,0", "question", "no hemisphere"},
  };
  check_samples(samples);
  for (const Sample& sample : samples) {
    try {
      read_input(sample.bytes, "", sample.options);
    } catch (const ReadQuestion& question) {
      INFO(sample.bytes);
      for (const ReadChoice& choice : question.choices)
        CHECK_GT(read_input(sample.bytes, "", choice.options).input.size(), 0);
    }
  }
  check_samples({{"1,234;2", "hull2d 1.234,2", "", {.decimal = "comma"}},
                 {"1,234;2", "hull2d 1234,2", "", {.decimal = "point"}}});
}

TEST_CASE("reading JSON and typed lists") {
  check_samples({
      {"(1, 2), (3, 4)", two_points},
      {"(1,2)\n(3,4)\n", two_points},
      {"[[1,2],[3,4],]", two_points},
      {"{{1, 2}, {3, 4}}", two_points},
      {"points = np.array([[1. 2.]\n [3. 4.]])  # mine", two_points},
      {"My points:\n2\n(1, 2), (3, 4).", two_points, "2 title lines"},
      {"[1 2; 3 4]", two_points},
      {"[Point(1, 2), Point(3, 4)]", two_points},
      {"A = (1, 2)\nB(3|4)", named_points},
      {"(1,5; 2) (3; -4,25)", halves},
      {"(1, 2)", "hull2d 1,2"},
      {"[[1, 2]]", "hull2d 1,2"},
      {"[((0, 1), (2, 3)), ((4, 5), (6, 7))]", "envelope 0,1,2,3;4,5,6,7"},
      {"[((0, 1), (2, 3))]", "envelope 0,1,2,3", "", {.problem = Problem::envelope}},
      {"[1,2,3,4]", two_points, "", {.problem = Problem::hull2d}},
      {R"([["y","x"],[2,1],[4,3]])", two_points},
      {R"([{"x":1,"y":2,"name":"\u0041"},{"name":"B","tags":[1,{}],"y":"4","x":3}])", named_points},
      {R"([{"x":1,"y":2,"label":"\ud83d\ude00\"]"}])", "hull2d 1,2 [😀\"]]"},
      {"{\"x\":1,\"y\":2}\n{\"x\":3,\"y\":4}", two_points},
      {"{x: 1, y: 2}", "hull2d 1,2"},
      {R"({"y":[2,4],"x":[1,3]})", two_points},
      {R"({"A":[1,2],"B":[3,4]})", named_points},
      {R"({"size":[9,9],"points":[[1,2],[3,4]]})", two_points, "the member \"points\""},
      {R"([{"lat":1,"lon":2},{"lat":null}])", "globe 2,1", "1 row without"},
      {"[]", "hull2d "},
      {"Survey (2024)\nx,y\n1,2\n3,4", two_points},
      {"[[1,2],\n[3,4]", "fault: line 1", "not closed"},
      {"[[1,2],\n[3,4)]", "fault: line 2", "] was due"},
      {"[[1,2],\n[3,4,5]]", "fault: line 2", "3 columns"},
      {"[[1,2],\n3]", "fault: line 2", "list"},
      {"[[1,2],\n[3,true]]", "fault: line 2", "true"},
      {R"({"x":[1,3],"y":[2]})", "fault", "longer"},
      {R"([{"x":1,"y":2,"x":3}])", "fault", "twice"},
  });
}

TEST_CASE("reading GeoJSON and WKT") {
  const std::string line = R"({"coordinates":[[1,2,7],[3,4,8]],"type":"LineString"})";
  check_samples({
      {line, "globe 1,2;3,4", "Left out z in 2 positions"},
      {line, "hull3d 1,2,7;3,4,8", "", {.problem = Problem::hull3d}},
      {line, "envelope 1,2,3,4", "", {.problem = Problem::envelope}},
      {R"({"type":"FeatureCollection","bbox":[0,0,9,9],"features":[{"type":"Feature","geometry":null},
         {"type":"Feature","properties":{"coordinates":[8,8],"name":"A"},"geometry":{"type":"Point","coordinates":[1,2]}},
         {"type":"Feature","geometry":{"type":"GeometryCollection","geometries":[{"type":"MultiPolygon","coordinates":[[[[3,4]]]]}]}}]})",
       "globe 1,2;3,4 [A]", "1 feature without coordinates"},
      {R"({"type":"Point","coordinates":[500000,4000]})", "hull2d 500000,4000", "as planar"},
      {R"({"type":"Point","crs":{"name":"EPSG:3857"},"coordinates":[1,2]})", "hull2d 1,2", "crs"},
      {"{\"type\":\"Polygon\",\n\"coordinates\":[[1,2]]}", "fault: line 2", "list"},
      {R"({"type":"Circle","coordinates":[1,2]})", "fault", "no type of GeoJSON"},
      {"MULTIPOINT ((1 2), (3 4))", two_points},
      {"point(1 2)\npoint(3 4)", two_points},
      {"GEOMETRYCOLLECTION (POINT EMPTY, LINESTRING M (1 2 9, 3 4 9))", two_points, "1 empty part"},
      {"SRID=4326;POINT(1 2)", "globe 1,2"},
      {"POLYGON Z ((1 0 0, 0 2 0, 0 0 -3))", corner_points},
      {"MULTILINESTRING ((0 1, 2 3, 4 5), (6 7, 8 9))",
       "envelope 0,1,2,3;2,3,4,5;6,7,8,9",
       "",
       {.problem = Problem::envelope}},
      {"LINESTRING (1 2,\n3 4", "fault: line 2", "the end"},
      {"LINESTRING (1 2,\n3 4 5 6)", "fault: line 2", "4 numbers"},
      {"CIRCULARSTRING (0 0, 1 1, 2 0)", "fault: line 1", "straight edges"},
  });
}

TEST_CASE("reading TSPLIB and meshes") {
  const std::string vertices = "1 0 0\n0 2 0\n0 0 -3\n";
  const std::string ply =
      "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float "
      "z\nend_header\n";
  const std::string stl =
      "solid a\nfacet normal 0 0 1\nouter loop\nvertex 1 0 0\nVERTEX 0 2 0\nvertex 0 0 "
      "-3\nendloop\nendfacet\n";
  check_samples({
      {"NAME: a\nDIMENSION : 2\nNODE_COORD_SECTION\n1 1 2\n2 3 4\nDEMAND_SECTION\n1 5\nEOF", two_points},
      {"EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 10.75 -20.75",
       "globe -21.25,11.25",
       "",
       {.coordinates = "latlon"}},
      {"NAME: a\nDIMENSION: 3\nNODE_COORD_SECTION\n1 1 2\n", "fault: line 2", "says 3"},
      {"EDGE_WEIGHT_TYPE: EXPLICIT\n", "fault", "no coordinates"},
      {"# mine\nOFF\n3 1 0\n" + vertices + "3 0 1 2\n", corner_points},
      {"COFF3 0 0\n" + vertices, corner_points},
      {"OFF\n3 0 0\n" + vertices, "hull2d 1,0;0,2;0,0", "Left out z", {.problem = Problem::hull2d}},
      {"OFF\n3 0 0\n" + vertices, "fault", "no input for envelope", {.problem = Problem::envelope}},
      {"OFF\n4 1 0\n" + vertices + "3 0 1 2\n", "fault: line 2", "4 vertices and 1 face"},
      {"v 1 0 0\nvn 9 9 9\nv 0 2 0 1\nvt 9 9\nv 0 0 -3 1 1 1\nf 1 2 3", corner_points},
      {"v 1 0 0\nv 0 2\n", "fault: line 2", "missing"},
      {stl + "endsolid a\n", corner_points},
      {stl, "fault: line 9", "cut short"},
      {binary_stl("solid, but binary", 1), corner_points},
      {binary_stl("", 2), "fault: byte 80", "2 triangles", {}, "a.stl"},
      {ply + vertices, corner_points},
      {ply + "1 0 0\n", "fault: line 9", "the data ends"},
      {ply + vertices + "1 1 1\n", "fault: line 11", "more data"},
      {binary_ply(false), corner_points},
      {binary_ply(true), corner_points},
      {binary_ply(true, "19000000"), "fault: byte", "the data ends"},
  });
}

TEST_CASE("reading refuses what is past a limit, and trusts no header") {
  check_samples({
      {"1 2\n3 4\n", "fault", "limit of 7 bytes", {.limits = {.bytes = 7}}},
      {"1 2\n3 4\n5 6", "fault: line 3", "limit of 2 items", {.limits = {.items = 2}}},
      {"1 2\n3 4", two_points, "", {.limits = {.bytes = 7, .items = 2, .columns = 2}}},
      {"1 2 3", "fault: line 1", "limit of 2 columns", {.limits = {.columns = 2}}},
      {std::string(100'000, '['), "fault", "limit of 64 nested"},
      {"POLYGON" + std::string(100'000, '('), "fault", "limit of 64 nested"},
      {"4000000000\n1 2", "fault: line 1", "limit of 20,000,000 items"},
      {"OFF\n4000000000 0 0\n", "fault: line 2", "limit"},
      {binary_ply(false, "18446744073709551615"), "fault: line 5", "limit"},
      {binary_stl("", UINT32_MAX), "fault: byte 80", "4,294,967,295", {.format = "stl"}},
      {"ply\nformat ascii 1.0\nelement idle 99999999999999\nelement vertex 1\nproperty int x\nproperty int "
       "y\nend_header\n1 2",
       "hull2d 1,2"},
  });
}

}  // namespace hullscope::testing
