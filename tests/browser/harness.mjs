// Chromium, loopback servers for the built site, and a driver that acts as a user does.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { extname, join } from "node:path";
import { after, before } from "node:test";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const site = join(root, "build/site");
export const require = createRequire(join(root, "web/"));
export const onPath = (name) => execFileSync("which", [name], { encoding: "utf8" }).trim();
export const command = (args, input) =>
  execFileSync(join(root, "build/native/hullscope"), args, { input, encoding: "utf8", maxBuffer: 1 << 30 });
export const sharedFile = (name) => join(root, "../shared/cases/files", name);
export const needsShared = { skip: !existsSync(sharedFile("")) && "../shared/cases does not exist" };

const types = { ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml", ".css": "text/css" };

/** Serves the site under `folder`, and `pages` (path → HTML) beside it. */
export async function serve({ folder = "/", headers = {}, pages = {} } = {}) {
  const server = createServer((request, response) => {
    const path = request.url.split("?")[0];
    const file = join(site, path.slice(folder.length) || "index.html");
    if (path in pages)
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(pages[path]);
    else if (!path.startsWith(folder) || !existsSync(file))
      response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    else
      response
        .writeHead(200, { "content-type": `${types[extname(file)]}; charset=utf-8`, ...headers })
        .end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return { origin: `http://127.0.0.1:${server.address().port}`, pages };
}

/** Chromium's headless shell takes half the time of the whole browser. CHROMIUM names another build. */
export function launch(args = []) {
  return require("playwright-core").chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath("chromium-headless-shell"),
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic", ...args],
  });
}

/** Drives Hullscope in `frame`, which is the tab itself or an embed in it. */
export function driver(tab, frame = tab.mainFrame()) {
  const control = (id) => frame.locator(`[data-command="${id}"]`);
  const ui = {
    tab,
    frame,
    control,
    ready: async () => {
      await frame.waitForFunction(() => window.hullscope, null, { polling: 50 });
      await frame.evaluate(() => hullscope.ready);
      return ui;
    },
    state: () => frame.evaluate(() => hullscope.state()),
    link: () => frame.evaluate(() => hullscope.link()),
    load: (fragment) => frame.evaluate((link) => hullscope.load(link), fragment),
    seek: (step) => frame.evaluate((to) => hullscope.seek(to), step),
    click: (id) => control(id).click(),
    press: (name) => frame.getByRole("button", { name, exact: true }).click(),
    until: (test, argument) => frame.waitForFunction(test, argument, { polling: 50, timeout: 60_000 }),
    finished: () => ui.until(() => hullscope.state().step === hullscope.state().steps - 1),
    /** The place at these fractions of the stage. */
    at: async (across, down) => {
      const box = await frame.locator(".stage").boundingBox();
      return [Math.round(box.x + across * box.width), Math.round(box.y + down * box.height)];
    },
    drag: async (from, to) => {
      await tab.mouse.move(...from);
      await tab.mouse.down();
      await tab.mouse.move(...to, { steps: 3 });
      await tab.mouse.up();
    },
    drop: async (name, bytes) => {
      const dataTransfer = await frame.evaluateHandle(
        ([fileName, base64]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], fileName));
          return transfer;
        },
        [name, Buffer.from(bytes).toString("base64")],
      );
      await frame.dispatchEvent("canvas", "drop", { dataTransfer });
    },
    download: async (name) => {
      const [download] = await Promise.all([tab.waitForEvent("download"), ui.press(name)]);
      return readFileSync(await download.path());
    },
    pixels: async () => {
      const clip = await frame.locator(".stage").boundingBox();
      return require("pngjs").PNG.sync.read(await tab.screenshot({ clip }));
    },
  };
  return ui;
}

export const colours = {
  confirmed: [0x0a, 0x5f, 0xb4],
  current: [0xd9, 0x48, 0x0f],
  darkPaper: [0x14, 0x17, 0x1c],
};

/** How many pixels have nearly this colour. */
export function count({ data }, colour) {
  let found = 0;
  for (let i = 0; i < data.length; i += 4)
    found += colour.every((part, k) => Math.abs(data[i + k] - part) < 12);
  return found;
}

/**
 * Runs in the page, and stops its clock within each task. Work past 40 ms goes to a worker, so on a busy machine
 * any click could otherwise take effect late. Large inputs go there all the same.
 */
export function holdClock() {
  const read = performance.now.bind(performance);
  let held;
  performance.now = () => {
    if (held === undefined) {
      held = read();
      queueMicrotask(() => {
        held = undefined;
      });
    }
    return held;
  };
}

/** Call once in a test file. Any page error, console error or outside request fails the test that caused it. */
export function useBrowser(args) {
  const world = {
    async tab(t, { realClock = false, ...options } = {}) {
      const context = await world.browser.newContext({
        viewport: { width: 1280, height: 720 },
        reducedMotion: "reduce",
        ...options,
      });
      if (!realClock) await context.addInitScript(holdClock);
      const faults = [];
      context.on("weberror", (fault) => faults.push(fault.error().stack));
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on(
        "request",
        (request) =>
          /^(http:\/\/(127\.0\.0\.1|localhost):|file:|blob:|data:)/.test(request.url()) ||
          faults.push(request.url()),
      );
      t.after(async () => {
        await context.close();
        assert.deepEqual(faults, []);
      });
      return context.newPage();
    },
    async open(t, fragment = "", options = {}) {
      const tab = await world.tab(t, options);
      await tab.goto(`${world.origin}/${fragment}`);
      return driver(tab).ready();
    },
  };
  before(async () => {
    world.browser = await launch(args);
    Object.assign(world, await serve());
  });
  after(() => world.browser.close());
  return world;
}
