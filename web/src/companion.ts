import { element, setAttribute, setText } from "./dom";
import type { Edition, Listing, Moment } from "./engine";

function listingNodes({ title, source, line }: Listing): HTMLElement[] {
  const lines = source
    .split("\n")
    .map((text, number) => element("li", number === line ? { "aria-current": "step" } : {}, text));
  return [element("h3", {}, title), element("ol", { start: "0" }, ...lines)];
}

/** All that the canvas shows, as text: hidden from sight beside WebGL, and in plain view without it. */
export class Companion {
  readonly narration = element("p", {
    class: "narration spoken",
    "aria-live": "polite",
    "aria-atomic": "true",
  });
  readonly announcement = element("p", { class: "unseen", role: "status" });
  readonly details: HTMLElement;
  private readonly about = element("p");
  private readonly listings = element("div");
  private readonly readings = element("p", { class: "lines" });
  private readonly input = element("p", { class: "lines" });
  private readonly result = element("p", { class: "lines" });
  private shownListings = "";

  constructor() {
    const part = (title: string, ...nodes: HTMLElement[]) =>
      element("section", {}, element("h2", {}, title), ...nodes);
    this.details = element(
      "div",
      { class: "details spoken" },
      part("Algorithm", this.about, this.listings),
      part("State", this.readings),
      part("Result", this.result),
      part("Input", this.input),
    );
  }

  showEdition(edition: Edition): void {
    setText(this.about, edition.about);
    setText(this.input, `${edition.items}\n${edition.inputText}`);
    setText(this.result, edition.resultText);
  }

  showMoment(moment: Moment): void {
    // Speech cannot keep up with Play, so sentences are announced one at a time only while it is paused or slow.
    const slow = (moment.controls.find(({ id }) => id === "speed")?.value ?? 0) <= 2;
    setAttribute(this.narration, "aria-live", moment.playing && !slow ? "off" : "polite");
    setText(this.narration, moment.narration);
    setText(this.announcement, moment.announcement);
    const place = `Step ${moment.step} of ${moment.steps - 1}. ${moment.breadcrumb}`;
    setText(this.readings, [place, `tests: ${moment.tests}`, ...moment.readings].join("\n"));
    const listings = JSON.stringify(moment.listings);
    if (listings !== this.shownListings)
      this.listings.replaceChildren(...moment.listings.flatMap(listingNodes));
    this.shownListings = listings;
  }
}
