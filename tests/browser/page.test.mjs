// The full page, with real clicks and keys, checked by its state and its pixels.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { colours, command, count, needsShared, sharedFile, site, useBrowser } from "./harness.mjs";

const world = useBrowser();
const square = "#v=1&algorithm=monotone&data=0,0;4,0;4,4;0,4;2,1";

test("the page is within 800 KB gzipped, with all algorithms in", () => {
  const size = gzipSync(readFileSync(join(site, "hullscope.html"))).length;
  assert.ok(size <= 800_000, `${size} bytes`);
});

test("a new user plays Chan's algorithm to its end with one key", async (t) => {
  const ui = await world.open(t, "", { reducedMotion: "no-preference" });
  assert.equal((await ui.state()).algorithm, "chan");
  assert.equal(count(await ui.pixels(), colours.confirmed), 0);
  await ui.tab.keyboard.press("Space");
  await ui.until(() => hullscope.state().step > 0);
  await ui.control("speed").selectOption("32×");
  await ui.finished();
  const state = await ui.state();
  assert.equal(state.playing, false);
  const expected = JSON.parse(
    command(["solve", "-", "--json"], command(["generate", "clusters", "-n", "48", "--seed", "5"])),
  );
  assert.deepEqual(state.result.vertices, expected.vertices);
  await ui.seek(state.step);
  assert.ok(count(await ui.pixels(), colours.confirmed) > 2000);
});

test("the transport steps, skips phases and scrubs, by pointer and by key", async (t) => {
  const ui = await world.open(t);
  const step = async () => (await ui.state()).step;
  for (let i = 0; i < 3; i++) await ui.click("forward");
  await ui.click("back");
  assert.equal(await step(), 2);
  await ui.click("phase-forward");
  assert.match((await ui.state()).narration, /guess was too small/);
  await ui.tab.keyboard.press("Shift+ArrowLeft");
  assert.equal(await step(), 2);
  await ui.tab.keyboard.press("ArrowRight");
  await ui.tab.keyboard.press("ArrowRight");
  assert.equal(await step(), 4);
  assert.ok(count(await ui.pixels(), colours.current) > 100);

  const { steps } = await ui.state();
  const bar = await ui.control("timeline").boundingBox();
  await ui.drag([bar.x + 10, bar.y + bar.height / 2], [bar.x + bar.width / 2, bar.y + bar.height / 2]);
  assert.ok(Math.abs((await step()) - steps / 2) < steps / 50);
  await ui.click("last");
  assert.equal(await step(), steps - 1);
  await ui.tab.keyboard.press("Home");
  assert.equal(await step(), 0);
});

test("points are added, dragged and deleted with the result following, and all is undone", async (t) => {
  const ui = await world.open(t, square);
  const corners = async () => (await ui.state()).result.vertices;
  const outside = await ui.at(0.9, 0.5);
  const inside = await ui.at(0.5, 0.4);
  await ui.tab.mouse.click(...outside);
  assert.deepEqual(await corners(), [0, 1, 5, 2, 3]);
  await ui.tab.mouse.down();
  await ui.tab.mouse.move(...inside, { steps: 2 });
  await ui.until(() => hullscope.state().result.vertices.length === 4);
  await ui.tab.mouse.up();
  await ui.tab.mouse.click(...inside, { button: "right" });
  assert.equal((await ui.state()).n, 5);
  await ui.click("undo");
  await ui.tab.keyboard.press("Control+z");
  assert.deepEqual(await corners(), [0, 1, 5, 2, 3]);
  await ui.click("redo");
  assert.deepEqual([(await ui.state()).n, await corners()], [6, [0, 1, 2, 3]]);
});

test("a segment is drawn by dragging, and its end is moved", async (t) => {
  const ui = await world.open(t, "#v=1&algorithm=divide&data=0,0,10,0;0,4,1,4");
  const owners = async () => (await ui.state()).result.pieces.map(({ index }) => index);
  await ui.drag(await ui.at(0.4, 0.4), await ui.at(0.7, 0.3));
  assert.deepEqual(await owners(), [1, 0, 2, 0]);
  await ui.drag(await ui.at(0.7, 0.3), await ui.at(0.99, 0.3));
  assert.deepEqual(await owners(), [1, 0, 2]);
});

test("the view pans, zooms and fits, and orbits in space", async (t) => {
  const ui = await world.open(t, `${square}&step=99`);
  const fitted = await ui.pixels();
  await ui.drag(await ui.at(0.1, 0.5), await ui.at(0.2, 0.6));
  await ui.tab.mouse.wheel(0, 300);
  await ui.until(() => Number(hullscope.link().match(/view=[^,]+,[^,]+,([^,]+)/)?.[1]) > 2.1);
  assert.ok(count(await ui.pixels(), colours.confirmed) < 0.9 * count(fitted, colours.confirmed));
  await ui.click("fit");
  assert.ok((await ui.pixels()).data.equals(fitted.data));

  await ui.load("#v=1&algorithm=gift-wrap&generate=ball&n=30&step=99999");
  const front = await ui.pixels();
  await ui.drag(await ui.at(0.05, 0.5), await ui.at(0.2, 0.5));
  assert.ok(!(await ui.pixels()).data.equals(front.data));
  await ui.tab.mouse.click(...(await ui.at(0.9, 0.5)));
  assert.ok((await ui.state()).result.vertices.includes(30));
});

test("dropped rows of real data give their area and volume", needsShared, async (t) => {
  const ui = await world.open(t);
  const lines = (name) =>
    readFileSync(sharedFile(name), "utf8")
      .split("\n")
      .map((line) => line.trim().split(/\s+/));
  const drills = lines("pcb442.tsp").filter((row) => row.length === 3 && /^\d+$/.test(row[0]));
  await ui.drop("drills.txt", drills.map((row) => row.slice(1).join(" ")).join("\n"));
  await ui.until(() => hullscope.state().n === 442);
  await ui.click("forward");
  assert.deepEqual([(await ui.state()).step, (await ui.state()).result.area], [1, 10359250]);
  await ui.drop(
    "cross.txt",
    lines("cross.off")
      .slice(3, 43)
      .map((row) => row.join(" "))
      .join("\n"),
  );
  await ui.until(() => hullscope.state().problem === "hull3d");
  assert.ok(Math.abs((await ui.state()).result.volume - 0.136) < 1e-9);
});

test("rows are pasted, typed and opened, and bad ones leave the scene as it was", async (t) => {
  const ui = await world.open(t, square, { permissions: ["clipboard-read", "clipboard-write"] });
  await ui.tab.evaluate(() => navigator.clipboard.writeText("0 0 2 2\n0 2 2 0\n"));
  await ui.tab.keyboard.press("Control+v");
  await ui.until(() => hullscope.state().problem === "envelope");

  await ui.click("data");
  const rows = ui.tab.getByLabel("Input, one item");
  await rows.fill("0 0 1 1\n0 1 1 oops\n");
  await ui.press("Apply");
  await ui.tab.locator("dialog .problem", { hasText: /line 2.*oops/ }).waitFor();
  assert.match(await rows.inputValue(), /oops/);
  assert.equal((await ui.state()).result.pieces.length, 2);

  const [chooser] = await Promise.all([ui.tab.waitForEvent("filechooser"), ui.press("Open a file…")]);
  await chooser.setFiles({
    name: "three.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("0 0\n1 0\n0 1\n"),
  });
  await ui.until(() => hullscope.state().result.area === 0.5);
  await ui.drop("bad.txt", "1 2\n3 nan\n");
  await ui.tab
    .getByRole("alert")
    .filter({ hasText: /bad\.txt.*line 2.*NaN/ })
    .waitFor();
  assert.equal((await ui.state()).n, 3);
});

test("rows that were typed and not applied outlast the dialog, until they are discarded", async (t) => {
  const ui = await world.open(t, "#v=1&data=0,0;1,0;0,1");
  const rows = ui.tab.getByLabel("Input, one item");
  await ui.click("data");
  const applied = await rows.inputValue();
  await rows.fill("5 6\n7");
  await ui.press("Close");
  await ui.click("data");
  assert.equal(await rows.inputValue(), "5 6\n7");
  await ui.press("Discard the edit");
  assert.equal(await rows.inputValue(), applied);
});

test("the menus reach every algorithm, and a generated input is the command's, bit for bit", async (t) => {
  const ui = await world.open(t);
  const entries = JSON.parse(command(["list", "--json"]));
  for (const [position, problem] of [...new Set(entries.map((entry) => entry.problem))].entries()) {
    await ui.control("problem").selectOption({ index: position });
    for (const [index, { algorithm }] of entries.filter((entry) => entry.problem === problem).entries()) {
      await ui.control("algorithm").selectOption({ index });
      await ui.until((name) => hullscope.state().algorithm === name, algorithm);
      assert.equal((await ui.state()).problem, problem);
    }
    await ui.click("generate");
    const names = await ui.tab
      .getByLabel("Shape")
      .evaluate((menu) => [...menu.options].map(({ value }) => value));
    await ui.press("Close");
    for (const name of names) {
      await ui.load(`v=1&problem=${problem}&algorithm=auto&generate=${name}&n=21&seed=9`);
      await ui.control("data").dispatchEvent("click");
      const rows = await ui.tab.locator("dialog[open] textarea").first().inputValue();
      assert.equal(rows, command(["generate", name, "-n", "21", "--seed", "9", "--problem", problem]));
      await ui.tab.keyboard.press("Escape");
    }
  }
  await ui.control("problem").selectOption({ index: 0 });
  await ui.click("generate");
  await ui.tab.getByLabel("Shape").selectOption("disk");
  await ui.tab.getByLabel("Result size").fill("7");
  await ui.tab.keyboard.press("Enter");
  await ui.until(() => hullscope.state().result.vertices.length === 7);
});

test("it is sharp at any pixel ratio, follows the theme, and draws nothing while idle", async (t) => {
  const ui = await world.open(t, square, {
    deviceScaleFactor: 1.5,
    colorScheme: "dark",
    viewport: { width: 800, height: 600 },
  });
  assert.deepEqual(
    await ui.tab.locator("canvas").evaluate(({ width, height }) => [width, height]),
    [1200, 900],
  );
  const dark = await ui.pixels();
  assert.ok(count(dark, colours.darkPaper) > 0.9 * dark.width * dark.height);
  await ui.click("theme");
  assert.equal(count(await ui.pixels(), colours.darkPaper) > 1000, false);

  const drawsIn20Frames = () =>
    ui.tab.evaluate(async () => {
      let draws = 0;
      const { clear } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.clear = function (...parts) {
        draws++;
        clear.apply(this, parts);
      };
      for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
      WebGL2RenderingContext.prototype.clear = clear;
      return draws;
    });
  assert.equal(await drawsIn20Frames(), 0);
  await ui.load("#v=1&generate=disk&n=20&speed=32&loop=1");
  await ui.click("play");
  assert.ok((await drawsIn20Frames()) > 0);
});
