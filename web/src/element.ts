// <hull-scope>: an embed for sites that allow scripts. It is an iframe with the API as methods.
import type { Announcement, Method, Reply, State } from "./protocol";

const FIELDS = [
  "problem",
  "mode",
  "algorithm",
  "data",
  "generate",
  "n",
  "h",
  "seed",
  "step",
  "theme",
  "caption",
  "loop",
  "speed",
  "detail",
];
const SWITCHES = ["code", "autoplay", "locked"];
const script = document.currentScript;
const defaultPage = new URL("index.html", script instanceof HTMLScriptElement ? script.src : location.href)
  .href;

class HullScope extends HTMLElement {
  static observedAttributes = ["src", "link", "options", "title", ...FIELDS, ...SWITCHES];

  private readonly frame = document.createElement("iframe");
  private readonly waiting = new Map<unknown, (reply: Reply) => void>();
  private loaded!: Promise<unknown>;
  private nextId = 0;

  constructor() {
    super();
    const style = document.createElement("style");
    style.textContent =
      ":host{display:block;height:480px}iframe{display:block;width:100%;height:100%;border:0}";
    this.attachShadow({ mode: "open" }).append(style, this.frame);
    this.expectLoad();
  }

  get ready(): Promise<void> {
    return this.call("ready");
  }
  load(fragment: string): Promise<void> {
    return this.call("load", `${fragment}&embed=1`);
  }
  seek(step: number): Promise<void> {
    return this.call("seek", step);
  }
  play(): Promise<void> {
    return this.call("play");
  }
  pause(): Promise<void> {
    return this.call("pause");
  }
  link(): Promise<string> {
    return this.call("link");
  }
  state(): Promise<State> {
    return this.call("state");
  }

  connectedCallback(): void {
    window.addEventListener("message", this.receive);
    this.attributeChangedCallback();
  }

  disconnectedCallback(): void {
    window.removeEventListener("message", this.receive);
    for (const [id, settle] of this.waiting)
      settle({ hullscope: 1, id: Number(id), error: "the element was removed" });
    this.expectLoad();
  }

  attributeChangedCallback(): void {
    if (!this.isConnected) return;
    this.frame.title = this.title || this.getAttribute("caption") || "Hullscope animation";
    const url = `${this.getAttribute("src") ?? defaultPage}#${this.fragment()}`;
    if (this.frame.getAttribute("src") !== url) this.frame.src = url;
  }

  private expectLoad(): void {
    this.loaded = new Promise((resolve) => this.frame.addEventListener("load", resolve, { once: true }));
  }

  private fragment(): string {
    const fields = [
      this.getAttribute("link")?.replace(/^[^#]*#/, "") ?? "v=1",
      this.getAttribute("options") ?? "",
      "embed=1",
    ];
    for (const name of [...FIELDS, ...SWITCHES]) {
      const value = this.getAttribute(name);
      if (value === null) continue;
      const on = value === "" && (name === "loop" || SWITCHES.includes(name));
      fields.push(`${name}=${on ? "1" : encodeURIComponent(value)}`);
    }
    return fields.filter(Boolean).join("&");
  }

  private async call<Result>(method: Method, ...args: unknown[]): Promise<Result> {
    await this.loaded;
    const id = this.nextId++;
    const reply = await new Promise<Reply>((resolve) => {
      this.waiting.set(id, resolve);
      this.frame.contentWindow?.postMessage({ hullscope: 1, id, method, args }, "*");
    });
    this.waiting.delete(id);
    if ("error" in reply) throw new Error(reply.error);
    return reply.result as Result;
  }

  private readonly receive = ({ source, data }: MessageEvent<Reply | Announcement | null>): void => {
    if (source !== this.frame.contentWindow || data?.hullscope !== 1) return;
    if ("event" in data) this.dispatchEvent(new CustomEvent(data.event, { detail: data.state }));
    else this.waiting.get(data.id)?.(data);
  };
}

if (!customElements.get("hull-scope")) customElements.define("hull-scope", HullScope);
