// The far side of a background job. It runs in a worker or, where none may start, in the page.
import type { Runtime } from "./runtime";

export type Order = { chunk: Uint8Array } | { start: true; file: Blob | null };
export type Report = { ready: true } | { tests: number } | { chunk: Uint8Array } | { failure: string };

export function openWorkshop(
  runtime: Runtime,
  tell: (report: Report) => void,
): (order: Order) => Promise<void> {
  const workshop = new runtime.Workshop();
  return async (order) => {
    try {
      if ("chunk" in order) return workshop.jobChunk(order.chunk);
      if (order.file) {
        const bytes = new Uint8Array(await order.file.arrayBuffer());
        workshop.fileRoom(bytes.length).set(bytes);
      }
      workshop.work((tests) => tell({ tests }));
      for (let chunk = workshop.replyChunk(); chunk; chunk = workshop.replyChunk())
        tell({ chunk: chunk.slice() });
      workshop.delete();
    } catch (error) {
      const cause =
        error instanceof DOMException ? "The file could not be read" : "There is not enough memory for that";
      tell({ failure: `${cause}. The present input is kept.` });
    }
  };
}

export function serveAsWorker(runtime: Runtime): void {
  const tell = (report: Report) =>
    self.postMessage(report, { transfer: "chunk" in report ? [report.chunk.buffer] : [] });
  const obey = openWorkshop(runtime, tell);
  self.addEventListener("message", ({ data }) => obey(data));
  tell({ ready: true });
}
