import { pageUrl } from "./address";
import type { Page } from "./page";
import type { Announcement, Api, Method, Reply, Request, State } from "./protocol";

function stateWithoutResult({ moment, edition }: Page): Omit<State, "result"> {
  const listing = moment.listings.at(-1);
  return {
    problem: edition.problem,
    algorithm: edition.algorithm,
    mode: edition.mode,
    asking: moment.asking,
    score: moment.score,
    n: moment.n,
    step: moment.step,
    steps: moment.steps,
    line: listing?.line ?? 0,
    procedure: listing?.title ?? "",
    narration: moment.narration,
    tests: moment.tests,
    playing: moment.playing,
    busy: moment.job !== 0,
    error: moment.noticeIsError ? moment.notice : null,
  };
}

/** `start` starts the page if it has not started. It waits until it is in sight, or until it is asked for. */
export function makeApi(start: () => Promise<Page>, started: () => Page | undefined): Api {
  const now = () => {
    const page = started();
    if (!page) throw new Error("Hullscope is still loading; wait for hullscope.ready");
    return page;
  };
  const setPlaying = (playing: boolean) => {
    const apply = (page: Page) => page.moment.playing !== playing && page.run("play");
    if (started()) apply(now());
    else void start().then(apply);
  };
  return {
    get ready() {
      return start().then(() => undefined);
    },
    async load(fragment) {
      if (typeof fragment !== "string") throw new TypeError("load takes a link or its fragment");
      const page = started() ?? (await start());
      await page.perform(() => page.engine.openLink(fragment, true));
    },
    async seek(step) {
      if (typeof step !== "number" || Number.isNaN(step)) throw new TypeError("seek takes a step number");
      const page = started() ?? (await start());
      page.engine.seek(step);
      await page.draw();
    },
    play: () => setPlaying(true),
    pause: () => setPlaying(false),
    link() {
      const { text: fragment, error } = now().engine.link("");
      if (error) throw new RangeError(error);
      return pageUrl(fragment);
    },
    state: () => ({ ...stateWithoutResult(now()), result: JSON.parse(now().engine.result()) }),
  };
}

const SIGNATURES: Record<Method, string> = {
  ready: "",
  load: "string",
  seek: "number",
  play: "",
  pause: "",
  link: "",
  state: "",
};

function isAddressedToUs(data: unknown): data is Request {
  if (typeof data !== "object" || data === null) return false;
  const { hullscope, id, method } = data as Record<string, unknown>;
  return (
    hullscope === 1 && typeof method === "string" && ["string", "number", "undefined"].includes(typeof id)
  );
}

async function answer(api: Api, { method, args = [] }: Request): Promise<unknown> {
  if (!Object.hasOwn(SIGNATURES, method)) throw new TypeError("there is no such method");
  if (!Array.isArray(args) || args.map((value) => typeof value).join() !== SIGNATURES[method]) {
    throw new TypeError(
      `${method} takes ${SIGNATURES[method] ? `one ${SIGNATURES[method]}` : "no arguments"}`,
    );
  }
  await api.ready;
  return method === "ready" ? null : ((await Reflect.apply(api[method], api, args)) ?? null);
}

// A host opened from file:// or in a sandbox has no origin that could be named.
function tellParent(message: Reply | Announcement): void {
  if (window.parent !== window) window.parent.postMessage(message, "*");
}

/** Answers the parent's requests. Messages from any other window, or in any other form, are ignored. */
export function serveParent(api: Api): void {
  window.addEventListener("message", ({ source, data }) => {
    if (window.parent === window || source !== window.parent || !isAddressedToUs(data)) return;
    answer(api, data).then(
      (result) => tellParent({ hullscope: 1, id: data.id, result }),
      (error: Error) => tellParent({ hullscope: 1, id: data.id, error: error.message }),
    );
  });
}

export function announceSteps(page: Page): void {
  const place = () => `${page.moment.edition} ${page.moment.step} ${page.moment.playing}`;
  let announced = place();
  tellParent({ hullscope: 1, event: "ready", state: stateWithoutResult(page) });
  let answered = 0;
  page.listeners.push(() => {
    if (page.moment.score.answered > answered)
      tellParent({ hullscope: 1, event: "score", state: stateWithoutResult(page) });
    answered = page.moment.score.answered;
    if (place() === announced) return;
    announced = place();
    tellParent({ hullscope: 1, event: "step", state: stateWithoutResult(page) });
  });
}
