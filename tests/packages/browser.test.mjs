// The site archive, the single file and the npm package, each in Chromium from outside the checkout.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { driver, useBrowser } from "../browser/harness.mjs";
import { archive, installNpmPackage, outside, run } from "./outside.mjs";

const world = useBrowser();

async function solvesAt(t, path) {
  const tab = await world.tab(t);
  await tab.goto(`${pathToFileURL(path)}#v=1&data=0,0;4,0;1,1;0,3`);
  const ui = await driver(tab).ready();
  assert.deepEqual((await ui.state()).result.vertices, [0, 1, 3]);
}

test("the unpacked site works, and has its licence and notices", async (t) => {
  run("cmake", ["-E", "tar", "xf", archive("-site.zip")]);
  const site = join(outside, basename(archive("-site.zip"), ".zip"));
  assert.match(readFileSync(join(site, "LICENSE"), "utf8"), /MIT License/);
  assert.match(readFileSync(join(site, "notices.txt"), "utf8"), /Dear ImGui/);
  await solvesAt(t, join(site, "index.html"));
});

test("the single file works alone", async (t) => {
  const file = join(outside, "alone/page.html");
  cpSync(archive(".html"), file);
  await solvesAt(t, file);
});

test("the npm package works in a page and a worker, under a policy that allows no other request", async (t) => {
  const use = `
    import { convexHull2, convexHull3 } from "./hullscope.js";
    export const results = [convexHull3(Float64Array.of(0, 0, 0, 6, 0, 0, 0, 6, 0, 0, 0, 6)).volume];
    try {
      convexHull2(Float64Array.of(0, 0, 1, NaN));
    } catch (error) {
      results.push(error.message);
    }
    if (!globalThis.document) postMessage(results);`;
  const scripts = { "/use.js": use, "/hullscope.js": readFileSync(join(installNpmPackage(), "index.js")) };
  const server = createServer(({ url }, response) => {
    const headers = {
      "content-type": url in scripts ? "text/javascript" : "text/html",
      "content-security-policy": "default-src 'none'; img-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
    };
    response.writeHead(200, headers).end(scripts[url] ?? "<!doctype html><title>Library</title>");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();

  const tab = await world.tab(t);
  await tab.goto(`http://127.0.0.1:${server.address().port}/`);
  const results = await tab.evaluate(async () => [
    (await import("/use.js")).results,
    await new Promise((resolve, reject) => {
      const worker = new Worker("/use.js", { type: "module" });
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = reject;
    }),
  ]);
  const expected = [36, "item 1: a coordinate is NaN"];
  assert.deepEqual(results, [expected, expected]);
});
