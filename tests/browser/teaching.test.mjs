// The modes, the gallery and the tour.
import assert from "node:assert/strict";
import { test } from "node:test";
import { colours, count, driver, useBrowser } from "./harness.mjs";

const world = useBrowser();
const inMode = (ui, mode) =>
  ui.until((name) => hullscope.state().mode === name && !hullscope.state().busy, mode);
const choose = async (ui, label, mode) => {
  await ui.control("mode").selectOption(label);
  await inMode(ui, mode);
};

test("every gallery link opens and reaches its last step", async (t) => {
  const ui = await world.open(t, "", { viewport: { width: 800, height: 560 } });
  await ui.click("gallery");
  const links = await ui.tab
    .locator(".gallery a")
    .evaluateAll((all) => all.map((link) => link.getAttribute("href")));
  assert.ok(links.length >= 20);
  await ui.tab.getByRole("link", { name: "A species' range" }).click();
  await ui.until(() => hullscope.state().result.area_km2 > 0);
  assert.match(await ui.tab.locator(".caption").textContent(), /Synthetic/);
  const endings = [];
  for (const link of links) {
    await ui.load(`${link}&step=99999`);
    const { error, steps, narration } = await ui.state();
    assert.ok(error === null && steps > 3, `${link}: ${error}`);
    endings.push(narration);
  }
  assert.ok(endings.some((ending) => /wrong, doubles give/.test(ending)));
  assert.ok(endings.some((ending) => /never closes/.test(ending)));
});

test("the tour leads from the cubic algorithm to Chan's, in the user's theme", async (t) => {
  const ui = await world.open(t, "", { viewport: { width: 800, height: 640 } });
  await ui.click("theme");
  await ui.click("gallery");
  await ui.tab.getByRole("link", { name: "guided tour" }).click();
  const seen = [];
  for (let stop = 1; ; stop++) {
    await ui.tab.locator(".tour", { hasText: `${stop} of` }).waitFor();
    const { algorithm, error } = await ui.state();
    assert.equal(error, null);
    seen.push(algorithm);
    if (await ui.tab.locator(".tour a", { hasText: "Next" }).isHidden()) break;
    await ui.tab.getByRole("link", { name: "Next" }).click();
  }
  assert.deepEqual([seen[0], seen.at(-1)], ["pairs", "chan"]);
  await ui.tab.getByRole("link", { name: "Leave" }).click();
  await ui.tab.locator(".tour").waitFor({ state: "hidden" });
  assert.match(await ui.link(), /^(?=.*theme=dark)(?=.*mode=chart)/);
});

test("a race takes a fourth runner, and a chart is exported", async (t) => {
  const ui = await world.open(t);
  await choose(ui, "Race", "race");
  await ui.click("options");
  await ui.tab.getByLabel("Fourth algorithm").selectOption("quickhull");
  await ui.until(() => hullscope.link().includes("mode.fourth=quickhull"));
  await ui.press("Close");
  await ui.click("last");
  assert.equal((await ui.state()).narration.split(";").length, 4);
  assert.ok(count(await ui.pixels(), colours.confirmed) > 4000);

  await choose(ui, "Cost chart", "chart");
  await ui.click("export");
  assert.match(String(await ui.download("The chart's figures as CSV")), /"Jarvis's march",4096,4,\d+,nh,/);
  assert.match(String(await ui.download("SVG")), /n log h<\/text>/);
});

test("Predict pauses, explains a wrong click, takes a key, and reports the score to the parent", async (t) => {
  const link = `${world.origin}/#v=1&algorithm=jarvis&mode=predict&data=0,0;4,0;4,4;0,4;2,2&embed=1&speed=32`;
  world.pages["/quiz"] =
    `<iframe width="700" height="450" src="${link}"></iframe><script>addEventListener("message", ({ data }) => { if (data.event === "score") window.score = data.state.score; })</script>`;
  const tab = await world.tab(t);
  await tab.goto(`${world.origin}/quiz`);
  const ui = await driver(tab, await (await tab.$("iframe")).contentFrame()).ready();
  const playToQuestion = async () => {
    await ui.click("play");
    await ui.until(() => hullscope.state().asking && !hullscope.state().playing);
  };
  await playToQuestion();
  await tab.mouse.click(...(await ui.at(0.5, 0.5)));
  assert.match((await ui.state()).narration, /Not so\. p₁ is to the right of p₀ → p₄/);
  await playToQuestion();
  await ui.frame.locator(".stage").focus();
  for (const key of ["n", "n", "n", "Enter"]) await tab.keyboard.press(key);
  await tab.waitForFunction(() => window.score?.answered === 2);
  assert.deepEqual(await tab.evaluate(() => score), { right: 1, answered: 2, total: 4 });

  await ui.load("#v=1&algorithm=chan&mode=predict&generate=disk&n=20&h=6&embed=1&speed=32");
  await playToQuestion();
  await ui.press("It gives up");
  assert.match((await ui.state()).narration, /Right\./);
});

test("Rounding finds a failing input, typed numbers are sorted, and a dual follows a drag", async (t) => {
  const ui = await world.open(t, "#v=1&algorithm=graham&data=0,0;4,0;4,4");
  await choose(ui, "Rounding", "rounding");
  await ui.click("last");
  assert.match((await ui.state()).narration, /wrong, doubles give/);

  await choose(ui, "Topic: The lower bound", "sorting");
  await ui.click("options");
  await ui.tab.getByLabel("Numbers to sort").fill("7 -1 3");
  await ui.press("Close");
  await ui.click("last");
  assert.match(await ui.tab.locator(".details").textContent(), /sorted: -1, 3, 7/);

  await choose(ui, "Topic: Duality", "duality");
  await ui.tab.mouse.click(...(await ui.at(0.3, 0.6)));
  await ui.drag(await ui.at(0.3, 0.6), await ui.at(0.3, 0.99));
  await ui.tab.locator(".details", { hasText: /lower hull: [^\n]*p₈/ }).waitFor({ state: "attached" });
});
