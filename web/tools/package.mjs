// Writes the release archives. It needs the targets hullscope_cli (native), site and hullscope_npm (wasm).
// usage: package.mjs [site|native|npm]...
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { machine, platform } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));
const packages = join(root, "build/packages");
const staging = join(root, "build/staging");
const version = readFileSync(join(root, "CMakeLists.txt"), "utf8").match(/hullscope VERSION ([\d.]+)/)?.[1];
if (!version) throw new Error("CMakeLists.txt gives no version");
const name = `hullscope-${version}`;

/** @param {string} program @param {string[]} words */
function run(program, ...words) {
  execFileSync(program, words, { cwd: staging, stdio: ["ignore", "ignore", "inherit"] });
}

/** @param {string} folder @param {string[]} files Paths in the checkout. */
function copyInto(folder, ...files) {
  for (const file of files) cpSync(join(root, file), join(folder, basename(file)));
}

/** Each returns the names of the files that it wrote. @type {Record<string, () => string[]>} */
const makers = {
  // A zip, because course platforms unpack those.
  site() {
    const folder = `${name}-site`;
    cpSync(join(root, "build/site"), join(staging, folder), { recursive: true });
    copyInto(join(staging, folder), "LICENSE");
    run("cmake", "-E", "tar", "cf", join(packages, `${folder}.zip`), "--format=zip", folder);
    cpSync(join(root, "build/site/hullscope.html"), join(packages, `${name}.html`));
    return [`${folder}.zip`, `${name}.html`];
  },

  native() {
    const folder = `${name}-${platform()}-${machine()}`;
    run("cmake", "--install", join(root, "build/native"), "--strip", "--prefix", join(staging, folder));
    run(
      "tar",
      "-czf",
      join(packages, `${folder}.tar.gz`),
      "--owner=0",
      "--group=0",
      "--numeric-owner",
      folder,
    );
    return [`${folder}.tar.gz`];
  },

  npm() {
    const folder = join(staging, "npm");
    const entry = join(root, "web/library/index.ts");
    const wasm = readFileSync(join(root, "build/wasm/hullscope_npm.wasm"), "base64");
    buildSync({
      absWorkingDir: root,
      entryPoints: [entry],
      outfile: join(folder, "index.js"),
      bundle: true,
      format: "esm",
      target: "es2022",
      define: { WASM: JSON.stringify(wasm) },
    });
    const tsc = join(root, "web/node_modules/.bin/tsc");
    const declare = ["--declaration", "--emitDeclarationOnly", "--noCheck", "--target", "es2022"];
    run(tsc, entry, ...declare, "--moduleResolution", "bundler", "--outDir", folder);
    copyInto(folder, "LICENSE", "web/library/README.md", "web/library/notices.txt", "docs/library.md");
    const manifest = {
      name: "hullscope",
      version,
      description: "Exact convex hulls in 2D and 3D, hulls of disks, and envelopes of segments",
      license: "MIT",
      type: "module",
      types: "./index.d.ts",
      exports: { ".": { types: "./index.d.ts", default: "./index.js" }, "./package.json": "./package.json" },
      files: ["index.js", "index.d.ts", "errors.d.ts", "library.md", "notices.txt"],
      sideEffects: false,
      engines: { node: ">=18" },
    };
    writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
    run("npm", "pack", folder, "--offline", "--loglevel=error", "--pack-destination", packages);
    return [`${name}.tgz`];
  },
};

const chosen = process.argv.slice(2);
if (chosen.length === 0) rmSync(packages, { recursive: true, force: true });
rmSync(staging, { recursive: true, force: true });
for (const folder of [packages, staging]) mkdirSync(folder, { recursive: true });
for (const kind of chosen.length > 0 ? chosen : Object.keys(makers)) {
  const make = makers[kind];
  if (!make) throw new Error(`there is no package called ${kind}; choose site, native or npm`);
  for (const file of make()) console.log(`build/packages/${file}`);
}
rmSync(staging, { recursive: true });
