// How long the page holds its main thread, read from Chromium's trace. Without a GPU, the software renderer
// competes for the cores, so each figure is given in the thread's own CPU time and in wall time.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, driver, launch, root, serve } from "../browser/harness.mjs";

const browser = await launch();
const { origin } = await serve();

async function withPage(measure) {
  const tab = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
  await tab.goto(origin);
  const ui = await driver(tab).ready();
  await ui.pixels();
  await measure(ui);
  await tab.close();
}

/** The events of the page's main thread during `work`. Their times are in microseconds. */
async function traced({ tab }, work) {
  await browser.startTracing(tab, {
    categories: ["disabled-by-default-devtools.timeline", "blink.user_timing"],
  });
  await tab.evaluate(() => void performance.mark("main"));
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const { pid, tid } = traceEvents.find(({ name }) => name === "main");
  return traceEvents.filter((event) => event.pid === pid && event.tid === tid);
}

const ascending = (times) => times.toSorted((a, b) => a - b);
const milliseconds = (microseconds) => `${(microseconds / 1000).toFixed(microseconds < 20_000 ? 1 : 0)} ms`;
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

const link = (fields) => (ui) => ui.load(`v=1&${fields}`);
const file = (n) => {
  const path = join(root, "build/bench-points.txt");
  writeFileSync(path, command(["generate", "grid", "-n", String(n)]));
  return async (ui) => {
    await ui.click("data");
    await ui.tab.locator("input[type=file]").setInputFiles(path);
    await ui.tab.locator("dialog").waitFor({ state: "detached", timeout: 300_000 });
  };
};

console.log("\n### Opening a large input\n");
console.log("| Input | Until it is drawn | Longest task, CPU | Wall |\n|---|--:|--:|--:|");
for (const [title, open] of [
  ["A million points in a disk", link("algorithm=auto&generate=disk&n=1000000")],
  ["A million points in a ball", link("algorithm=auto&generate=ball&n=1000000")],
  ["A file of 5 million points", file(5_000_000)],
  ["`chan`'s lesson on 10,000 points", link("algorithm=chan&generate=disk&n=10000")],
]) {
  await withPage(async (ui) => {
    let seconds;
    const events = await traced(ui, async () => {
      const start = performance.now();
      await open(ui);
      seconds = (performance.now() - start) / 1000;
    });
    const tasks = events.filter(({ name, dur }) => name === "RunTask" && dur > 0);
    const longest = (key) => milliseconds(ascending(tasks.map((task) => task[key] ?? 0)).at(-1));
    row(title, `${seconds.toFixed(1)} s`, longest("tdur"), longest("dur"));
  });
}

async function seekAndRest(step) {
  performance.mark("seek");
  void hullscope.seek(step);
  performance.mark("drawn");
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
}

console.log("\n### Seeking and drawing\n");
console.log("| Lesson | Steps | Median, CPU | Worst of 30, CPU | Median, wall | Worst, wall |");
console.log("|---|--:|--:|--:|--:|--:|");
for (const [title, fields] of [
  ["`jarvis`, 320 points on a circle", "algorithm=jarvis&generate=circle&n=320"],
  ["`chan`, 4,200 points", "algorithm=chan&generate=disk&n=4200"],
  ["`chan`, 10,000 points", "algorithm=chan&generate=disk&n=10000"],
  ["`preparata-hong`, 10,000 points", "algorithm=preparata-hong&generate=ball&n=10000"],
  ["Envelope `divide`, 10,000 segments", "problem=envelope&algorithm=divide&generate=segments&n=10000"],
]) {
  await withPage(async (ui) => {
    await link(fields)(ui);
    const { steps } = await ui.state();
    const seekAbout = async (first, count) => {
      for (let i = first; i < first + count; i++)
        await ui.tab.evaluate(seekAndRest, Math.floor(steps * ((i * 0.618) % 1)));
    };
    // These warm the compiler up.
    await seekAbout(0, 3);
    const events = await traced(ui, () => seekAbout(3, 30));
    const [starts, ends] = ["seek", "drawn"].map((mark) => events.filter(({ name }) => name === mark));
    const figures = ["tts", "ts"].flatMap((clock) => {
      const times = ascending(ends.map((end, i) => end[clock] - starts[i][clock]));
      return [times[15], times[29]].map(milliseconds);
    });
    row(title, steps.toLocaleString("en"), ...figures);
  });
}
await browser.close();
