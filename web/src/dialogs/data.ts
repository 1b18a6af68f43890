import { button, element } from "../dom";
import { openData } from "../files";
import type { Page } from "../page";
import { Dialog, field, row } from "./dialog";

const MOST_EDITABLE_ROWS = 20_000;

/** Rows that were typed and not applied, kept for as long as the scene has the rows that they began from. */
let draft: { from: string; typed: string } | undefined;

export function showData(page: Page): void {
  const { engine, edition, moment } = page;
  const dialog = new Dialog(page, "Data");
  const editable = moment.n <= MOST_EDITABLE_ROWS;
  const rows = element("textarea", { rows: "11", spellcheck: "false", autocapitalize: "off", wrap: "off" });
  const from = editable ? engine.write("rows", 0, 0, 0).text : "";
  if (draft?.from !== from || draft.typed === from) draft = undefined;
  rows.value = draft?.typed ?? from;
  rows.addEventListener("input", () => {
    draft = { from, typed: rows.value };
  });
  const revert = button("Discard the edit", () => {
    draft = undefined;
    dialog.close();
    showData(page);
  });
  if (!editable) rows.placeholder = `The ${edition.items} are too many to edit here. New rows replace them.`;

  const picker = element("input", { type: "file", hidden: "" });
  picker.addEventListener("change", async () => {
    const [file] = picker.files ?? [];
    if (file) dialog.finish(await openData(page, file, file.name));
    picker.value = "";
  });
  const read = async (text: string) => {
    const problem = text.trim() === "" || edition.problem === "objects" ? `problem=${edition.problem}` : "";
    const failure = await openData(page, new Blob([text]), "The rows", problem);
    if (!failure) draft = undefined;
    dialog.finish(failure);
  };
  const apply = () => read(rows.value);
  const clear = () => read("");
  const result = element("textarea", { rows: "4", readonly: "" }, edition.resultText);
  dialog.show(
    field(
      `Input, one item to a line${draft ? " (your edit, not yet applied)" : ""}`,
      rows,
      `A row is: ${edition.rowHelp}. Tables with a header, JSON, GeoJSON, WKT, TSPLIB, OFF, OBJ, PLY and STL open too, here or dropped on the page.`,
    ),
    row(
      button("Apply", apply, "primary"),
      button("Open a file…", () => picker.click()),
      button("Start empty", clear),
      ...(draft ? [revert] : []),
      picker,
    ),
    field("Result", result),
  );
}
