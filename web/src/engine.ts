// The WebAssembly side of the page, as src/wasm/engine.cpp binds it and src/app/report.cpp reports it.

import type { Score } from "./protocol";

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
  /** Tells one waiting job from another, and is 0 when there is none. */
  job: number;
  narration: string;
  /** A question waits for its answer. */
  asking: boolean;
  score: Score;
  /** The stop of the guided tour, from 1, or 0. */
  tour: number;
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
  mode: string;
  hasTable: boolean;
  about: string;
  items: string;
  mostItems: number;
  rowHelp: string;
  options: Option[];
  generators: { name: string; title: string; takesHullSize: boolean }[];
  recipe: { name: string; n: string; h: string; seed: string } | null;
  inputText: string;
  resultText: string;
  resultFormats: [extension: string, title: string, mediaType: string][];
}

export type PointerKind = "down" | "drag" | "up" | "cancel" | "hover" | "leave";

/** Why something failed, or "". A failure changes nothing. */
export type Failure = string;

export interface Refusal {
  message: Failure;
  /** For a question: the title and the key=value of each answer, in turn. */
  answers: string[];
}

export interface Written {
  text: string;
  error: Failure;
}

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
  /** A large input is still on its way to the GPU, and the canvas shows the picture from before. */
  uploading(): boolean;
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

  // Each of these is done at once, or refused, or left as a job for the background: see Page.attempt.
  openLink(link: string, undoable: boolean): void;
  /** With null for the bytes, the job waits for a worker that has them. `settings`: lines of key=value. */
  openFile(bytes: Uint8Array | null, name: string, settings: string): void;
  generate(name: string, n: string, h: string, seed: string): void;
  setOption(key: string, value: string): void;
  takeRefusal(): Refusal;

  beginTransfer(): void;
  /** A view of the module's memory, or null after the last. */
  jobChunk(): Uint8Array | null;
  /** A view to copy the reply's next chunk into, at once. */
  chunkRoom(size: number): Uint8Array;
  /** Tells whether that was the last. */
  readReplyChunk(): boolean;
  cancelJob(): void;

  /** The present state as a fragment, with the extra fields overriding its own. */
  link(extraFields: string): Written;
  /** See src/app/exports.hpp. */
  write(what: string, step: number, width: number, height: number): Written;
  /** The steps that Play shows, separated by commas. */
  playedSteps(): string;
}

/** The worker's side of a job. */
export interface Workshop {
  jobChunk(chunk: Uint8Array): void;
  fileRoom(size: number): Uint8Array;
  work(progress: (tests: number) => void): void;
  replyChunk(): Uint8Array | null;
  delete(): void;
}

export interface Classes {
  Engine: new () => Engine;
  Workshop: new () => Workshop;
}
