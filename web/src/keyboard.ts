import type { Page } from "./page";

function keyName(event: KeyboardEvent): string {
  const key = event.key === " " ? "Space" : event.key.length === 1 ? event.key.toLowerCase() : event.key;
  // Shift is part of a symbol such as ? or +, and a modifier of everything else.
  const shift = event.shiftKey && /^[A-Za-z]/.test(key);
  return `${event.ctrlKey || event.metaKey ? "Mod+" : ""}${shift ? "Shift+" : ""}${key}`;
}

/** Whether the focused element has its own use for the key. */
function isTaken(key: string, target: EventTarget | null): boolean {
  if (!(target instanceof Element) || target.closest("dialog")) return true;
  if (target instanceof HTMLSelectElement) return !key.startsWith("Mod+");
  if (target instanceof HTMLButtonElement) return key === "Space" || key === "Enter";
  if (target instanceof HTMLAnchorElement) return key === "Enter";
  // Letters act only while one of the page's own controls has the focus.
  return target === document.body && /^(Shift\+)?.$/.test(key);
}

/** Runs the shortcuts of the command table. Tab is never taken. */
export function listenToKeys(page: Page): void {
  document.addEventListener("keydown", (event) => {
    const key = keyName(event);
    if (event.altKey || isTaken(key, event.target)) return;
    const id = page.engine.commandFor(key);
    if (id === "") return;
    event.preventDefault();
    page.run(id);
  });
}
