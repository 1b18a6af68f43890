// Use without a mouse, without sight, and without WebGL.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { colours, count, require, useBrowser } from "./harness.mjs";

const square = "#v=1&algorithm=jarvis&data=0,0;4,0;4,4;0,4";

async function assertNoViolation(tab, where) {
  await tab.evaluate(require("axe-core").source);
  const { violations } = await tab.evaluate(() => axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${where}: ${id} at ${nodes.map((node) => node.target)}`),
    [],
  );
}

async function tabTo(ui, name) {
  for (let presses = 0; presses < 60; presses++) {
    await ui.tab.keyboard.press("Tab");
    const focused = await ui.tab.evaluate(
      () => document.activeElement.getAttribute("aria-label") ?? document.activeElement.textContent,
    );
    if (focused.startsWith(name)) return;
  }
  assert.fail(`Tab never reaches ${name}`);
}

describe("with WebGL", () => {
  const world = useBrowser();

  test("axe-core finds no violation in the page, its dialogs, a message or an embed", async (t) => {
    const ui = await world.open(t, "#v=1&algorithm=divide&data=0,0,1,1;0,1,1,0");
    await assertNoViolation(ui.tab, "page");
    for (const id of ["options", "gallery", "generate", "data", "export", "share", "help"]) {
      await ui.click(id);
      await assertNoViolation(ui.tab, id);
      await ui.tab.keyboard.press("Escape");
      await ui.click("theme");
    }
    await ui.load(`${square}&embed=1&theme=dark&caption=A%20square`);
    await ui.load("#v=1");
    await assertNoViolation(ui.tab, "embed with a message");
  });

  test("a lesson is chosen, edited and completed by keyboard alone, and is told in text", async (t) => {
    const ui = await world.open(t, square);
    const keys = async (...names) => {
      for (const name of names) await ui.tab.keyboard.press(name);
    };
    await tabTo(ui, "Algorithm");
    await keys("ArrowDown");
    assert.notEqual((await ui.state()).algorithm, "jarvis");
    await tabTo(ui, "Stage");
    assert.equal(await ui.tab.evaluate(() => getComputedStyle(document.activeElement).outlineStyle), "solid");
    await keys("i", ...Array(6).fill("Shift+D"));
    assert.deepEqual((await ui.state()).result.vertices, [0, 1, 4, 2, 3]);
    assert.match(await ui.tab.getByRole("status").textContent(), /^p₄: point/);
    await keys("n", "Delete");
    assert.equal((await ui.state()).n, 4);

    await keys("Home");
    for (let { step, steps } = await ui.state(); step < steps - 1; step++) await keys("ArrowRight");
    const state = await ui.state();
    assert.equal(state.step, state.steps - 1);
    assert.equal(await ui.tab.locator(".narration[aria-live=polite]").textContent(), state.narration);
    assert.match(await ui.tab.locator("li[aria-current]").textContent(), /^return/);
    assert.match(
      await ui.tab.locator(".details").textContent(),
      new RegExp(`vertices: ${state.result.vertices.join(" ")}`),
    );

    await tabTo(ui, "Data");
    await keys("Enter", "Tab", "Control+End");
    await ui.tab.keyboard.type("9 99");
    await keys("Backspace", "Tab", "Enter");
    await ui.until(() => hullscope.link().endsWith(";9,9"));
  });

  test("a lesson is edited, pinched and completed by touch alone, on a phone", async (t) => {
    const ui = await world.open(t, square, {
      viewport: { width: 360, height: 700 },
      hasTouch: true,
      isMobile: true,
    });
    const cdp = await ui.tab.context().newCDPSession(ui.tab);
    const swipe = async (...moments) => {
      for (const [i, places] of moments.entries()) {
        const touchPoints = places.map(([x, y], id) => ({ x, y, id }));
        await cdp.send("Input.dispatchTouchEvent", {
          type: i === 0 ? "touchStart" : "touchMove",
          touchPoints,
        });
      }
      await cdp.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await swipe(
      [await ui.at(0.2, 0.5), await ui.at(0.8, 0.5)],
      [await ui.at(0.35, 0.5), await ui.at(0.65, 0.5)],
    );
    await ui.until(() => Number(hullscope.link().match(/view=[^,]+,[^,]+,([^,]+)/)?.[1]) > 3.5);
    await ui.tab.touchscreen.tap(...(await ui.at(0.5, 0.5)));
    await ui.until(() => hullscope.state().n === 5);
    await swipe([await ui.at(0.5, 0.5)], [await ui.at(0.7, 0.5)], [await ui.at(0.9, 0.5)]);
    await ui.until(() => hullscope.state().result.vertices.length === 5);

    await ui.control("play").tap();
    await ui.control("play").tap();
    for (let taps = 0; (await ui.state()).step < (await ui.state()).steps - 1; taps++) {
      assert.ok(taps < 30);
      await ui.control("phase-forward").tap();
    }
    assert.ok(count(await ui.pixels(), colours.confirmed) > 500);
    for (const control of await ui.tab.locator("[data-command]:visible").all()) {
      const { width, height } = await control.boundingBox();
      assert.ok(width >= 40 && height >= 44, await control.getAttribute("data-command"));
    }
  });

  test("reduced motion stops autoplay", async (t) => {
    const ui = await world.open(t, `${square}&autoplay=1`);
    assert.equal((await ui.state()).playing, false);
  });
});

describe("without WebGL", () => {
  const world = useBrowser(["--disable-3d-apis"]);

  test("the page says so, and shows the steps as SVG", async (t) => {
    const ui = await world.open(t, square);
    assert.ok(await ui.tab.getByText("WebGL 2 is not available").isVisible());
    await ui.press("Last step");
    assert.ok(await ui.tab.locator(".narration", { hasText: "4 corners" }).isVisible());
    assert.ok(count(await ui.pixels(), colours.confirmed) > 1000);
    await ui.tab.mouse.click(...(await ui.at(0.9, 0.5)));
    assert.equal((await ui.state()).result.vertices.length, 5);
    await assertNoViolation(ui.tab, "SVG");
  });
});
