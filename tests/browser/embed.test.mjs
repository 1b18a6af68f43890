// Every supported host, and how an embed behaves as a guest.
import assert from "node:assert/strict";
import { test } from "node:test";
import { colours, count, driver, serve, site, useBrowser } from "./harness.mjs";

const world = useBrowser();
const scene = "#v=1&algorithm=jarvis&data=0,0;4,0;4,4;0,4;2,1&embed=1";
const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'";
const frameOf = (url, attributes = "") =>
  `<iframe title="hull" width="700" height="450" src="${url}" ${attributes}></iframe>`;

async function host(t, html, options) {
  const tab = await world.tab(t, options);
  const { origin } = await serve({
    pages: { "/host": `<!doctype html><html lang="en"><title>Host</title>${html}` },
  });
  // Another name for the same loopback server makes the host a different site.
  await tab.goto(`${origin.replace("127.0.0.1", "localhost")}/host`);
  return tab;
}

const embedIn = async (tab, index = 0) =>
  driver(tab, await (await tab.$$("iframe"))[index].contentFrame()).ready();

async function assertWorks(ui) {
  await ui.click("forward");
  assert.equal((await ui.state()).step, 1);
  await ui.tab.mouse.click(...(await ui.at(0.9, 0.6)));
  assert.deepEqual((await ui.state()).result.vertices, [0, 1, 5, 2, 3]);
  assert.ok(count(await ui.pixels(), colours.confirmed) > 800);
  assert.equal(await ui.frame.locator("body.plain").count(), 0);
  assert.match(await ui.link(), /data=0,0;4,0;4,4;0,4;2,1;/);
}

for (const file of ["index.html", "hullscope.html"]) {
  test(`${file} works from file://`, async (t) => {
    const tab = await world.tab(t);
    await tab.goto(`file://${site}/${file}${scene}`);
    await assertWorks(await driver(tab).ready());
  });
}

for (const [name, server, attributes] of [
  ["in a sub-folder, across origins", { folder: "/course/week3/" }, ""],
  ["in a sandbox", {}, 'sandbox="allow-scripts"'],
  ["under a strict content security policy", { headers: { "content-security-policy": policy } }, ""],
]) {
  test(`an embed works ${name}`, async (t) => {
    const { origin } = await serve(server);
    await assertWorks(
      await embedIn(await host(t, frameOf(`${origin}${server.folder ?? "/"}${scene}`, attributes))),
    );
  });
}

test("an embed takes no focus, no wheel and no history, and lets Tab leave", async (t) => {
  const tab = await host(
    t,
    `<input autofocus aria-label="a">${frameOf(`${world.origin}/${scene}`)}<input id="after" aria-label="b"><div style="height:3000px"></div>`,
  );
  const ui = await embedIn(tab);
  const entries = await tab.evaluate(() => history.length);
  assert.equal(await tab.evaluate(() => document.activeElement.tagName), "INPUT");
  await tab.keyboard.press("Space");
  assert.equal((await ui.state()).playing, false);
  for (let presses = 0; (await tab.evaluate(() => document.activeElement.id)) !== "after"; presses++) {
    assert.ok(presses < 25);
    await tab.keyboard.press("Tab");
  }
  await tab.mouse.click(...(await ui.at(0.9, 0.6)));
  const link = await ui.link();
  await tab.mouse.wheel(0, 120);
  await tab.waitForFunction(() => scrollY > 0);
  assert.equal(await ui.link(), link);
  assert.equal(await tab.evaluate(() => history.length), entries);
});

test("a finger scrolls the host page over an embed", async (t) => {
  const tab = await host(t, `${frameOf(`${world.origin}/${scene}`)}<div style="height:3000px"></div>`, {
    hasTouch: true,
  });
  const ui = await embedIn(tab);
  const [x, y] = await ui.at(0.1, 0.9);
  const touch = await tab.context().newCDPSession(tab);
  await ui.pixels();
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  for (let up = 20; up <= 160; up += 20)
    await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x, y: y - up }] });
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await tab.waitForFunction(() => scrollY > 50);
  assert.equal((await ui.state()).n, 5);
});

test("an embed autoplays a looped range in its theme, stays locked, and opens the full page on its state", async (t) => {
  const options = "&autoplay=1&loop=3-6&speed=8&theme=dark&locked=1";
  const tab = await host(t, frameOf(`${world.origin}/${scene}${options}`), {
    reducedMotion: "no-preference",
  });
  await tab.evaluate(() => {
    window.seen = [];
    addEventListener("message", ({ data }) => data.event === "step" && seen.push(data.state.step));
  });
  const ui = await embedIn(tab);
  await tab.waitForFunction(() => seen.some((step, i) => step < seen[i - 1]));
  assert.ok((await tab.evaluate(() => seen)).every((step) => step >= 3 && step <= 6));
  await ui.click("play");
  await tab.mouse.click(...(await ui.at(0.9, 0.6)));
  const state = await ui.state();
  assert.equal(state.n, 5);
  assert.ok(count(await ui.pixels(), colours.darkPaper) > 100_000);
  assert.equal(await ui.control("share").isVisible(), false);

  const [opened] = await Promise.all([tab.context().waitForEvent("page"), ui.click("full-page")]);
  const full = await driver(opened).ready();
  assert.deepEqual(await full.state(), state);
  assert.ok(await full.control("share").isVisible());
});

test("twenty embeds start when seen, give up their context when not, and keep their state", async (t) => {
  const tab = await host(
    t,
    Array.from({ length: 20 }, () => `<p style="height:720px">${frameOf(`${world.origin}/${scene}`)}`).join(
      "",
    ),
  );
  const frames = await tab.$$("iframe");
  assert.equal(await (await frames[19].contentFrame()).locator("#loading").count(), 1);
  const first = await embedIn(tab);
  const canvas = await first.frame.$("canvas");
  for (const [index, frame] of frames.entries()) {
    await frame.scrollIntoViewIfNeeded();
    await (await frame.contentFrame()).waitForFunction(
      () => document.querySelector("canvas")?.width === 700,
      null,
      { polling: 50 },
    );
    await (await embedIn(tab, index)).seek(20 + index);
  }
  assert.ok(count(await (await embedIn(tab, 19)).pixels(), colours.confirmed) > 300);
  assert.ok(await canvas.evaluate((old) => old.getContext("webgl2").isContextLost()));
  await frames[0].scrollIntoViewIfNeeded();
  await first.until(() => document.querySelector("canvas").width === 700);
  assert.equal((await first.state()).step, 20);
  assert.ok(count(await first.pixels(), colours.confirmed) > 300);
});

for (const restored of [true, false]) {
  test(`a lost context comes back with the state whole, ${restored ? "when" : "even unless"} the browser restores it`, async (t) => {
    const ui = await world.open(t, `${scene}&step=12`);
    const [state, picture] = [await ui.state(), await ui.pixels()];
    await ui.tab.evaluate(async (restore) => {
      const canvas = document.querySelector("canvas");
      const extension = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
      extension.loseContext();
      await new Promise((resolve) => canvas.addEventListener("webglcontextlost", () => setTimeout(resolve)));
      if (restore) extension.restoreContext();
    }, restored);
    await ui.until(() => !document.querySelector("canvas").getContext("webgl2").isContextLost());
    assert.deepEqual(await ui.state(), state);
    assert.ok((await ui.pixels()).data.equals(picture.data));
  });
}

test("postMessage serves the parent's well-formed requests and nothing else", async (t) => {
  const tab = await host(
    t,
    `${frameOf(`${world.origin}/${scene}`, 'sandbox="allow-scripts"')}<iframe title="other" srcdoc="other"></iframe>`,
  );
  const ask = (method, ...args) =>
    tab.evaluate(
      (request) =>
        new Promise((resolve) => {
          addEventListener("message", ({ data }) => data.id === request.id && resolve(data));
          frames[0].postMessage(request, "*");
        }),
      { hullscope: 1, id: Math.random(), method, args },
    );
  await ask("seek", 4);
  assert.match((await ask("seek", "5")).error, /one number/);
  assert.match((await ask("constructor")).error, /no such method/);
  await tab.evaluate(() => {
    for (const junk of [
      null,
      "seek",
      7,
      [],
      { method: "seek", args: [9] },
      { hullscope: 2, method: "seek", args: [9] },
    ])
      frames[0].postMessage(junk, "*");
  });
  await (await (await tab.$$("iframe"))[1].contentFrame()).evaluate(() =>
    parent.frames[0].postMessage({ hullscope: 1, method: "seek", args: [9] }, "*"),
  );
  assert.equal((await ask("state")).result.step, 4);
  await ask("load", "v=1&data=0,0;1,0;0,1");
  assert.equal((await ask("state")).result.result.area, 0.5);
  assert.match((await ask("link")).result, /data=0,0;1,0;0,1$/);
});

test("the example course page drives its <hull-scope> and hears its steps", async (t) => {
  const tab = await world.tab(t);
  await tab.goto(`${world.origin}/course.html`);
  await tab.getByRole("button", { name: "Skip to the result" }).click();
  await tab.getByText(/\d+ tests so far/).waitFor();
  const state = await tab.locator("hull-scope").evaluate((figure) => figure.state());
  assert.deepEqual([state.algorithm, state.n, state.step], ["chan", 48, state.steps - 1]);
  await tab.locator("hull-scope").evaluate(async (figure) => {
    const changed = new Promise((resolve) =>
      figure.addEventListener("step", ({ detail }) => detail.n === 16 && resolve()),
    );
    figure.setAttribute("n", "16");
    await changed;
  });
});
