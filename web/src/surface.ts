import { element } from "./dom";
import type { Engine } from "./engine";
import type { Runtime } from "./runtime";

const RESTORE_WAIT_MS = 800;
const EVICTION_WINDOW_MS = 5000;

/**
 * ImGui's renderer reads this state in every frame, only to restore it. Each read waits for the GPU to finish
 * the frame before, and nothing here relies on what is restored, so the first answers are kept.
 */
function answerStateQueries(canvas: HTMLCanvasElement): void {
  const gl = canvas.getContext("webgl2");
  if (!gl) return;
  const blend = [gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA, gl.BLEND_DST_ALPHA];
  const names = [
    ...blend,
    gl.BLEND_EQUATION_RGB,
    gl.BLEND_EQUATION_ALPHA,
    gl.VIEWPORT,
    gl.SCISSOR_BOX,
    gl.ACTIVE_TEXTURE,
  ];
  const ask = gl.getParameter.bind(gl);
  const kept = new Map<number, unknown>(names.map((name) => [name, ask(name)]));
  gl.getParameter = (name) => kept.get(name) ?? ask(name);
  gl.isProgram = (program) => program !== null;
}

/**
 * The canvas and its WebGL context. Browsers keep only a few contexts alive, so it holds one only while in
 * sight, and replaces one that is lost. When none can be had, it is `plain` and the page falls back to SVG.
 */
export class Surface {
  canvas = Surface.newCanvas();
  plain = false;
  private attached = false;
  private visible = false;
  private replacedAt = Number.NEGATIVE_INFINITY;
  private recovery = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly engine: Engine,
    private readonly changed: () => void,
  ) {}

  setVisible(visible: boolean): void {
    if (visible === this.visible) return;
    this.visible = visible;
    if (visible) this.acquire();
    else this.release();
  }

  private static newCanvas(): HTMLCanvasElement {
    return element("canvas", { "aria-hidden": "true" });
  }

  private release(): void {
    clearTimeout(this.recovery);
    const old = this.canvas;
    this.canvas = Surface.newCanvas();
    old.replaceWith(this.canvas);
    if (!this.attached) return;
    this.attached = false;
    this.engine.detach();
    old.getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext();
  }

  private acquire(): void {
    const { canvas } = this;
    this.runtime.canvas = canvas;
    this.attached = this.engine.attach();
    this.plain = !this.attached;
    if (this.attached) answerStateQueries(canvas);
    canvas.addEventListener("webglcontextlost", (event) => {
      if (canvas !== this.canvas) return;
      event.preventDefault();
      this.recovery = window.setTimeout(() => this.replace(), RESTORE_WAIT_MS);
    });
    canvas.addEventListener("webglcontextrestored", () => {
      if (canvas !== this.canvas) return;
      clearTimeout(this.recovery);
      this.attached = this.engine.attach();
      this.changed();
    });
    this.changed();
  }

  private replace(): void {
    this.release();
    // Losing the replacement too means that the page has more frames in sight than the browser has contexts.
    if (performance.now() - this.replacedAt < EVICTION_WINDOW_MS) {
      this.plain = true;
      this.changed();
      return;
    }
    this.replacedAt = performance.now();
    this.acquire();
  }
}
