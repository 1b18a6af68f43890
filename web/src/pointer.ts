import type { PointerKind } from "./engine";
import type { Page } from "./page";

/** Feeds the mouse, pens and fingers to the engine. In an embed, scrolling stays with the host page. */
export function listenToPointers(page: Page): void {
  const { frame, engine } = page;
  const onStage = new Set<number>();
  const onPanel = new Map<number, number>();

  const overStage = (event: { clientX: number; clientY: number; target: EventTarget | null }) => {
    const [x, y] = page.locate(event);
    const [left, top, width, height] = page.moment.boxes.stage ?? [0, 0, 0, 0];
    const uncovered = event.target === page.surface.canvas || event.target === page.stage;
    return uncovered && x >= left && y >= top && x <= left + width && y <= top + height;
  };
  const send = (kind: PointerKind, event: PointerEvent) =>
    engine.pointer(
      kind,
      event.pointerId,
      ...page.locate(event),
      event.pointerType === "touch",
      event.button,
      event.shiftKey,
    );

  frame.addEventListener("pointerdown", (event) => {
    if (overStage(event)) {
      onStage.add(event.pointerId);
      frame.setPointerCapture(event.pointerId);
      send("down", event);
    } else if (event.target === page.surface.canvas) {
      onPanel.set(event.pointerId, event.clientY);
    }
  });
  frame.addEventListener("mousedown", (event) => {
    if (onStage.size === 0 && event.target !== page.surface.canvas) return;
    event.preventDefault();
    page.stage.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  });

  // A drag recomputes the result, so only the last move of each frame is sent.
  const moves = new Map<number, PointerEvent>();
  const flushMoves = () => {
    if (moves.size === 0) return;
    for (const event of moves.values()) send("drag", event);
    moves.clear();
    page.refresh();
  };
  frame.addEventListener("pointermove", (event) => {
    const lastY = onPanel.get(event.pointerId);
    if (onStage.has(event.pointerId)) {
      if (moves.size === 0) requestAnimationFrame(flushMoves);
      moves.set(event.pointerId, event);
    } else if (lastY !== undefined) {
      onPanel.set(event.pointerId, event.clientY);
      if (engine.scrollPanel(...page.locate(event), (lastY - event.clientY) / page.scale)) page.invalidate();
    } else if (event.pointerType !== "touch" && send("hover", event)) {
      page.invalidate();
    }
  });

  const end = (kind: PointerKind) => (event: PointerEvent) => {
    onPanel.delete(event.pointerId);
    if (!onStage.delete(event.pointerId)) return;
    flushMoves();
    void page.perform(() => send(kind, event));
  };
  window.addEventListener("pointerup", end("up"));
  window.addEventListener("pointercancel", end("cancel"));
  frame.addEventListener("pointerleave", (event) => {
    if (send("leave", event)) page.invalidate();
  });
  frame.addEventListener("contextmenu", (event) => {
    if (!page.moment.locked && (onStage.size > 0 || overStage(event))) event.preventDefault();
  });

  frame.addEventListener(
    "touchstart",
    (event) => {
      const [touch] = event.touches;
      if (!touch || !overStage(touch)) return;
      if (event.touches.length > 1 || engine.claims(...page.locate(touch))) event.preventDefault();
    },
    { passive: false },
  );

  frame.addEventListener(
    "wheel",
    (event) => {
      const pixels = event.deltaY * ([1, 32, 400][event.deltaMode] ?? 1);
      const [x, y] = page.locate(event);
      const guest = page.moment.embed || window.parent !== window;
      // A trackpad's pinch arrives as a wheel with Ctrl, in small steps.
      const pinch = event.ctrlKey || event.metaKey;
      if (overStage(event) && (pinch || !guest)) {
        engine.zoom(x, y, Math.exp(-Math.max(-0.3, Math.min(0.3, pixels * (pinch ? 0.01 : 0.002)))));
      } else if (pinch || !engine.scrollPanel(x, y, pixels / page.scale)) {
        return;
      }
      event.preventDefault();
      page.invalidate();
    },
    { passive: false },
  );
}
