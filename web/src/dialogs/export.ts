import { button, download, element, escapedHtml } from "../dom";
import type { Page } from "../page";
import { Dialog, row } from "./dialog";

/** The whole page as one HTML file that opens on the present scene. */
function pageCopy(page: Page): string {
  const scene = escapedHtml(page.engine.sceneFile());
  return SHELL.replace('"hullscope-scene" content=""', () => `"hullscope-scene" content="${scene}"`).replace(
    ' src="hullscope.js">',
    () => `>(${hullscopeProgram})();`,
  );
}

export function showExport(page: Page): void {
  const { engine, edition } = page;
  const name = `${edition.problem}-${edition.algorithm}`;
  new Dialog(page, "Export").show(
    element("h3", {}, "The scene"),
    row(
      button("Scene file", () => download(`${name}.hullscope`, "text/plain", engine.sceneFile())),
      button("A copy of this page", () => download(`${name}.html`, "text/html", pageCopy(page))),
    ),
  );
}
