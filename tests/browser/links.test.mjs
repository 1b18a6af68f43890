// The address, the history, Share, and saved copies.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { command, driver, useBrowser } from "./harness.mjs";

const world = useBrowser();
const triangle = "#v=1&problem=hull2d&algorithm=chan&data=0,0;4,1;2,5;1,1&step=3";
const settled = (ui) => ui.until(() => location.href === hullscope.link());

test("the address holds the state, and reloading restores it to the pixel", async (t) => {
  const ui = await world.open(t, "#v=1&problem=hull3d&algorithm=gift-wrap&generate=ball&n=24&seed=7");
  await ui.tab.mouse.click(...(await ui.at(0.8, 0.3)));
  await ui.seek(40);
  await ui.drag(await ui.at(0.05, 0.5), await ui.at(0.15, 0.6));
  await ui.click("zoom-in");
  await ui.tab.keyboard.press("Escape");
  await settled(ui);
  const [state, link, picture] = [await ui.state(), await ui.link(), await ui.pixels()];
  await ui.tab.reload();
  await ui.ready();
  assert.deepEqual([await ui.state(), await ui.link()], [state, link]);
  assert.ok((await ui.pixels()).data.equals(picture.data));
  assert.deepEqual(JSON.parse(command(["solve", link, "--json"])).facets, state.result.facets);
});

test("back and forward pass through inputs and algorithms, but not through steps", async (t) => {
  const ui = await world.open(t, triangle);
  await ui.click("forward");
  await ui.control("algorithm").selectOption({ index: 0 });
  await ui.click("forward");
  await settled(ui);
  const other = (await ui.state()).algorithm;
  await ui.tab.goBack();
  await ui.until(() => hullscope.state().algorithm === "chan");
  assert.equal((await ui.state()).step, 4);
  await ui.tab.goForward();
  await ui.until((name) => hullscope.state().algorithm === name, other);
  assert.equal((await ui.state()).step, 1);
});

test("a cut, mangled or future link gets a message, stays in the address, and leaves a usable page", async (t) => {
  const whole = command(["link", "-", "--base", `${world.origin}/`], "0 0\n4 1\n2 55\n").trim();
  const cut = whole.slice(whole.indexOf("#"), -1);
  const ui = await world.open(t, cut);
  assert.match((await ui.state()).error, /cut or changed/);
  assert.ok(await ui.tab.getByRole("alert").filter({ hasText: "cut or changed" }).isVisible());
  assert.ok(ui.tab.url().endsWith(cut));
  await ui.click("forward");
  assert.equal((await ui.state()).step, 1);

  await ui.load(whole.replaceAll("&", "&amp;").replaceAll(";4", "%3B4"));
  assert.deepEqual([(await ui.state()).n, (await ui.state()).error], [3, null]);
  for (const [link, cause] of [
    ["#v=9&data=1,1", /newer Hullscope/],
    ["#v=1&algorithm=x&data=1,1", /no algorithm/],
    ["#v=1&generate=disk&n=99999999999", /limit/],
  ]) {
    await ui.load(link);
    assert.match((await ui.state()).error, cause);
    assert.equal((await ui.state()).n, 3);
  }
});

test("Share copies and shows the link, warns when it is long, and its snippet embeds the scene", async (t) => {
  const ui = await world.open(t, triangle, { permissions: ["clipboard-read", "clipboard-write"] });
  await ui.click("share");
  await ui.tab.getByText("Copied.").waitFor();
  const link = await ui.link();
  assert.equal(await ui.tab.getByLabel("Link to this").inputValue(), link);
  assert.equal(await ui.tab.evaluate(() => navigator.clipboard.readText()), link);
  assert.equal(await ui.tab.getByText("too long for mail").count(), 0);
  const caption = '"><img src=x> 100% é';
  await ui.tab.getByLabel("Caption").fill(caption);
  const snippet = await ui.tab.getByRole("textbox", { name: "HTML" }).inputValue();
  await ui.press("Close");

  await ui.drop("many.txt", command(["generate", "disk", "-n", "200"]));
  await ui.until(() => hullscope.state().n === 200);
  await ui.click("share");
  await ui.tab.getByText("too long for mail").waitFor();

  world.pages["/snippet"] = snippet;
  await ui.tab.goto(`${world.origin}/snippet`);
  assert.equal(await ui.tab.locator("iframe").getAttribute("title"), caption);
  const embed = await driver(ui.tab, await (await ui.tab.$("iframe")).contentFrame()).ready();
  assert.equal((await embed.state()).step, 3);
  assert.equal(await embed.frame.locator(".caption").textContent(), caption);
  assert.equal(await embed.frame.locator("img").count(), 0);
});

test("a scene file and a saved copy of the page both open on the present scene", async (t) => {
  const ui = await world.open(t, `${triangle}&caption=%3C/script%3E%22`);
  const state = await ui.state();
  await ui.click("export");
  const scene = await ui.download("Scene file");
  const folder = mkdtempSync(join(tmpdir(), "hullscope-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "copy.html"), await ui.download("A copy of this page"));

  await ui.tab.goto(`file://${folder}/copy.html`);
  assert.deepEqual(await (await ui.ready()).state(), state);
  await ui.load("#v=1&data=1,1");
  await ui.drop("saved.hullscope", scene);
  await ui.until(() => hullscope.state().n === 4);
  assert.deepEqual(await ui.state(), state);
});
