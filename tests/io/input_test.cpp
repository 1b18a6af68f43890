#include <doctest/doctest.h>

#include <cfloat>

#include "io/errors.hpp"
#include "io/reading.hpp"
#include "io/unicode.hpp"

namespace hullscope::testing {
namespace {

std::string rows_fault(std::string_view rows, std::optional<Problem> problem = {}, Index limit = most_items) {
  try {
    read_rows(rows, problem, limit);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

// FNV-1a over the values' bits.
std::string input_hash(const Input& input) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const double value : input.values()) {
    for (const char byte : bytes_of(value)) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
  }
  return text("{:016x}", hash);
}

}  // namespace

TEST_CASE("input: labels stay with their items") {
  Input input = read_rows("0 0\n1 1\n2 2");
  const Input unlabelled = input;
  input.set_label(1, "B");
  input.insert(0, plain_shape, std::vector{9.0, 9.0});
  input.replace(2, std::vector{5.0, 5.0});
  CHECK(input.labels() == std::vector<std::string>{"", "", "B"});
  input.erase(0);
  input.replace(1, std::vector{1.0, 1.0});
  CHECK_EQ(std::string(input.label(1)), "B");
  CHECK(input != unlabelled);
  input.set_label(1, "");
  CHECK(input == unlabelled);
  input.set_label(0, "a\nb\xff");
  CHECK_EQ(std::string(input.label(0)), "a b\ufffd");
}

TEST_CASE("input: rows keep every bit in both layouts") {
  Input input;
  input.add({-0.0, DBL_TRUE_MIN});
  input.add({DBL_MAX, 0.1});
  CHECK_EQ(write_rows(input, RowLayout::link), "-0,5e-324;1.7976931348623157e308,0.1");
  for (const RowLayout layout : {RowLayout::lines, RowLayout::link}) {
    CHECK_EQ(input_hash(read_rows(write_rows(input, layout), {}, most_items, layout)), input_hash(input));
  }
}

TEST_CASE("input: bad rows get their line and cause") {
  CHECK_EQ(rows_fault("1 2\r\n# remark\r\n3"), "line 3 (item 1): found 1 number, but each point is \"x y\"");
  CHECK(rows_fault("1,5 2,5").starts_with("line 1: the row mixes separators"));
  CHECK_EQ(rows_fault("1,,2"), "line 1: number 2 is missing");
  CHECK_EQ(rows_fault("disk 1 2 3", Problem::hull3d), "line 1: the problem hull3d has no shape \"disk\"");
  CHECK_EQ(rows_fault("1 2\n3 4", {}, 1), "line 2: past the limit of 1 items");
}

TEST_CASE("input: numbers and words") {
  CHECK_EQ(grouped(1'002'003), "1,002,003");
  CHECK_EQ(counted(2, "vertex", "vertices"), "2 vertices");
  CHECK_EQ(subscripted("p", 109), "p₁₀₉");
  CHECK_EQ(quote("é\x1b\xff\u202e"), "\"é\\x1b\\xff\\xe2\\x80\\xae\"");
  CHECK_EQ(quote("\xef\xbf\xbf"), "\"\\xef\\xbf\\xbf\"");
  CHECK_EQ(quote(std::string(41, 'a')), '"' + std::string(40, 'a') + "...\"");
  CHECK(parse_double("+1e3") == 1000);
  CHECK(parse_double("9007199254740993") == 0x1p53);
  for (const std::string_view bad : {"", "+-1", "1 ", "0x10", "1e"}) CHECK_FALSE(parse_double(bad));
  for (const std::string_view bad : {"", "-1", "1.0", "18446744073709551616"}) CHECK_FALSE(parse_whole(bad));
  // An overlong form, a surrogate, a value past U+10FFFF, and a cut sequence.
  for (std::string_view bad : {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82"})
    CHECK(take_character(bad) == bad_character);
  CHECK_EQ(shortened("ééé", 3), "ééé");
  CHECK_EQ(shortened("éééé", 3), "éé…");
}

// Links rely on these bits, in every release and on every platform.
TEST_CASE("input: the generators never change") {
  std::string hashes;
  for (const ProblemFormat& format : problem_formats()) {
    for (const Generator& generator : format.generators) {
      Recipe recipe{std::string(generator.name), 100, {}, 7};
      hashes += text("{} {}", generator.name, input_hash(generate(recipe, format.problem)));
      recipe.hull_size = 9;
      if (generator.takes_hull_size) hashes += " " + input_hash(generate(recipe, format.problem));
      hashes += '\n';
    }
  }
  CHECK_EQ(hashes, R"(square f5867b8b6e1de8db 6e22a252f79d6492
disk c2420ed522843349 8d1d2c75dabcc905
circle cbea928f9b29fa30 e4630967318f626e
gaussian 161892a2b1854e0f 1e9ffbbc6cbd8175
grid 820a96384b6ab8be
collinear eee1d81a5d44da38
clusters 2de88a5e48c1094b
near-line efc5e4895342ddec
ball 10e8d4f24352c909 388db574413fd4e7
cube d0e075e906595733 7edfdc5ed9a41ffd
sphere f62fb96cb60fd417 883d1c2f1559933d
gaussian 5547f72979f34d40 cf4cbc7e8cba381c
grid f23a26a44c1f8250
collinear dda60fcd78b7ec4e
coplanar 30d3d3e03d0365bc
cylinder f6472d4ea1b899b1
cone 5b6364651fabd25e
prism a3bc0f7d2ebce171
clusters edf2e91da731a409 2691ec8e9237207b
segments 158f1a2e7c64bc42 5ac425a585972bc9
sticks 247f024d9c2b1ea6
short-segments 5a6245234c2a1c14
segment-grid b2fffb0f0ef40a4e
pencil 28d978e579d33fbe
weave 9e101503a88c83ed
lines b432324930a51522
parabolas 1bb5d3f9bb23ae44
parabola-arcs 7605ba6672750c78
hard-disks b327ae59ea3b883d
overlapping-disks 51e62b06a50184dd
disk-layers 73e78e1fb441adcd
disk-ring e4df41cafd070d27 4b44374b335906cf
most-arcs 8bc416a89df017cc
ellipses dd9916018d4446ba
homothets 2c54f6952cdd72f4
mixed-objects d6e28f7ed9d782c8
)");
}

}  // namespace hullscope::testing
