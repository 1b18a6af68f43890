#include "io/link.hpp"

#include <doctest/doctest.h>

#include <cstring>

#include "io/errors.hpp"
#include "io/link_fields.hpp"
#include "io/link_packing.hpp"
#include "io/rows.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

bool same_link_bits(const Input& a, const Input& b) {
  return a == b &&
         (a.size() == 0 || std::memcmp(a.values().data(), b.values().data(), a.values().size_bytes()) == 0);
}

Scene busy_scene(const Input& input) {
  return {
      input,
      {},
      "chan",
      {{"some-option", "a b&c"}},
      17,
      {0.1, -2e-300, 3e300, 4},
      {true, true, true, StepRange{3, 9}, ThemeChoice::dark, true, "50% <b>of</b> it & more: é #1", 4, 2}};
}

std::string replaced_all(const std::string& whole, char from, std::string_view to) {
  return joined(
      split(whole, from), [](auto part) { return part; }, to);
}

}  // namespace

TEST_CASE("a link that a person typed opens") {
  const Scene scene =
      read_link("https://example.org/a?b=c#v=1&problem=hull2d&algorithm=chan&data=0,0;4,1;2,5;1,1&step=3");
  CHECK_EQ(write_rows(scene.input), "0 0\n4 1\n2 5\n1 1\n");
  CHECK_EQ(scene.algorithm, "chan");
  CHECK_EQ(scene.step, 3);
  CHECK(read_link("v=1&data=1,2,3").input.problem() == Problem::hull3d);
  CHECK(read_link("#v=1&generate=disk&n=40&seed=7").input == generate({"disk", 40, {}, 7}));
  CHECK_EQ(read_link("#v=1&data=&step=99999999999999999999999").step, INT32_MAX);
}

TEST_CASE("links and scene files bring every input back bit for bit") {
  for (const Subject& subject : catalogue()) {
    for (const Case& test : suite_of(subject.problem).cases()) {
      INFO(test.name);
      CHECK(same_link_bits(unpack_input(pack_input(test.input), subject.problem, most_items), test.input));
      CHECK(same_link_bits(read_link(write_link({test.input})).input, test.input));
    }
  }
  Input labelled = read_rows("10.5 50.25\n-3 48\n");
  labelled.set_label(1, "Brest & <é>");
  labelled.set_geographic(true);
  const Scene scene = busy_scene(labelled);
  CHECK(read_link(write_link(scene)) == scene);
  CHECK(read_scene_file(scene_file(scene)) == scene);
}

TEST_CASE("in a link, short input stays readable and 100 points placed by hand fit in 800 characters") {
  CHECK(write_link({read_rows("0 0\n4 1.5\n")}).ends_with("&data=0,0;4,1.5"));
  for (const Problem problem : {Problem::hull2d, Problem::hull3d}) {
    Random random(5);
    Input input(problem);
    std::vector<double> row(problem == Problem::hull2d ? 2 : 3);
    while (input.size() < 100) {
      for (double& value : row) value = (random.below(5000) - 2500.0) / 1000;
      input.add(plain_shape, row);
    }
    CHECK_LT(write_link({input, {}, "chan", {}, 1234}).size(), 800);
  }
}

TEST_CASE("every cut of a written link is refused") {
  Scene generated = busy_scene(generate({"disk", 25, 5, 123}));
  generated.recipe = {"disk", 25, 5, 123};
  for (const Scene& scene :
       {busy_scene(read_rows("0 0\n4 1\n2 55\n")), busy_scene(generate({"disk", 12})), generated}) {
    const std::string link = write_link(scene);
    for (std::size_t length = 0; length < link.size(); ++length) {
      CHECK_THROWS_AS(read_link(link.substr(0, length)), InputError);
    }
  }
}

TEST_CASE("a changed character in a link never gives different data in silence") {
  for (const Input& input : {read_rows("0 0\n4 1\n2 55\n"), generate({"disk", 12})}) {
    const std::string link = write_link({input});
    for (std::size_t at = link.find("check=") + 6; at < link.size(); ++at) {
      std::string changed = link;
      changed[at] = changed[at] == '7' ? '8' : '7';
      CHECK_THROWS_AS(read_link(changed), InputError);
    }
  }
}

TEST_CASE("links survive percent-encoding and HTML escaping, and take added fields") {
  const Scene scene = busy_scene(read_rows("0 0\n4 1\n2 5\n"));
  const std::string link = write_link(scene);
  CHECK(read_link(replaced_all(link, '&', "&amp;")) == scene);
  CHECK(read_link(replaced_all(link, '&', "&amp;amp;")) == scene);
  CHECK(read_link(replaced_all(replaced_all(link, ',', "%2C"), ';', "%253B")) == scene);
  CHECK(read_link("#" + percent_encoded(link)) == scene);
  CHECK(read_link(percent_encoded(percent_encoded("#" + link))) == scene);
  CHECK_EQ(read_link(link + "&step=2").step, 2);
}

TEST_CASE("a bad link says what is wrong") {
  const auto fault = [](const std::string& link) -> std::string {
    try {
      read_link(link);
    } catch (const InputError& error) {
      return error.what();
    }
    return "none";
  };
  for (const auto& test : std::initializer_list<std::pair<std::string, const char*>>{
           {"#v=2&data=0,0", "needs a newer Hullscope"},
           {"#data=0,0", "no v=1"},
           {"#v=1&problem=hull2d", "no data=, z= or generate="},
           {"#v=1&data=0,0&generate=disk", "more than one way"},
           {"#v=1&data=0,0;1,x", "row 2: \"x\" is not a number"},
           {"#v=1&data=0,0;1,nan", "row 2 (item 1): number 2 is NaN"},
           {"#v=1&problem=hull4d&data=0,0", "no problem \"hull4d\""},
           {"#v=1&generate=disk&n=1000001", "limit of 1,000,000"},
           {"#v=1&problem=hull2d&z=e_____w", "past the limit of 100,000"},
           {"#v=1&data=0,0&step=-1", "step= must be"},
           {"#v=1&data=0,0&view=0,0,0,1", "view= must be"},
           {"#v=1&data=0,0&loop=9-3", "loop= must be"},
           {std::string(longest_link + 1, '1'), "past the limit of 2,000,000 characters"}}) {
    CHECK_MESSAGE(fault(test.first).find(test.second) != std::string::npos, fault(test.first));
  }
  CHECK_THROWS_WITH_AS(write_link({generate({"grid", most_link_items + 1})}), doctest::Contains("scene file"),
                       InputError);
}

}  // namespace hullscope::testing
