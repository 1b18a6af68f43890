// Firefox has WebGL 2 only with a display, so this starts a virtual one.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { colours, count, holdClock, onPath, require, serve } from "./harness.mjs";

test("Firefox draws the page and takes clicks and keys", async (t) => {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  let browser;
  t.after(async () => {
    await browser?.close();
    screen.kill();
  });
  const display = `:${String((await once(screen.stdout, "data"))[0]).trim()}`;
  browser = await require("puppeteer-core").launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr"),
    headless: false,
    timeout: 120_000,
    defaultViewport: { width: 1100, height: 700 },
    env: { ...process.env, DISPLAY: display },
    extraPrefsFirefox: { "webgl.force-enabled": true, "ui.prefersReducedMotion": 1 },
  });
  const tab = await browser.newPage();
  await tab.evaluateOnNewDocument(holdClock);
  const faults = [];
  tab.on("pageerror", (error) => faults.push(error.message));
  await tab.goto(`${(await serve()).origin}/#v=1&data=0,0;4,0;4,4;0,4;2,1`);
  await tab.evaluate(() => hullscope.ready);
  await tab.click('[data-command="forward"]');
  await tab.keyboard.press("ArrowRight");
  assert.equal(await tab.evaluate(() => hullscope.state().step), 2);
  await tab.mouse.click(740, 300);
  assert.equal(await tab.evaluate(() => hullscope.state().result.vertices.length), 5);
  assert.equal(await tab.$("body.plain"), null);
  const clip = await (await tab.$(".stage")).boundingBox();
  assert.ok(
    count(require("pngjs").PNG.sync.read(Buffer.from(await tab.screenshot({ clip }))), colours.confirmed) >
      1500,
  );
  assert.deepEqual(faults, []);
});
