// Links that releases have written. They must open unchanged for ever: add to this list, and never edit it.
#include <doctest/doctest.h>

#include "app/outcome.hpp"
#include "io/rows.hpp"

namespace hullscope::testing {
namespace {

struct GoldenLink {
  const char* link;
  const char* rows;
};

constexpr GoldenLink golden_links[] = {
    {"v=1&problem=hull2d&algorithm=chan&step=3&check=28cd96b1&data=0,0;4,1;2,5;1,1", "0,0;4,1;2,5;1,1"},
    {"v=1&problem=hull3d&algorithm=gift-wrap&view=0.5,0.5,0,2,-40.5,15&embed=1&code=1&loop=2-5&theme=dark&"
     "locked=1&speed=2&caption=A%20%26%20B&check=121bbf84&data=0,0,0;1,0,0;0,1,0;0,0,5e-324",
     "0,0,0;1,0,0;0,1,0;0,0,5e-324"},
    {"v=1&problem=envelope&algorithm=march&side=lower&check=ba15ba98&data=0,0,4,1;parabola,1,0,-2;line,0,1,1,"
     "2",
     "0,0,4,1;parabola,1,0,-2;line,0,1,1,2"},
    {"v=1&problem=objects&algorithm=jarvis&mode=race&mode.second=marriage&check=d6d90a70&data=0,0,1;ellipse,"
     "4,0,2,1,30;polygon,1,3,2,3,2,5",
     "0,0,1;ellipse,4,0,2,1,30;polygon,1,3,2,3,2,5"},
    {"v=1&problem=hull2d&algorithm=graham&check=cb85090c&geo=1&z=C0JkvW21zAIcU3V2YQAGLA7hwLg0sOvH_5_"
     "pmZmZmZmaB5UYXJhd2E",
     "178.4,-18.1;-171.8,-13.8;173,0.30000000000000004"},
    {"v=1&problem=objects&algorithm=divide&check=745cf27a&z=EyGtV9YtgMOvWLY9ZsD1yePWqo-"
     "wmgAXb8RwBOIPWuiDDr1yePWbA9cnj1qqPsJoAF3AC8APoD1rogw69ghj1mwPXJ49aqj7CaABdwQXAC7g9a6IMOvZG49ZsD1yePWqo-"
     "wmgAXcH_wAfQPWuiDDr2hWPWbA9cnj1qqPsJoAF3C-cAD6D1rogw69sPj1mwPXJ49aqj7CaABdw_PAAAA9a6I",
     "ellipse,0,0.5,2,1,45;1001.25,-2001.5,1.125;ellipse,2,0.5,2,1,45;1003.25,-2003.5,1.125;ellipse,4,0.5,2,"
     "1,45;1005.25,-2005.5,1.125;ellipse,6,0.5,2,1,45;1007.25,-2007.5,1.125;ellipse,8,0.5,2,1,45;1009.25,-"
     "2009.5,1.125;ellipse,10,0.5,2,1,45;1011.25,-2011.5,1.125"},

};

}  // namespace

TEST_CASE("golden links open on their input, run, and are written back as they were") {
  for (const GoldenLink& golden : golden_links) {
    INFO(std::string(golden.link));
    const Scene scene = read_link(golden.link);
    CHECK_EQ(write_rows(scene.input, RowLayout::link), golden.rows);
    CHECK_EQ(run_scene(scene).error, "");
    CHECK_EQ(write_link(scene), golden.link);
  }
}

}  // namespace hullscope::testing
