import { openData } from "./files";
import type { Page } from "./page";

// Safari throws past 100 history calls in 30 seconds. These allow a burst of 20, then one in 400 ms.
const BURST = 20;
const WRITE_INTERVAL_MS = 400;

export function pageUrl(fragment: string): string {
  return `${location.href.split("#")[0]}${fragment === "" ? "" : "#"}${fragment}`;
}

/** Keeps the address equal to the page's state, both ways. A new input or algorithm is a new history entry. */
export class Address {
  private hash = location.hash;
  private fragment = "";
  private edition = 0;
  private creditAt = 0;
  private timer = 0;

  private following = 0;

  constructor(private readonly page: Page) {
    window.addEventListener("hashchange", () => this.follow(true));
    page.listeners.push(() => this.writeSoon());
  }

  /** Opens the address, or with none the scene that a saved copy of the page holds. */
  async follow(undoable: boolean): Promise<void> {
    const { page } = this;
    const saved = document.querySelector<HTMLMetaElement>('meta[name="hullscope-scene"]')?.content ?? "";
    this.hash = location.hash;
    let failure = "";
    this.following++;
    if (this.hash.length > 1)
      failure = (await page.attempt(() => page.engine.openLink(this.hash, undoable))).message;
    else if (saved !== "") failure = await openData(page, new Blob([saved]), "The saved scene");
    this.following--;
    // A refused link stays in the address until the user moves on, so that it can be mended there.
    this.fragment = failure ? page.engine.link("").text : "?";
    this.edition = page.moment.edition;
    page.report(failure);
  }

  private writeSoon(): void {
    if (this.timer !== 0) return;
    const wait = this.creditAt - (BURST - 1) * WRITE_INTERVAL_MS - performance.now();
    // A new history entry and the first drawing of a new scene can both be slow, so they get a task each.
    if (wait <= 0 && this.page.moment.edition === this.edition) {
      this.write();
      return;
    }
    this.timer = window.setTimeout(() => {
      this.timer = 0;
      this.write();
    }, wait);
  }

  private write(): void {
    const { engine, moment } = this.page;
    // A navigation is on its way, or a drag has not ended.
    if (location.hash !== this.hash || this.following > 0 || moment.editing) return;
    // An input too large for a link leaves the address bare.
    const fragment = engine.link("").text;
    if (fragment === this.fragment) return;
    // A frame's entries would fill its host's history.
    const push = moment.edition !== this.edition && window.parent === window;
    this.fragment = fragment;
    this.edition = moment.edition;
    this.creditAt = Math.max(this.creditAt, performance.now()) + WRITE_INTERVAL_MS;
    try {
      history[push ? "pushState" : "replaceState"](null, "", pageUrl(fragment));
      this.hash = location.hash;
    } catch {
      // A sandboxed frame may not change its address. Share and `link()` still give the state.
    }
  }
}
