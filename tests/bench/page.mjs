// How long the page's own code holds the main thread. The GPU's work is not counted.
import { command, driver, launch, serve } from "../browser/harness.mjs";

const browser = await launch();
const { origin } = await serve();

// Every way into our code from the browser is timed: messages, frames and timers.
function timeCallbacks() {
  window.longest = 0;
  const timed =
    (callback) =>
    (...parts) => {
      const start = performance.now();
      callback(...parts);
      // The microtasks that the callback has queued belong to the same task.
      Promise.resolve()
        .then()
        .then()
        .then(() => {
          window.longest = Math.max(window.longest, performance.now() - start);
        });
    };
  const { requestAnimationFrame: frame, setTimeout: timer } = window;
  const listen = Worker.prototype.addEventListener;
  window.requestAnimationFrame = (callback) => frame(timed(callback));
  window.setTimeout = (callback, wait) => timer(timed(callback), wait);
  Worker.prototype.addEventListener = function (type, callback) {
    listen.call(this, type, timed(callback));
  };
}

async function withPage(measure) {
  const tab = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
  await tab.addInitScript(timeCallbacks);
  await tab.goto(origin);
  const ui = await driver(tab).ready();
  await ui.pixels();
  await measure(ui);
  await tab.close();
}

console.log("\n### Opening a large input\n\n| Input | Until it is drawn | Longest hold |\n|---|--:|--:|");
const link = (fields) => (ui) => ui.load(`v=1&${fields}`);
const file = (n) => {
  const buffer = Buffer.from(command(["generate", "grid", "-n", String(n)]));
  return async (ui) => {
    await ui.click("data");
    await ui.tab
      .locator("input[type=file]")
      .setInputFiles({ name: "points.txt", mimeType: "text/plain", buffer });
    await ui.tab.locator("dialog").waitFor({ state: "detached", timeout: 300_000 });
  };
};
for (const [title, open] of [
  ["A million points in a disk", link("algorithm=auto&generate=disk&n=1000000")],
  ["A million points in a ball", link("algorithm=auto&generate=ball&n=1000000")],
  ["A file of 5 million points", file(5_000_000)],
  ["Chan's lesson on 10,000 points", link("algorithm=chan&generate=disk&n=10000")],
]) {
  await withPage(async (ui) => {
    await ui.tab.evaluate("longest = 0");
    const start = performance.now();
    await open(ui);
    const seconds = (performance.now() - start) / 1000;
    console.log(
      `| ${title} | ${seconds.toFixed(1)} s | ${Math.round(await ui.tab.evaluate("longest"))} ms |`,
    );
  });
}

console.log("\n### Seeking and drawing\n\n| Lesson | Steps | Median | Worst of 30 |\n|---|--:|--:|--:|");
for (const [title, fields] of [
  ["`jarvis`, 320 points on a circle", "algorithm=jarvis&generate=circle&n=320"],
  ["`chan`, 4,200 points", "algorithm=chan&generate=disk&n=4200"],
  ["`chan`, 10,000 points", "algorithm=chan&generate=disk&n=10000"],
]) {
  await withPage(async (ui) => {
    await link(fields)(ui);
    const { steps } = await ui.state();
    const times = [];
    for (let i = 0; i < 33; i++) {
      const seek = (step) => {
        const start = performance.now();
        void hullscope.seek(step);
        const time = performance.now() - start;
        return new Promise((resolve) =>
          requestAnimationFrame(() => requestAnimationFrame(() => resolve(time))),
        );
      };
      times.push(await ui.tab.evaluate(seek, Math.floor(steps * ((i * 0.618) % 1))));
    }
    // The first three warm the compiler up.
    const sorted = times.slice(3).sort((a, b) => a - b);
    console.log(
      `| ${title} | ${steps.toLocaleString("en")} | ${sorted[15].toFixed(1)} ms | ${sorted[29].toFixed(1)} ms |`,
    );
  });
}
await browser.close();
