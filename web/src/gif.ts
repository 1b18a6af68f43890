import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { pause } from "./dom";
import type { Page } from "./page";
import { newContext, paintSvg } from "./raster";

const [WIDTH, HEIGHT, CAPTION_HEIGHT, LEADING] = [800, 480, 76, 21];
const MOST_FRAMES = 600;

function paintSentence(context: CanvasRenderingContext2D, sentence: string): void {
  const theme = getComputedStyle(document.documentElement);
  context.fillStyle = theme.getPropertyValue("--panel");
  context.fillRect(0, HEIGHT, WIDTH, CAPTION_HEIGHT);
  context.fillStyle = theme.getPropertyValue("--ink");
  context.font = "16px Inter, system-ui, sans-serif";
  context.textAlign = "left";
  const lines = [""];
  for (const word of sentence.split(" ")) {
    if (context.measureText(`${lines.at(-1)}${word}`).width > WIDTH - 28) lines.push("");
    lines[lines.length - 1] += `${word} `;
  }
  for (const [row, line] of lines.entries()) context.fillText(line, 14, HEIGHT + 22 + row * LEADING);
}

/** The steps that Play shows, each with its sentence. `progress` returns false to give up, and the result is then null. */
export async function recordGif(
  page: Page,
  progress: (done: number, total: number) => boolean,
): Promise<Uint8Array<ArrayBuffer> | null> {
  const { engine } = page;
  const steps = engine.playedSteps().split(",").map(Number);
  if (steps.length > MOST_FRAMES) {
    throw new RangeError(
      `Play shows ${steps.length} steps, and a GIF holds at most ${MOST_FRAMES}. Choose less detail beside the speed, or a smaller input.`,
    );
  }
  const context = newContext(WIDTH, HEIGHT + CAPTION_HEIGHT, 1);
  const gif = GIFEncoder();
  for (const [done, step] of steps.entries()) {
    if (!progress(done, steps.length)) return null;
    paintSvg(context, engine.write("frame", step, WIDTH, HEIGHT).text);
    paintSentence(context, engine.write("sentence", step, 0, 0).text);
    const { data, width, height } = context.getImageData(0, 0, WIDTH, HEIGHT + CAPTION_HEIGHT);
    const palette = quantize(data, 128);
    gif.writeFrame(applyPalette(data, palette), width, height, {
      palette,
      delay: step === steps.at(-1) ? 4000 : 1400,
    });
    await pause();
  }
  gif.finish();
  return gif.bytes();
}
