import { element } from "../dom";
import type { Page } from "../page";
import { keyNames } from "../twins";
import { Dialog } from "./dialog";

const GESTURES = [
  ["Add a point", "Click or tap an empty place. For a segment or a shape, drag."],
  ["Move an item", "Drag it, or one of its handles. Hold Shift to snap to a grid."],
  ["Delete an item", "Right-click it, or select it and use the bin."],
  ["Pan or orbit", "Drag an empty place. With Shift, or two fingers, it always pans."],
  ["Zoom", "Turn the wheel, or pinch."],
];

function table(rows: (string | Node)[][]): HTMLElement {
  const line = ([name = "", ...rest]: (string | Node)[]) =>
    element("tr", {}, element("th", { scope: "row" }, name), element("td", {}, ...rest));
  return element("table", {}, ...rows.map(line));
}

export function showHelp(page: Page): void {
  const shortcuts = page.moment.controls
    .filter(({ keys }) => keys !== "")
    .map(({ label, keys }) => [label, ...keyNames(keys).map((key) => element("kbd", {}, key))]);
  new Dialog(page, "Help").show(
    element("p", {}, page.edition.about),
    element("h3", {}, "Pointer and touch"),
    table(GESTURES),
    element("h3", {}, "Keys"),
    table(shortcuts),
    element("details", {}, element("summary", {}, "Licences"), element("p", { class: "lines" }, NOTICES)),
  );
}
