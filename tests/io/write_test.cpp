#include "io/write/write.hpp"

#include <doctest/doctest.h>

#include "io/reading.hpp"
#include "lessons/figures.hpp"
#include "scene/export/tex_text.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

std::string written(std::string_view format, std::string_view data) {
  const Input input = read_input(data).input;
  return write_result(format, input, solve(algorithm_named(input.problem(), "auto"), input).result);
}

std::size_t occurrences(std::string_view whole, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = 0; (at = whole.find(part, at)) != std::string_view::npos; ++at) ++count;
  return count;
}

}  // namespace

TEST_CASE("writing a planar hull") {
  constexpr std::string_view rows = "1 1\n0 4\n0 0\n4 0\n";
  CHECK_EQ(written("csv", rows), "index,x,y\n2,0,0\n3,4,0\n1,0,4\n");
  CHECK_EQ(written("json", rows), "{\"problem\":\"hull2d\",\"n\":4,\"vertices\":[2,3,1],\"area\":8.0}\n");
  CHECK_EQ(written("wkt", rows), "POLYGON ((0 0, 4 0, 0 4, 0 0))\n");
  CHECK(written("geojson", rows)
            .ends_with("{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[4,0],[0,4],[0,0]]]}}\n"));
  CHECK_EQ(written("off", rows), "OFF\n3 1 0\n0 0 0\n4 0 0\n0 4 0\n3 0 1 2\n");
  CHECK_EQ(written("wkt", ""), "POLYGON EMPTY\n");
  CHECK_EQ(written("wkt", "1 2"), "POINT (1 2)\n");
  CHECK_EQ(written("wkt", "1 2\n3 4"), "LINESTRING (1 2, 3 4)\n");
  CHECK_THROWS_AS(written("stl", rows), UsageError);
}

TEST_CASE("writing a solid renumbers its corners, and its normals point outwards") {
  constexpr std::string_view rows = "1 1 1\n0 0 0\n9 0 0\n0 9 0\n0 0 9\n";
  CHECK_EQ(written("obj", rows),
           "o hull\nv 0 0 0\nv 9 0 0\nv 0 9 0\nv 0 0 9\nf 1 2 4\nf 1 3 2\nf 1 4 3\nf 2 3 4\n");
  CHECK(written("stl", rows).starts_with("solid hull\nfacet normal 0 -1 0\n"));
  CHECK(written("stl", "-1e308 0 0\n1e308 0 0\n0 1e308 0\n0 0 1e308")
            .starts_with("solid hull\nfacet normal 0 -1 0\n"));
}

TEST_CASE("writing a hull on the globe cuts it at the antimeridian") {
  CHECK_EQ(written("wkt", "lon,lat\n170,0\n-170,0\n-170,10\n180,20"),
           "MULTIPOLYGON (((-170 0, -170 10, -180 20, -180 0, -170 0)), ((180 20, 170 0, 180 0, 180 20)))\n");
  CHECK_EQ(written("wkt", "lon,lat\n170,0\n-170,0"), "MULTILINESTRING ((-170 0, -180 0), (180 0, 170 0))\n");
  CHECK_EQ(written("wkt", "lon,lat\n60,80\n180,80\n-60,80"),
           "POLYGON ((-180 80, -60 80, 60 80, 180 80, 180 90, -180 90, -180 80))\n");
  CHECK_EQ(written("wkt", "lon,lat\n60,-80\n180,-80\n-60,-80"),
           "POLYGON ((180 -80, 60 -80, -60 -80, -180 -80, -180 -90, 180 -90, 180 -80))\n");
  CHECK_EQ(written("wkt", "lon,lat\n0,0\n90,0\n33,90"), "POLYGON ((0 0, 90 0, 90 90, 0 90, 0 0))\n");
}

TEST_CASE("writing keeps labels as text") {
  constexpr std::string_view table = "x,y,label\n0,0,=1+1\n4,0,\"a\"\",b\"\n0,4,</text>&\\end{}\n";
  CHECK_EQ(written("csv", table),
           "index,x,y,label\n0,0,0,\"'=1+1\"\n1,4,0,\"a\"\",b\"\n2,0,4,\"</text>&\\end{}\"\n");
  const Input input = read_input(table).input;
  CHECK(read_input(written("csv", table)).input == input);

  const Algorithm& algorithm = algorithm_named(Problem::hull2d, "jarvis");
  const Timeline timeline = teach(algorithm, input).timeline;
  const Figures figures{algorithm, timeline, fitted_view(input)};
  CHECK_EQ(occurrences(figure_svg(figures, 0), ">&lt;/text&gt;&amp;\\end{}</text>"), 1);
  CHECK_EQ(
      occurrences(figure_tikz(figures, 0), R"({\textless{}/text\textgreater{}\&\textbackslash{}end\{\}};)"),
      1);
  const std::string handout = figures_handout(figures);
  CHECK_EQ(occurrences(handout, "<figure>"), timeline.size());
  CHECK_EQ(occurrences(handout, "</text>&"), 0);
}

TEST_CASE("writing TeX has a form for every sign that a lesson may use") {
  CHECK_EQ(tex_text("p₁₂ ≤ 2ᵗ 50% é"), R"(p\textsubscript{12} $\leq$ 2\textsuperscript{t} 50\% é)");
  CHECK_EQ(tex_text("中"), R"(\glyph{中}{4E2D})");
  const std::string glyphs = tex_text(project_file("src/scene/glyphs.txt"));
  INFO(glyphs);
  CHECK_EQ(occurrences(glyphs, "\\glyph"), 0);
}

TEST_CASE("writing a handout of a long run keeps its outer steps, and says so") {
  const Input input = generate({"disk", 120});
  const Algorithm& algorithm = algorithm_named(Problem::hull2d, "jarvis");
  const Timeline timeline = teach(algorithm, input).timeline;
  const std::string handout = figures_handout({algorithm, timeline, fitted_view(input)});
  const std::size_t shown = occurrences(handout, "<figure>");
  CHECK_LE(shown, 150);
  CHECK_EQ(occurrences(handout, text("This shows {} of the {} steps.", shown, grouped(timeline.size()))), 1);
  CHECK_EQ(occurrences(handout, text("<b>Step {}.</b>", timeline.size() - 1)), 1);
}

}  // namespace hullscope::testing
