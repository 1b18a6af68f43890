import { ask } from "./dialogs/question";
import type { Failure } from "./engine";
import type { Page } from "./page";

const MOST_BYTES = 512 << 20;

const MOST_BYTES_ON_THE_SPOT = 100_000;

/** Reads a file or text, asking the user wherever it can be read in several ways. */
export async function openData(page: Page, data: Blob, name: string, settings = ""): Promise<Failure> {
  if (data.size > MOST_BYTES) return `${name} is past the page's limit of 512 MB.`;
  const small = data.size <= MOST_BYTES_ON_THE_SPOT;
  const buffer = small ? await data.arrayBuffer().catch(() => null) : null;
  if (small && !buffer) return `${name} could not be read.`;
  const open = () => page.engine.openFile(buffer && new Uint8Array(buffer), name, settings);
  const refusal = await page.attempt(open, small ? null : data);
  if (refusal.answers.length === 0) return refusal.message;
  const answer = await ask(page, refusal);
  return answer === null ? `${name} was not opened.` : openData(page, data, name, `${settings}\n${answer}`);
}

/** Opens whatever is dropped on the page or pasted into it: a file, rows, or a link. */
export function listenForData(page: Page): void {
  const accept = async (event: Event, transfer: DataTransfer | null, name: string) => {
    if (
      !transfer ||
      (event.target instanceof Element && event.target.closest("dialog") && transfer.files.length === 0)
    )
      return;
    event.preventDefault();
    const [file] = transfer.files;
    const text = transfer.getData("text/plain");
    document.querySelector<HTMLDialogElement>("dialog[open]")?.close();
    if (page.moment.locked) page.report("The input is locked.");
    else if (transfer.files.length > 1) page.report("Open one file at a time.");
    // A spreadsheet's cells come both as text and as a picture.
    else if (file && (text === "" || !file.type.startsWith("image/")))
      page.report(await openData(page, file, file.name));
    else if (text.trim() !== "") page.report(await openData(page, new Blob([text]), name));
  };
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => accept(event, event.dataTransfer, "The dropped text"));
  document.addEventListener("paste", (event) => accept(event, event.clipboardData, "The pasted text"));
}
