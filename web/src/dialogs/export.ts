import { button, download, element, escapedHtml } from "../dom";
import { recordGif } from "../gif";
import type { Page } from "../page";
import { newContext, paintSvg } from "../raster";
import { Dialog, row } from "./dialog";

// The command's default size, so that both write the same figure.
const [WIDTH, HEIGHT] = [900, 600];

/** The whole page as one HTML file that opens on the scene. */
function pageCopy(scene: string): string {
  return SHELL.replace(' src="hullscope.js">', () => `>(${hullscopeProgram})();`).replace(
    '"hullscope-scene" content=""',
    () => `"hullscope-scene" content="${escapedHtml(scene)}"`,
  );
}

function png(svg: string): Promise<Blob | null> {
  const context = newContext(WIDTH, HEIGHT, 2);
  paintSvg(context, svg);
  return new Promise((resolve) => context.canvas.toBlob(resolve));
}

export function showExport(page: Page): void {
  const { engine, edition, moment } = page;
  let open = true;
  const dialog = new Dialog(page, "Export", () => {
    open = false;
  });
  const status = element("span", { role: "status" });
  const written = (what: string) => {
    const { text, error } = engine.write(what, moment.step, WIDTH, HEIGHT);
    if (error) throw new Error(error);
    return text;
  };
  const offer = (
    title: string,
    ending: string,
    type: string,
    make: () => BlobPart | Promise<BlobPart | null>,
  ) =>
    button(title, async () => {
      try {
        const content = await make();
        if (content !== null) download(`${edition.problem}-${edition.algorithm}${ending}`, type, content);
        dialog.check("");
      } catch (error) {
        dialog.check(error instanceof Error ? error.message : "There is not enough memory for that.");
      }
      status.textContent = "";
    });
  const gifProgress = (done: number, total: number) => {
    status.textContent = `Frame ${done + 1} of ${total}. Close cancels.`;
    return open;
  };
  const step = `-step-${moment.step}`;
  dialog.show(
    element("h3", {}, "This step"),
    row(
      offer("SVG", `${step}.svg`, "image/svg+xml", () => written("svg")),
      offer("PNG", `${step}.png`, "image/png", () => png(written("svg"))),
      offer("TikZ", `${step}.tex`, "application/x-tex", () => written("tex")),
    ),
    ...(edition.hasTable
      ? [row(offer("The chart's figures as CSV", "-costs.csv", "text/csv", () => written("table")))]
      : []),
    element("h3", {}, "The whole run"),
    row(
      offer("Animated GIF", ".gif", "image/gif", () => recordGif(page, gifProgress)),
      offer("Handout to print", "-handout.html", "text/html", () => written("handout")),
      status,
    ),
    element("h3", {}, "The result"),
    row(
      ...edition.resultFormats.map(([extension, title, type]) =>
        offer(title, `.${extension}`, type, () => written(extension)),
      ),
    ),
    element("h3", {}, "The scene, to open again"),
    row(
      offer("Scene file", ".hullscope", "text/plain", () => written("scene")),
      offer("A copy of this page", ".html", "text/html", () => pageCopy(written("scene"))),
    ),
  );
}
