import { Background } from "./background";
import { Companion } from "./companion";
import { button, element, pause, setAttribute, setText } from "./dom";
import type { Edition, Engine, Failure, Moment, Refusal } from "./engine";
import type { Runtime } from "./runtime";
import { Surface } from "./surface";
import { place, Twins } from "./twins";

const LONGEST_FRAME_SECONDS = 0.25;
const UPLOAD_PAUSE_MS = 8;

/** The document around the engine. It draws only when something has changed. */
export class Page {
  readonly engine: Engine;
  readonly frame = element("div", { class: "frame" });
  readonly stage = element("div", {
    class: "stage",
    tabindex: "0",
    role: "application",
    "aria-label":
      "Stage. Space plays, the arrow keys step, N selects an item, W, A, S and D move it, and I adds one.",
  });
  readonly surface: Surface;
  moment: Moment;
  edition: Edition;
  /** CSS pixels per logical pixel. It grows on very large screens, so that a projector shows large type. */
  scale = 1;
  /** The commands that only the browser can carry out, by id. */
  readonly hostCommands = new Map<string, () => void>();
  /** Called after each drawing. */
  readonly listeners: (() => void)[] = [];

  private readonly caption = element("p", { class: "caption" });
  private readonly message = element("span", { role: "alert" });
  private readonly notice: HTMLElement;
  private readonly companion = new Companion();
  private readonly twins: Twins;
  private readonly background: Background;
  /** The bytes of the job that `attempt` is starting. */
  private file: Blob | null = null;
  private readonly dark = matchMedia("(prefers-color-scheme: dark)");
  private readonly calm = matchMedia("(prefers-reduced-motion: reduce)");
  private readonly coarse = matchMedia("(pointer: coarse)");
  private visible = false;
  private stale = false;
  private request = 0;
  private lastFrame = 0;

  constructor(runtime: Runtime) {
    this.engine = new runtime.Engine();
    this.engine.prefer(this.dark.matches, this.calm.matches);
    this.moment = JSON.parse(this.engine.refresh());
    this.edition = JSON.parse(this.engine.edition());
    this.companion.showEdition(this.edition);
    this.surface = new Surface(runtime, this.engine, () => this.refresh());
    this.background = new Background(runtime, this.engine, this.frame, () => {
      this.engine.cancelJob();
      this.dismiss();
    });

    const above = element("div", { class: "controls", role: "group", "aria-label": "Scene and stage" });
    const below = element("div", { class: "controls", role: "group", "aria-label": "Transport" });
    this.twins = new Twins(above, below, this.stage, (id, value) => this.run(id, value));
    this.notice = element(
      "div",
      { class: "notice" },
      this.message,
      button("Dismiss", () => this.dismiss()),
    );
    const fallback = element(
      "p",
      { class: "fallback" },
      "WebGL 2 is not available here, so the steps are drawn as SVG.",
    );
    const { narration, announcement, details } = this.companion;
    this.frame.append(
      this.surface.canvas,
      fallback,
      above,
      this.stage,
      narration,
      below,
      this.notice,
      announcement,
      details,
    );
    document.body.append(
      element("main", {}, element("h1", { class: "unseen" }, "Hullscope"), this.caption, this.frame),
    );

    for (const query of [this.dark, this.calm, this.coarse])
      query.addEventListener("change", () => this.invalidate());
    new ResizeObserver(() => this.invalidate()).observe(this.frame);
    this.watchPixelRatio();
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
    this.surface.setVisible(visible);
  }

  run(id: string, value = 0): void {
    const host = this.hostCommands.get(id);
    if (!host) void this.perform(() => this.engine.command(id, value));
    else if (this.moment.controls.some((control) => control.id === id && control.enabled)) host();
  }

  /** Asks something of the engine, and settles when it is done and drawn, refused or cancelled. */
  async attempt(action: () => void, file: Blob | null = null): Promise<Refusal> {
    const earlier = this.moment.job;
    action();
    const refusal = this.engine.takeRefusal();
    this.file = file;
    this.refresh();
    const { job } = this.moment;
    if (job === 0 || job === earlier) {
      if (this.engine.uploading()) await this.draw();
      return refusal;
    }
    const failure = await this.background.follow(job);
    const outcome = failure ? { message: failure, answers: [] } : this.engine.takeRefusal();
    // Taking the reply in was work enough for one task.
    await pause();
    await this.draw();
    return outcome;
  }

  /** Draws now, and settles when the picture is whole. */
  async draw(): Promise<void> {
    for (this.refresh(); this.engine.uploading(); this.refresh()) await pause(UPLOAD_PAUSE_MS);
  }

  /** The same, with a refusal shown as the notice. */
  async perform(action: () => void): Promise<void> {
    const { message } = await this.attempt(action);
    if (message) this.report(message);
  }

  report(failure: Failure): void {
    if (failure) this.engine.notify(failure, true);
    this.refresh();
  }

  /** Draws at the next frame. */
  invalidate(): void {
    this.stale = true;
    this.schedule();
  }

  /** Draws now. */
  refresh(): void {
    this.stale = false;
    this.engine.prefer(this.dark.matches, this.calm.matches);
    this.measure();
    const before = this.moment;
    this.moment = JSON.parse(this.engine.refresh());
    if (this.moment.edition !== before.edition) {
      this.edition = JSON.parse(this.engine.edition());
      this.companion.showEdition(this.edition);
    }
    void this.background.follow(this.moment.job, this.file);
    this.file = null;
    this.show(this.moment);
    // These change the frame's size.
    if (this.moment.caption !== before.caption || this.moment.embed !== before.embed) {
      this.refresh();
      return;
    }
    if (this.engine.moving()) this.schedule();
    for (const listener of this.listeners) listener();
  }

  /** The field that carries the user's choice of theme into one of the page's own links. */
  themeField(): string {
    if (this.moment.dark === this.dark.matches) return "";
    return `&theme=${this.moment.dark ? "dark" : "light"}`;
  }

  /** A position in the window, in the engine's coordinates. */
  locate(event: { clientX: number; clientY: number }): [x: number, y: number] {
    const { left, top } = (this.surface.plain ? this.stage : this.frame).getBoundingClientRect();
    return [(event.clientX - left) / this.scale, (event.clientY - top) / this.scale];
  }

  private dismiss(): void {
    this.engine.notify("", false);
    this.stage.focus({ preventScroll: true });
    this.refresh();
  }

  private measure(): void {
    const { plain } = this.surface;
    document.body.classList.toggle("plain", plain);
    const { width, height } = (plain ? this.stage : this.frame).getBoundingClientRect();
    this.scale = plain ? 1 : Math.max(1, Math.floor(4 * Math.min(width / 1440, height / 740)) / 4);
    if (width < 1 || height < 1) return;
    this.engine.resize(
      width / this.scale,
      height / this.scale,
      devicePixelRatio * this.scale,
      this.coarse.matches,
      plain,
    );
  }

  private show(moment: Moment): void {
    const { plain, canvas } = this.surface;
    setAttribute(document.documentElement, "data-theme", moment.dark ? "dark" : "light");
    document.body.classList.toggle("embed", moment.embed);
    const title = `${this.edition.title} · Hullscope`;
    if (document.title !== title) document.title = title;
    setText(this.caption, moment.caption);
    setText(this.message, moment.notice);
    this.notice.classList.toggle("shown", moment.notice !== "");
    this.notice.classList.toggle("error", moment.noticeIsError);
    this.twins.update(moment, plain, this.scale);
    this.companion.showMoment(moment);
    const box = moment.boxes.stage ?? [0, 0, 0, 0];
    this.frame.style.setProperty("--stage-top", `${box[1] * this.scale}px`);
    if (plain) {
      this.stage.removeAttribute("style");
      const picture = new DOMParser().parseFromString(this.engine.picture(), "image/svg+xml").documentElement;
      this.stage.replaceChildren(picture);
    } else {
      this.stage.replaceChildren();
      place(this.stage, box, this.scale);
      canvas.style.cursor = moment.cursor;
    }
  }

  private schedule(): void {
    if (this.request !== 0) return;
    this.lastFrame = performance.now();
    this.request = requestAnimationFrame(() => this.animate());
  }

  private animate(): void {
    this.request = 0;
    if (!this.visible) return;
    const now = performance.now();
    const moved = this.engine.tick(Math.min((now - this.lastFrame) / 1000, LONGEST_FRAME_SECONDS));
    if (moved || this.stale) this.refresh();
    if (this.engine.moving()) this.schedule();
    this.lastFrame = now;
  }

  private watchPixelRatio(): void {
    const changed = () => {
      this.invalidate();
      this.watchPixelRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }
}
