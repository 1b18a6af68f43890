// The public API, and its form as messages between a host page and a frame. docs/embedding.md describes both.

export interface Score {
  right: number;
  answered: number;
  total: number;
}

export interface State {
  mode: string;
  asking: boolean;
  score: Score;
  problem: string;
  algorithm: string;
  n: number;
  step: number;
  steps: number;
  line: number;
  procedure: string;
  narration: string;
  tests: number;
  playing: boolean;
  busy: boolean;
  result: Record<string, unknown> | null;
  error: string | null;
}

export interface Api {
  readonly ready: Promise<void>;
  load(fragment: string): Promise<void>;
  seek(step: number): Promise<void>;
  play(): void;
  pause(): void;
  link(): string;
  state(): State;
}

export type Method = keyof Api;

export interface Request {
  hullscope: 1;
  id?: string | number;
  method: Method;
  args?: unknown[];
}

export type Reply = { hullscope: 1; id: string | number | undefined } & (
  | { result: unknown }
  | { error: string }
);

export interface Announcement {
  hullscope: 1;
  event: "ready" | "step" | "score";
  state: Omit<State, "result">;
}
