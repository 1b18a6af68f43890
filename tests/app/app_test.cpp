// The page's state and commands, with no display.
#include <doctest/doctest.h>

#include "app/commands.hpp"
#include "app/layout.hpp"
#include "io/errors.hpp"
#include "io/rows.hpp"

namespace hullscope::testing {
namespace {

void press_key(App& app, std::string_view key) {
  const Command* command = command_for_key(app, key);
  REQUIRE(command != nullptr);
  run_command(app, *command);
}

void drag_pointer(App& app, Pixel from, Pixel to) {
  app.gestures.press({0, from});
  app.gestures.move({0, to});
  app.gestures.release({0, to});
}

Pixel pixel_of(const App& app, Spot spot) { return app.session.camera().project(spot).pixel(); }

}  // namespace

TEST_CASE("Play reaches the end, and shows only steps of the chosen detail") {
  Session session;
  session.player.detail = 1;
  session.player.play();
  std::size_t shown = 0;
  for (int frame = 0; frame < 10'000 && session.moving(); ++frame) {
    const std::size_t before = session.player.step();
    session.tick(0.1);
    CHECK_LE(session.step().depth, 1);
    shown += session.player.step() != before ? 1 : 0;
  }
  CHECK_GT(shown, 20);
  CHECK_EQ(session.player.step(), session.player.last());
  CHECK_FALSE(session.tick(0.1));
}

TEST_CASE("a caption stays through edits and algorithms, goes with its input, and comes back with undo") {
  App app;
  Session& session = app.session;
  session.open_link("v=1&data=0,0;4,0;0,4&caption=Mine");
  lay_out(app, {1200, 800});
  session.choose_algorithm("graham");
  drag_pointer(app, pixel_of(app, {4, 0}), pixel_of(app, {3, 1}));
  CHECK_LT(session.input()[1].values[0], 4);
  CHECK_EQ(session.presentation.caption, "Mine");
  session.generate({"disk", 9});
  CHECK_EQ(session.snapshot().presentation.caption, "");
  session.undo();
  CHECK_EQ(session.presentation.caption, "Mine");
  session.choose_problem(Problem::hull3d);
  CHECK_EQ(session.presentation.caption, "");
}

TEST_CASE("a step is eased unless motion is reduced") {
  Session session;
  session.seek(5, true);
  session.tick(0.1);
  CHECK((session.player.progress() > 0 && session.player.progress() < 1));
  session.player.reduced_motion = true;
  session.seek(6, true);
  CHECK_FALSE(session.moving());
}

TEST_CASE("an edit is one step of undo, however long the drag, and a cancelled one is none") {
  App app;
  app.session.open_link("v=1&algorithm=jarvis&data=0,0;4,0;4,4;1,3", false);
  const Scene before = app.session.snapshot();
  app.gestures.press({0, pixel_of(app, {1, 3})});
  app.gestures.move({0, pixel_of(app, {3, 1})});
  CHECK_EQ(std::get<Hull2>(*app.session.outcome().result).vertices.size(), 3);
  app.gestures.cancel();
  CHECK(app.session.snapshot() == before);
  CHECK_FALSE(app.session.history().can_undo());

  drag_pointer(app, pixel_of(app, {1, 3}), pixel_of(app, {3, 1}));
  CHECK_EQ(write_rows(app.session.input()), "0 0\n4 0\n4 4\n3 1\n");
  const Scene after = app.session.snapshot();
  press_key(app, "Mod+z");
  CHECK(app.session.snapshot() == before);
  press_key(app, "Mod+y");
  CHECK(app.session.snapshot() == after);
}

TEST_CASE("every tool of every problem adds an item that the keyboard can move and delete") {
  for (const Subject& subject : catalogue()) {
    for (std::size_t tool = 0; tool < subject.tools.size(); ++tool) {
      INFO(std::string(subject.tools[tool].label));
      App app;
      app.session.choose_problem(subject.problem);
      const Input before = app.session.input();
      app.gestures.choose_tool(tool);
      press_key(app, "i");
      REQUIRE_EQ(app.session.input().size(), before.size() + 1);
      for (const std::string_view key : {"d", "w"}) {
        const Input unmoved = app.session.input();
        press_key(app, key);
        CHECK(app.session.input() != unmoved);
        CHECK_EQ(app.session.outcome().error, "");
        press_key(app, "h");
      }
      const Scene scene = app.session.snapshot();
      CHECK(read_link(write_link(scene)) == scene);
      press_key(app, "Delete");
      CHECK(app.session.input() == before);
    }
  }
}

TEST_CASE("a dragged item follows the pointer, beside a side pane too, and a shape is held by its inside") {
  for (const char* link : {"v=1&algorithm=dynamic&data=0,0;4,1;2,5;5,5",
                           "v=1&problem=objects&algorithm=jarvis&data=0,0,1;4,1,2"}) {
    App app;
    app.session.open_link(link);
    const Index count = app.session.input().size();
    const Pixel from = pixel_of(app, {4, 1});
    app.gestures.press({0, from});
    for (const float by : {5.0F, 10.0F}) app.gestures.move({0, from + Pixel{by, 0}});
    app.gestures.release({0, from});
    REQUIRE_EQ(app.session.input().size(), count);
    const auto moved = app.session.input()[1].values;
    CHECK_LT((pixel_of(app, {moved[0], moved[1]}) - from - Pixel{10, 0}).length(), 2);
  }
}

TEST_CASE("a mode that replaces the input or the algorithm says so") {
  Session session;
  session.open_link("v=1&generate=disk&n=300");
  session.choose_mode(mode_named("predict"));
  CHECK(session.notice.message.starts_with("Predict takes at most 100 items"));
  session.choose_algorithm("quickhull");
  CHECK(session.notice.message.starts_with("Predict is not offered"));
  session.choose_mode(mode_named("predict"));
  CHECK(session.notice.message.starts_with("Quickhull cannot do this"));
}

TEST_CASE("items can be placed at any scale") {
  for (const char* link :
       {"v=1&data=0,0;1.7e308,0;0,-1.7e308", "v=1&data=0,0;4e-320,0;0,4e-320", "v=1&data=", "v=1&data=5,5"}) {
    App app;
    app.session.open_link(link);
    const Index before = app.session.input().size();
    drag_pointer(app, {880, 80}, {880, 80});
    CHECK_EQ(app.session.input().size(), before + 1);
    CHECK_EQ(app.session.outcome().error, "");
    CHECK_EQ(std::get<Hull2>(*app.session.outcome().result).vertices.size(), before + 1);
  }
}

TEST_CASE("a refused scene changes nothing, and a locked one cannot be edited") {
  App app;
  app.session.open_link("v=1&data=0,0;4,0;4,4&locked=1");
  const Scene before = app.session.snapshot();
  app.session.open_link("v=1&data=1,1&colour=red");
  CHECK_NE(app.session.refusal.message.find("no option \"colour\""), std::string::npos);
  drag_pointer(app, {100, 100}, {100, 100});
  for (const std::string_view id : {"add", "delete", "undo", "problem"})
    run_command(app, command_named(id), 1);
  CHECK(app.session.snapshot() == before);
}

TEST_CASE("controls stay on screen and apart, from a phone to a projector") {
  for (const char* link :
       {"v=1&generate=disk", "v=1&generate=ball&code=1", "v=1&generate=disk&embed=1&code=1"}) {
    App app;
    app.session.open_link(link);
    for (const Screen screen :
         {Screen{320, 520}, Screen{360, 640, 3, true}, Screen{700, 520}, Screen{844, 390, 3, true},
          Screen{768, 1024, 2, true}, Screen{1024, 768}, Screen{1280, 620}, Screen{1920, 1080}}) {
      INFO(std::string(link), " at ", screen.width, " by ", screen.height);
      const Layout layout = lay_out(app, screen);
      CHECK_GE(layout.picture.height, 60);
      for (const Placement& a : layout.controls) {
        CHECK((a.box.x >= 0 && a.box.right() <= screen.width && a.box.bottom() <= screen.height &&
               a.box.width >= 24));
        const auto collides = [&](const Placement& b) { return &a != &b && a.box.grown(-1).overlaps(b.box); };
        CHECK(std::none_of(layout.controls.begin(), layout.controls.end(), collides));
      }
    }
  }
}

}  // namespace hullscope::testing
