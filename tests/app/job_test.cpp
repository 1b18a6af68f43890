// Long work: how it is put off, how it crosses to a worker and back, and how large inputs are drawn.
#include <doctest/doctest.h>

#include "app/exports.hpp"
#include "app/session.hpp"
#include "io/rows.hpp"

namespace hullscope::testing {
namespace {

template <class T>
T sent_across(T original) {
  T copy;
  Archive out(original, false);
  Archive in(copy, true);
  while (!out.finished()) {
    const std::string chunk = out.write_chunk();
    CHECK_LE(chunk.size(), 3 << 20);
    in.read_chunk(chunk);
  }
  CHECK(in.finished());
  return copy;
}

double racing_clock() {
  static double now = 0;
  return now += 1;
}

std::size_t drawing_cost(const Still& still) {
  std::size_t cost = 0;
  for (const Mark& mark : still.frame) cost += mark.form == Form::none ? 0 : 1 + mark.spot_count;
  return cost;
}

}  // namespace

TEST_CASE("a job done by a worker gives the page that it gives on the spot") {
  for (const char* link :
       {"v=1&generate=disk&n=300&step=900", "v=1&generate=ball&n=40&step=50&caption=x",
        "v=1&problem=envelope&generate=segments&n=30&side=lower&step=20",
        "v=1&problem=objects&data=0,0,1;3,1,2;1,4,0&step=4", "v=1&generate=disk&n=150000&algorithm=auto"}) {
    INFO(std::string(link));
    Session direct;
    direct.open_link(link);
    Session remote;
    remote.clock = racing_clock;
    remote.open_link(link);
    REQUIRE(remote.pending() != nullptr);
    CHECK_EQ(remote.input().size(), 48);
    remote.finish_pending(sent_across(perform(sent_across(*remote.pending()))));
    CHECK(remote.snapshot() == direct.snapshot());
    CHECK(remote.outcome().result == direct.outcome().result);
    CHECK(remote.timeline().readings(remote.player.step()) ==
          direct.timeline().readings(direct.player.step()));
    const std::size_t step = direct.player.step();
    CHECK((write_export(remote, "svg", step, 400, 300) == write_export(direct, "svg", step, 400, 300)));
  }
}

TEST_CASE("cancelling a job keeps the scene, and takes back the edit that asked for it") {
  Session session;
  session.clock = racing_clock;
  session.seek(7, false);
  const Scene before = session.snapshot();
  Input edited = before.input;
  edited.add({9, 9});
  session.preview_edit(edited);
  session.commit_edit({Edit::Kind::add, 48});
  REQUIRE(session.pending() != nullptr);
  session.cancel_pending();
  CHECK(session.snapshot() == before);
  CHECK(session.outcome().result.has_value());
  CHECK_FALSE(session.history().can_undo());
}

TEST_CASE("running out of memory gives a message and keeps the input") {
  const Scene scene{generate({"disk", 100})};
  const Outcome outcome = run_scene(scene, [](std::uint64_t) { throw std::bad_alloc(); });
  CHECK_NE(outcome.error.find("not enough memory"), std::string::npos);
  CHECK_EQ(outcome.timeline.input_size(), 100);
}

TEST_CASE("a large input is a crowd whose looks follow the run, and no step costs much to draw") {
  Session session;
  session.open_link("v=1&algorithm=chan&generate=disk&n=40000&h=12");
  const Timeline& timeline = session.timeline();
  REQUIRE(timeline.crowd() != nullptr);
  CHECK_EQ(timeline.crowd()->dots.size(), 40'000);
  CHECK(timeline.abridged());
  bool grouped = false;
  for (std::size_t step = 0; step < timeline.size(); step += timeline.size() / 20 + 1) {
    CHECK_LE(drawing_cost(still_at(timeline, step)), 80'000);
    grouped = grouped || style_of(timeline.crowd_looks(step)[100]).role == Role::group;
  }
  CHECK(grouped);
  const std::vector<LookId> last = timeline.crowd_looks(timeline.size() - 1);
  CHECK_EQ(std::count(last.begin(), last.end(), look_id(Role::confirmed)), 12);
  for (const Index corner : std::get<Hull2>(*session.outcome().result).vertices)
    CHECK_EQ(last[corner], look_id(Role::confirmed));
}

TEST_CASE("thousands of marked items share one backdrop through the run, with each step's looks") {
  Session session;
  session.open_link("v=1&algorithm=quickhull&generate=disk&n=5000");
  const Timeline& timeline = session.timeline();
  for (const std::size_t step : {std::size_t{0}, timeline.size() / 2, timeline.size() - 1}) {
    const Still still = still_at(timeline, step);
    REQUIRE_FALSE(still.backdrops.empty());
    CHECK_EQ(still.backdrops[0].crowd, timeline.item_crowd());
    CHECK_LE(drawing_cost(still), 10'000);
    const Frame frame = timeline.frame_at(step);
    std::size_t wrong = 0;
    for (const Crowd::Vertex& dot : still.backdrops[0].crowd->dots)
      wrong += (*still.backdrops[0].looks)[dot.member] != look_id(frame[dot.member].style) ? 1 : 0;
    CHECK_EQ(wrong, 0);
  }
  CHECK_EQ(timeline.item_crowd()->dots.size(), 5000);
}

TEST_CASE("one folded phase at a time is unfolded, a link holds it, and another run forgets it") {
  Session session;
  session.open_link("v=1&algorithm=jarvis&generate=disk&n=13000&h=5&step=2");
  const std::size_t outline = session.timeline().size();
  REQUIRE(session.can_unfold());
  session.unfold();
  CHECK_EQ(session.player.step(), 3);
  CHECK_EQ(session.timeline().breadcrumb(3), "Edge 1");
  CHECK_EQ(session.timeline().size(), outline + 12'999);
  CHECK_FALSE(session.can_unfold());

  session.seek(session.player.after_phase() + 1, false);
  REQUIRE(session.can_unfold());
  session.unfold();
  CHECK_EQ(session.player.step(), 5);
  CHECK_EQ(session.timeline().breadcrumb(5), "Edge 2");
  CHECK_EQ(session.timeline().size(), outline + 12'999);

  Session other;
  other.open_link(write_link(session.snapshot()));
  CHECK(other.snapshot() == session.snapshot());
  CHECK_EQ(other.narration(), session.narration());
  other.choose_algorithm("quickhull");
  CHECK(other.scene().unfolded.empty());
  other.open_link("v=1&data=0,0&unfold=3");
  CHECK_NE(other.refusal.message.find("step:depth"), std::string::npos);
}

TEST_CASE("rows offered for editing read back with their labels and their globe") {
  Session session;
  session.open_file("name,lat,lon\n\"A \"\"B\"\", C\",50,10.5\n,51,11\n12,52,9\n", "places.csv");
  const Input input = session.input();
  REQUIRE(input.geographic());
  session.open_file(write_export(session, "rows", 0, 0, 0), "The rows");
  CHECK_EQ(session.refusal.message, "");
  CHECK(session.input() == input);
}

}  // namespace hullscope::testing
