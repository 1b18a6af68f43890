/** One character from the system's fonts as rows of coverage, for labels in scripts that Inter's subset lacks. */
export function drawGlyph(
  character: number,
  em: number,
  baseline: number,
  height: number,
): { width: number; coverage: Uint8Array } {
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(3 * em);
  canvas.height = height;
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return { width: 1, coverage: new Uint8Array(height) };
  const text = String.fromCodePoint(character);
  context.font = `${em}px Inter, system-ui, sans-serif`;
  context.fillText(text, 0, baseline);
  const width = Math.max(1, Math.min(canvas.width, Math.round(context.measureText(text).width)));
  const { data } = context.getImageData(0, 0, width, height);
  return { width, coverage: Uint8Array.from({ length: width * height }, (_, i) => data[4 * i + 3] ?? 0) };
}
