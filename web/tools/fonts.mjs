// Cuts the fonts down to the glyphs that the page uses, and writes them as C++ arrays.
// usage: fonts.mjs OUT.cpp PYTHON GLYPHS REGULAR STRONG SYMBOL
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

const [output = "", python = "", glyphFile = "", regular = "", strong = "", symbol = ""] =
  process.argv.slice(2);
const glyphs = readFileSync(glyphFile, "utf8").replaceAll("\n", "");
// Inter lacks most mathematical operators and brackets.
const symbols = [...glyphs].filter((glyph) => glyph >= "\u2200").join("");

/** @param {string} name @param {string} font @param {string} text */
function subset(name, font, text) {
  const file = `${output}.${name}`;
  // Name records 0, 13 and 14 hold the copyright and the licence.
  const flags = [
    "--name-IDs=0,1,2,13,14",
    "--layout-features=",
    "--no-hinting",
    "--desubroutinize",
    "--drop-tables+=FFTM,MATH,GPOS,GSUB,GDEF",
  ];
  execFileSync(python, ["-m", "fontTools.subset", font, `--text=${text}`, `--output-file=${file}`, ...flags]);
  return (
    `static const unsigned char ${name}_bytes[] = {${readFileSync(file).join(",")}};\n` +
    `extern const std::span<const unsigned char> ${name}(${name}_bytes);\n`
  );
}

mkdirSync(dirname(output), { recursive: true });
const arrays = [
  subset("regular_font", regular, glyphs),
  subset("strong_font", strong, glyphs),
  subset("symbol_font", symbol, symbols),
];
writeFileSync(output, `#include <span>\nnamespace hullscope {\n${arrays.join("")}}\n`);
