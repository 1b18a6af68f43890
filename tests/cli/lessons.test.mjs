import assert from "node:assert/strict";
import { test } from "node:test";
import { json, output, refused, save, saved, square, tetrahedron } from "./command.mjs";

const linkTo = (flags, input = square) => output(`link - ${flags}`.trim(), input).trim();

test("steps prints numbered sentences, and a depth leaves some out", () => {
  const all = output("steps - --algorithm jarvis", square).trimEnd().split("\n");
  assert.match(all.at(-1), new RegExp(`^ +${all.length - 1} .*4 corners`));
  assert.ok(output("steps - --algorithm jarvis --depth 0", square).trimEnd().split("\n").length < all.length);
});

test("a link holds the input, the algorithm and the step", () => {
  const link = new URL(linkTo("--algorithm jarvis --step 3 --base https://example.org/hulls/#old"));
  assert.equal(link.pathname, "/hulls/");
  assert.match(link.hash, /^#v=1&problem=hull2d&algorithm=jarvis&step=3&.*data=0,0;4,0;4,4;0,4;1,2$/);
  assert.deepEqual(json(["solve", link.href, "--json"]), json("solve - --json --algorithm jarvis", square));
  assert.equal(output(["steps", link.href]), output("steps - --algorithm jarvis", square));
  assert.equal(
    output(["figure", link.href, "-o", "-"]),
    output("figure - --algorithm jarvis --step 3 -o -", square),
  );
  assert.equal(json("solve - --json", `${link.href}\n`).algorithm, "jarvis");
});

test("a link's options apply, and flags overrule them", () => {
  const link = linkTo("--set side=lower", "0 0 2 0\n0 1 2 1\n");
  const owner = (...flags) => json(["solve", link, "--json", ...flags]).pieces[0].index;
  assert.equal(owner(), 0);
  assert.equal(owner("--algorithm", "auto"), 0);
  assert.equal(owner("--set", "side=upper"), 1);
});

test("a link's view and theme reach its figure", () => {
  const figure = (fields) => output(["figure", `#v=1&data=0,0;4,1;2,5${fields}`, "-o", "-"]);
  assert.match(figure("&view=4,1,9,9"), /<circle cx="450.00" cy="300.00"/);
  assert.doesNotMatch(figure(""), /<circle cx="450.00" cy="300.00"/);
  assert.equal(figure("&theme=dark"), output(["figure", "#v=1&data=0,0;4,1;2,5", "--dark", "-o", "-"]));
});

test("a scene file keeps labels, longitude and latitude", () => {
  save("sites.csv", "name,lon,lat\nSuva,178.4,-18.1\nApia,-171.8,-13.8\nFunafuti,179.2,-8.5\n");
  output("link sites.csv --algorithm monotone -o sites.hullscope");
  const { notes, ...direct } = json("solve sites.csv --algorithm monotone --json");
  assert.equal(notes.length, 1);
  assert.deepEqual(json("solve sites.hullscope --json"), direct);
  assert.match(output("steps sites.hullscope"), /Funafuti.*extent of occurrence/s);
});

test("figure writes SVG, TikZ and a handout, and labels stay text in each", () => {
  save("odd.csv", "x,y,label\n0,0,<script>\n4,0,$\\input%\n0,4,a&b\n");
  for (const name of ["a.svg", "a.tex", "a.html"]) output(`figure odd.csv --algorithm jarvis -o ${name}`);
  assert.match(saved("a.svg"), /^<svg xmlns.*>&lt;script&gt;<\/text>/s);
  assert.ok(saved("a.tex").includes("{\\$\\textbackslash{}input\\%};"));
  assert.match(saved("a.tex"), /\\begin\{tikzpicture\}.*\\end\{document\}\n$/s);
  assert.doesNotMatch(saved("a.html"), /<script/);
  const steps = output("steps odd.csv --algorithm jarvis").trimEnd().split("\n").length;
  assert.equal(saved("a.html").match(/<figure>/g).length, steps);
  assert.equal(output("figure - --step 99999 -o -", tetrahedron), output("figure - -o -", tetrahedron));
});

test("a bad link is bad input, and a flag that does not fit is bad usage", () => {
  refused(1, /cut or changed/, ["solve", linkTo("").slice(0, -4)]);
  refused(1, /no algorithm "fast"/, ["solve", "#v=1&algorithm=fast&data=0,0"]);
  refused(1, /need generate=/, ["solve", "#v=1&data=0,0&n=3"]);
  refused(1, /too large for a link/, "link -", "0 0\n".repeat(100_001));
  refused(2, /cannot change it/, ["solve", linkTo(""), "--problem", "hull3d"]);
  refused(2, /--decimal is for files of data/, ["solve", linkTo(""), "--decimal", "comma"]);
  refused(2, /no option "colour"/, "link - --set colour=red", square);
  refused(2, /\.svg, \.tex or \.html/, "figure - -o a.png", square);
  refused(2, /--step is for one figure/, "figure - --step 2 -o a.html", square);
});
