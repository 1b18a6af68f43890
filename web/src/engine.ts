// The WebAssembly side of the page, as src/wasm/engine.cpp binds it and src/app/report.cpp reports it.
import { drawGlyph } from "./glyphs";

export type Box = [x: number, y: number, width: number, height: number];

export interface Control {
  id: string;
  kind: "button" | "toggle" | "choice" | "slider" | "shortcut";
  label: string;
  keys: string;
  offered: boolean;
  enabled: boolean;
  value: number;
  most: number;
  choices: string[];
}

export interface Listing {
  title: string;
  source: string;
  line: number;
}

export interface Moment {
  controls: Control[];
  /** Where each drawn control is, by id, and the stage. */
  boxes: Record<string, Box>;
  edition: number;
  revision: number;
  n: number;
  step: number;
  steps: number;
  playing: boolean;
  /** A drag is under way. */
  editing: boolean;
  narration: string;
  breadcrumb: string;
  tests: number;
  /** The main listing, then the running sub-procedure if there is one. */
  listings: Listing[];
  readings: string[];
  notice: string;
  noticeIsError: boolean;
  announcement: string;
  cursor: string;
  dark: boolean;
  embed: boolean;
  locked: boolean;
  caption: string;
}

export interface Option {
  key: string;
  label: string;
  help: string;
  choices: string[];
  value: string;
}

export interface Edition {
  problem: string;
  algorithm: string;
  title: string;
  about: string;
  items: string;
  mostItems: number;
  rowHelp: string;
  options: Option[];
  generators: { name: string; title: string; takesHullSize: boolean }[];
  recipe: { name: string; n: string; h: string; seed: string } | null;
  inputText: string;
  resultText: string;
}

export type PointerKind = "down" | "drag" | "up" | "cancel" | "hover" | "leave";

/** Why something failed, or "". A failure changes nothing. */
export type Failure = string;

export interface Engine {
  /** Takes a WebGL 2 context on the module's canvas, or returns false. */
  attach(): boolean;
  detach(): void;
  /** `plain`: the size is the stage's alone, since HTML lays out the controls. */
  resize(width: number, height: number, ratio: number, coarse: boolean, plain: boolean): void;
  prefer(dark: boolean, reducedMotion: boolean): void;

  /** Lets time pass, and tells whether anything moved. */
  tick(seconds: number): boolean;
  moving(): boolean;
  /** Draws, if attached, and returns a Moment as JSON. */
  refresh(): string;
  /** An Edition as JSON. */
  edition(): string;
  /** The stage as SVG. */
  picture(): string;
  /** The result as JSON. */
  result(): string;

  command(id: string, value: number): void;
  /** The id of the command for a key such as "Shift+ArrowLeft", or "". */
  commandFor(key: string): string;
  seek(step: number): void;
  /** Tells whether the page must be drawn again. */
  pointer(
    kind: PointerKind,
    id: number,
    x: number,
    y: number,
    touch: boolean,
    button: number,
    shift: boolean,
  ): boolean;
  /** Whether a touch there would drag an item. */
  claims(x: number, y: number): boolean;
  /** Tells whether the side panel is there and could move. */
  scrollPanel(x: number, y: number, by: number): boolean;
  zoom(x: number, y: number, factor: number): void;
  notify(message: string, isError: boolean): void;

  openLink(link: string, undoable: boolean): Failure;
  openBytes(bytes: Uint8Array | string, name: string, sameProblem: boolean): Failure;
  generate(name: string, n: string, h: string, seed: string): Failure;
  setOption(key: string, value: string): Failure;
  /** The present state, with the extra fields overriding its own. */
  link(extraFields: string): { fragment: string; error: Failure };
  rows(): string;
  sceneFile(): string;
}

export interface Runtime {
  engine: Engine;
  /** `attach` draws on whichever canvas this holds. */
  module: { canvas: HTMLCanvasElement };
}

async function unpackedWasm(): Promise<ArrayBuffer> {
  const text = atob(PACKED_WASM);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export async function startRuntime(): Promise<Runtime> {
  const compiled = await WebAssembly.compile(await unpackedWasm());
  const module = await createHullscopeModule({
    canvas: document.createElement("canvas"),
    drawGlyph,
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
      void WebAssembly.instantiate(compiled, imports).then(receive);
      return {};
    },
    muteListeners(muted: boolean) {
      for (const target of [window, this.canvas]) {
        if (muted) target.addEventListener = () => {};
        else Reflect.deleteProperty(target, "addEventListener");
      }
    },
  });
  module.muteListeners = module.muteListeners.bind(module);
  return { engine: new module.Engine(), module };
}
