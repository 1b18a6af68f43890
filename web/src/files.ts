import type { Failure } from "./engine";
import type { Page } from "./page";

const MOST_BYTES = 512 << 20;

export async function openFile(page: Page, file: File): Promise<Failure> {
  if (file.size > MOST_BYTES) return `${file.name} is past the page's limit of 512 MB.`;
  const bytes = await file.arrayBuffer().catch(() => null);
  return bytes
    ? page.engine.openBytes(new Uint8Array(bytes), file.name, false)
    : `${file.name} could not be read.`;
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
    if (page.moment.locked) page.report("The input is locked.");
    else if (transfer.files.length > 1) page.report("Open one file at a time.");
    // A spreadsheet's cells come both as text and as a picture.
    else if (file && (text === "" || !file.type.startsWith("image/")))
      page.report(await openFile(page, file));
    else if (text.trim() !== "") page.report(page.engine.openBytes(text, name, false));
    if (file) document.querySelector("dialog")?.close();
  };
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => accept(event, event.dataTransfer, "The dropped text"));
  document.addEventListener("paste", (event) => accept(event, event.clipboardData, "The pasted text"));
}
