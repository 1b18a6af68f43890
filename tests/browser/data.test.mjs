// Files in, figures out, and inputs large enough for a worker and the GPU.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  colours,
  command,
  count,
  driver,
  needsShared,
  require,
  serve,
  sharedFile,
  site,
  useBrowser,
} from "./harness.mjs";

const world = useBrowser();
const idle = (ui) => ui.until(() => !hullscope.state().busy);

test("every shared file gives its expected value", needsShared, async (t) => {
  const ui = await world.open(t, "#v=1&algorithm=auto&data=0,0", { viewport: { width: 700, height: 540 } });
  for (const [name, { problem, n, ...measures }] of Object.entries(
    JSON.parse(readFileSync(sharedFile("expected.json"))),
  )) {
    await ui.drop(name, readFileSync(sharedFile(name)));
    const [[key, value]] = Object.entries(measures);
    await ui.until(([k, v]) => Math.abs(hullscope.state().result?.[k] / v - 1) < 1e-6, [key, value]);
    const state = await ui.state();
    assert.deepEqual([state.problem, state.n], [problem, n ?? state.n]);
  }
});

test("an ambiguous table is asked about, and labels stay text", async (t) => {
  const ui = await world.open(t);
  await ui.drop("sites.csv", "name;x;y\n<b>北京</b>;1,500;0\nB;0;2\nC;0;0\n");
  await ui.press("A decimal comma");
  await ui.until(() => hullscope.state().result.area === 1.5);
  assert.match(await ui.tab.locator(".details").textContent(), /<b>北京<\/b>: point 1.5/);
  assert.equal(await ui.tab.locator("b").count(), 0);
});

test("the exports are the command's, and the pictures show the step", async (t) => {
  const ui = await world.open(t, "#v=1&algorithm=jarvis&data=0,0;4,0;2,3&step=999");
  const link = await ui.link();
  await ui.click("export");
  assert.equal(String(await ui.download("SVG")), command(["figure", link, "-o", "-"]));
  assert.equal(String(await ui.download("WKT")), command(["solve", link, "--to", "wkt"]));
  assert.match(String(await ui.download("TikZ")), /\\begin\{tikzpicture\}/);
  assert.match(String(await ui.download("Handout to print")), /so it is an edge/);
  const png = require("pngjs").PNG.sync.read(await ui.download("PNG"));
  assert.ok(png.width === 1800 && count(png, colours.confirmed) > 5000);
  const frames = await ui.tab.evaluate(
    async (bytes) => {
      const decoder = new ImageDecoder({ data: Uint8Array.from(bytes), type: "image/gif" });
      await decoder.tracks.ready;
      await decoder.completed;
      return decoder.tracks.selectedTrack.frameCount;
    },
    [...(await ui.download("Animated GIF"))],
  );
  assert.equal(frames, (await ui.state()).steps);
});

test("a million points are solved and drawn, in the plane and in space", async (t) => {
  const ui = await world.open(t, "", { viewport: { width: 700, height: 540 } });
  for (const shape of ["disk", "cube"]) {
    await ui.load(`v=1&algorithm=auto&generate=${shape}&n=1000000&h=20`);
    const { n, result } = await ui.state();
    assert.deepEqual([n, result.vertices.length], [1_000_000, 20]);
    const { data, width, height } = await ui.pixels();
    const middle = 4 * (width * (height >> 1) + (width >> 1));
    assert.ok(data[middle] < 215, `the crowd is missing: ${data[middle]}`);
  }
});

test("a phase that a long run leaves out is unfolded by a click, and the address holds it", async (t) => {
  const link = "#v=1&algorithm=jarvis&generate=disk&n=13000&h=5&step=2";
  const ui = await world.open(t, link, { viewport: { width: 700, height: 540 } });
  await ui.click("unfold");
  await ui.until(() => hullscope.state().steps > 13_000);
  assert.match((await ui.state()).narration, /first guess/);
  assert.match(ui.tab.url(), /&unfold=2:0&step=3&/);
});

const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'";
const hosts = {
  "file://": async () => `file://${site}/hullscope.html`,
  "a strict policy": async () =>
    `${(await serve({ headers: { "content-security-policy": policy } })).origin}/`,
  "a sandbox": async () =>
    `${(await serve({ headers: { "content-security-policy": "sandbox allow-scripts" } })).origin}/`,
};

test("a small input whose run is long goes to the worker, and the scene stays until it ends", async (t) => {
  const ui = await world.open(t, "#v=1&data=0,0;1,0;0,1", { realClock: true });
  const during = await ui.tab.evaluate(() => {
    void hullscope.load("v=1&algorithm=jarvis&generate=circle&n=300");
    return hullscope.state();
  });
  assert.deepEqual([during.busy, during.n], [true, 3]);
  await idle(ui);
  assert.equal((await ui.state()).result.vertices.length, 300);
});

for (const [name, address] of Object.entries(hosts)) {
  test(`long work shows progress and can be cancelled, from ${name}`, async (t) => {
    const tab = await world.tab(t, { viewport: { width: 700, height: 540 } });
    await tab.goto(`${await address()}#v=1&data=0,0;1,0;0,1`);
    const ui = await driver(tab).ready();
    // Billions of tests: only a worker lets the page answer meanwhile.
    await tab.evaluate(() => void hullscope.load("v=1&algorithm=jarvis&generate=circle&n=1000000"));
    await tab.locator(".busy", { hasText: /\d tests/ }).waitFor();
    await ui.press("Cancel");
    await idle(ui);
    assert.equal((await ui.state()).n, 3);
  });
}
