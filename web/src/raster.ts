// Paints the engine's SVG on a canvas. An <img> would need a laxer content security policy.

function paintShape(context: CanvasRenderingContext2D, shape: Element): void {
  const number = (name: string, fallback = 0) => Number(shape.getAttribute(name) ?? fallback);
  const [x, y, text] = [number("x"), number("y"), shape.textContent ?? ""];
  const path = new Path2D(
    shape.hasAttribute("points")
      ? `M${shape.getAttribute("points")}${shape.tagName === "polygon" ? "Z" : ""}`
      : "",
  );
  if (shape.tagName === "circle") path.arc(number("cx"), number("cy"), number("r"), 0, 2 * Math.PI);
  if (shape.tagName === "rect") path.rect(x, y, number("width"), number("height"));
  context.lineWidth = number("stroke-width", 1);
  context.setLineDash(shape.hasAttribute("stroke-dasharray") ? [number("stroke-dasharray")] : []);
  const isText = shape.tagName === "text";
  // A label's stroke is its halo, which goes under it.
  for (const part of isText ? (["stroke", "fill"] as const) : (["fill", "stroke"] as const)) {
    const colour = shape.getAttribute(part) ?? "none";
    if (colour === "none") continue;
    context[`${part}Style`] = colour;
    context.globalAlpha = number(`${part}-opacity`, 1);
    if (isText) context[`${part}Text`](text, x, y);
    else context[part](path);
  }
}

function paintGroup(context: CanvasRenderingContext2D, group: Element): void {
  context.save();
  const [x = 0, y = 0, width = 0, height = 0] = group.getAttribute("viewBox")?.split(" ").map(Number) ?? [];
  const clip = new Path2D();
  clip.rect(x, y, width, height);
  context.clip(clip);
  for (const child of group.children) (child.tagName === "svg" ? paintGroup : paintShape)(context, child);
  context.restore();
}

/** Paints at the context's origin, in the SVG's own pixels. */
export function paintSvg(context: CanvasRenderingContext2D, svg: string): void {
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  context.font = `${root.getAttribute("font-size")}px Inter, system-ui, sans-serif`;
  context.textAlign = "center";
  context.lineJoin = "round";
  paintGroup(context, root);
}

export function newContext(width: number, height: number, ratio: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * ratio,
    height: height * ratio,
  });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser gave no canvas to draw on.");
  context.scale(ratio, ratio);
  return context;
}
