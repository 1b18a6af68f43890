import { button, element, grouped, pause } from "./dom";
import type { Engine, Failure } from "./engine";
import type { Runtime } from "./runtime";
import { type Order, openWorkshop, type Report } from "./worker";

interface Colleague {
  send(order: Order): void;
  dismiss(): void;
}

const ownUrl = typeof document === "undefined" ? "" : (document.currentScript?.getAttribute("src") ?? "");
let programUrl = "";

function startWorker(url: string, hear: (report: Report) => void): Promise<Colleague | null> {
  return new Promise<Colleague | null>((resolve) => {
    const worker = new Worker(url);
    worker.addEventListener("error", () => resolve(null));
    worker.addEventListener("message", ({ data }: MessageEvent<Report>) => {
      if (!("ready" in data)) return hear(data);
      worker.addEventListener("error", () =>
        hear({ failure: "The background work failed. The present input is kept." }),
      );
      resolve({
        send: (order) => worker.postMessage(order, "chunk" in order ? [order.chunk.buffer] : []),
        dismiss: () => worker.terminate(),
      });
    });
  }).catch(() => null);
}

// A content security policy admits only the script's own URL; file:// and a sandbox admit only a blob.
async function hire(runtime: Runtime, hear: (report: Report) => void): Promise<Colleague> {
  const byUrl = ownUrl !== "" && self.origin.startsWith("http") && (await startWorker(ownUrl, hear));
  if (byUrl) return byUrl;
  programUrl ||= URL.createObjectURL(new Blob([`(${hullscopeProgram})()`], { type: "text/javascript" }));
  return (await startWorker(programUrl, hear)) ?? { send: openWorkshop(runtime, hear), dismiss: () => {} };
}

/** Does the engine's long jobs off the main thread, one at a time, with progress and a way to cancel. */
export class Background {
  private readonly status = element("span", { role: "status" });
  private readonly count = element("span", { "aria-hidden": "true" });
  private readonly bar: HTMLElement;
  private current?: { job: number; done: Promise<Failure>; abandon(): void };

  constructor(
    private readonly runtime: Runtime,
    private readonly engine: Engine,
    private readonly home: HTMLElement,
    cancel: () => void,
  ) {
    const progress = element("progress", { "aria-label": "Working" });
    this.bar = element(
      "div",
      { class: "notice shown busy" },
      progress,
      this.status,
      this.count,
      button("Cancel", cancel),
    );
  }

  get job(): number {
    return this.current?.job ?? 0;
  }

  /** Makes this the job in hand; 0 is none. Settles when it is finished or given up, with any failure of the worker. */
  follow(job: number, file: Blob | null = null): Promise<Failure> {
    if (job !== this.job) {
      this.current?.abandon();
      if (job !== 0) this.begin(job, file);
    }
    return this.current?.done ?? Promise.resolve("");
  }

  private begin(job: number, file: Blob | null): void {
    let colleague: Colleague | undefined;
    let settle: (failure: Failure) => void;
    const done = new Promise<Failure>((resolve) => {
      settle = resolve;
    });
    const end = (failure: Failure = "") => {
      colleague?.dismiss();
      this.bar.remove();
      this.current = undefined;
      settle(failure);
    };
    const hear = (report: Report) => {
      if (this.job !== job) return;
      if ("tests" in report) this.show("Computing…", report.tests);
      if ("chunk" in report) {
        this.engine.chunkRoom(report.chunk.length).set(report.chunk);
        if (this.engine.readReplyChunk()) end();
      }
      if ("failure" in report) {
        this.engine.cancelJob();
        end(report.failure);
      }
    };
    this.current = { job, done, abandon: end };
    (document.querySelector<HTMLDialogElement>("dialog[open]") ?? this.home).append(this.bar);
    this.show(file ? "Reading…" : "Computing…", 0);

    void hire(this.runtime, hear).then(async (hired) => {
      colleague = hired;
      if (this.job === job) this.engine.beginTransfer();
      while (this.job === job) {
        const chunk = this.engine.jobChunk();
        if (!chunk) return hired.send({ start: true, file });
        hired.send({ chunk: chunk.slice() });
        await pause();
      }
      hired.dismiss();
    });
  }

  private show(stage: string, tests: number): void {
    if (this.status.textContent !== stage) this.status.textContent = stage;
    this.count.textContent = tests > 0 ? `${grouped(tests)} tests` : "";
  }
}
