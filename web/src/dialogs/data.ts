import { button, element } from "../dom";
import { openFile } from "../files";
import type { Page } from "../page";
import { Dialog, field, row } from "./dialog";

const MOST_EDITABLE_ROWS = 20_000;

export function showData(page: Page): void {
  const { engine, edition, moment } = page;
  const dialog = new Dialog(page, "Data");
  const editable = moment.n <= MOST_EDITABLE_ROWS;
  const rows = element("textarea", { rows: "11", spellcheck: "false", autocapitalize: "off", wrap: "off" });
  rows.value = editable ? engine.rows() : "";
  if (!editable) rows.placeholder = `The ${edition.items} are too many to edit here. New rows replace them.`;

  const picker = element("input", { type: "file", hidden: "" });
  picker.addEventListener("change", async () => {
    const [file] = picker.files ?? [];
    if (file) dialog.finish(await openFile(page, file));
    picker.value = "";
  });
  const apply = () => dialog.finish(engine.openBytes(rows.value, "The rows", true));
  const clear = () => dialog.finish(engine.openBytes("", "", true));
  const result = element("textarea", { rows: "4", readonly: "" }, edition.resultText);
  dialog.show(
    field(
      "Input, one item to a line",
      rows,
      `A row is: ${edition.rowHelp}. You can also drop a file on the page, or paste into it.`,
    ),
    row(
      button("Apply", apply, "primary"),
      button("Open a file…", () => picker.click()),
      button("Start empty", clear),
      picker,
    ),
    field("Result", result),
  );
}
