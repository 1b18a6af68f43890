// Bundles the WebAssembly module and web/src into a static site.
// usage: site.mjs MODULE.js OUT
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync, transformSync } from "esbuild";

const [module = "", site = ""] = process.argv.slice(2);
const web = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} entry @param {Record<string, string>} constants */
function bundle(entry, constants = {}) {
  const define = Object.fromEntries(
    Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]),
  );
  const options = { bundle: true, minify: true, target: "es2022", define };
  return (
    buildSync({ ...options, entryPoints: [join(web, "src", entry)], write: false }).outputFiles[0]?.text ?? ""
  );
}

const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync(join(web, "static/icon.svg"), "utf8"))}`;
const shell = readFileSync(join(web, "static/index.html"), "utf8").replace("icon.svg", icon);
const licence = readFileSync(join(web, "../LICENSE"), "utf8");
const notices =
  readFileSync(join(web, "static/notices.txt"), "utf8") + licence.slice(licence.indexOf("Permission"));
const glue = transformSync(readFileSync(module, "utf8"), { minify: true }).code;
// Fetching a .wasm fails from file:// and in sandboxed frames, so it is inlined. Compressing it first
// keeps base 64 from spoiling the server's compression.
const wasm = gzipSync(readFileSync(module.replace(/js$/, "wasm")), { level: 9 }).toString("base64");
const page = bundle("main.ts", {
  STYLE: bundle("style.css"),
  SHELL: shell,
  NOTICES: notices,
});
// The whole program is one function, so that the page can read its own source to save a copy of itself.
const script = `(function hullscopeProgram(){const PACKED_WASM="${wasm}";${glue};${page}})();`;
if (/<\/script|<!--/i.test(script)) throw new Error("the script could not be inlined in HTML");

mkdirSync(site, { recursive: true });
cpSync(join(web, "static"), site, { recursive: true });
writeFileSync(join(site, "notices.txt"), notices);
writeFileSync(join(site, "hullscope.js"), script);
writeFileSync(join(site, "hull-scope.js"), bundle("element.ts"));
writeFileSync(join(site, "course.js"), bundle("course.ts"));
writeFileSync(
  join(site, "hullscope.html"),
  shell.replace(' src="hullscope.js">', () => `>${script}`),
);
