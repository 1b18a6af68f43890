import { element, setAttribute, setText } from "./dom";
import type { Box, Control, Moment } from "./engine";

type Twin = HTMLButtonElement | HTMLSelectElement | HTMLInputElement;

export function keyNames(keys: string): string[] {
  const arrows: Record<string, string> = { ArrowLeft: "←", ArrowRight: "→", Mod: "Ctrl" };
  const name = (part: string) => arrows[part] ?? (part.length === 1 ? part.toUpperCase() : part);
  return keys === ""
    ? []
    : keys.split(" ").map((key) =>
        key
          .split(/(?<=.)\+/)
          .map(name)
          .join("+"),
      );
}

export function place(node: HTMLElement, box: Box, scale: number): void {
  const [left, top, width, height] = box.map((length) => length * scale);
  setAttribute(node, "style", `left:${left}px;top:${top}px;width:${width}px;height:${height}px`);
}

/**
 * A real HTML control for each command, lying transparent over the one that ImGui draws. They give focus,
 * names for screen readers and the phone's own menus. Without WebGL they are simply shown.
 */
export class Twins {
  private readonly twins = new Map<string, Twin>();

  constructor(
    private readonly above: HTMLElement,
    private readonly below: HTMLElement,
    private readonly stage: HTMLElement,
    private readonly run: (id: string, value: number) => void,
  ) {}

  update(moment: Moment, plain: boolean, scale: number): void {
    let parent = this.above;
    for (const control of moment.controls) {
      if (control.kind === "shortcut") continue;
      if (control.kind === "slider") parent = this.below;
      const twin = this.twins.get(control.id) ?? parent.appendChild(this.make(control));
      const box = moment.boxes[control.id];
      const hidden = !control.offered || (!plain && !box);
      if (hidden && twin === document.activeElement) this.stage.focus({ preventScroll: true });
      twin.hidden = hidden;
      if (box && !plain) place(twin, box, scale);
      else twin.removeAttribute("style");
      this.describe(twin, control, moment);
    }
  }

  private make({ id, kind }: Control): Twin {
    const twin =
      kind === "choice"
        ? element("select")
        : kind === "slider"
          ? element("input", { type: "range" })
          : element("button", { type: "button" }, element("span"));
    twin.dataset.command = id;
    this.twins.set(id, twin);
    if (twin instanceof HTMLSelectElement) this.wireMenu(twin, id);
    else if (twin instanceof HTMLInputElement)
      twin.addEventListener("input", () => this.run(id, Number(twin.value)));
    else twin.addEventListener("click", () => this.run(id, 0));
    return twin;
  }

  private wireMenu(menu: HTMLSelectElement, id: string): void {
    let byPointer = false;
    menu.addEventListener("pointerdown", () => {
      byPointer = true;
    });
    menu.addEventListener("keydown", () => {
      byPointer = false;
    });
    menu.addEventListener("change", () => {
      this.run(id, menu.selectedIndex);
      // So that Space plays next, instead of opening the menu again.
      if (byPointer) this.stage.focus({ preventScroll: true });
    });
  }

  private describe(twin: Twin, control: Control, moment: Moment): void {
    const [key] = keyNames(control.keys);
    setAttribute(twin, "aria-label", control.label);
    setAttribute(twin, "title", key ? `${control.label} (${key})` : control.label);
    if (twin instanceof HTMLSelectElement) {
      const shown = [...twin.options].map((option) => option.value);
      if (shown.join("\n") !== control.choices.join("\n")) {
        twin.replaceChildren(...control.choices.map((choice) => new Option(choice, choice)));
      }
      if (twin.selectedIndex !== control.value) twin.selectedIndex = control.value;
      twin.disabled = !control.enabled;
    } else if (twin instanceof HTMLInputElement) {
      setAttribute(twin, "max", String(control.most));
      twin.value = String(control.value);
      setAttribute(twin, "aria-valuetext", `Step ${control.value} of ${control.most}. ${moment.breadcrumb}`);
    } else {
      setText(twin.firstElementChild ?? twin, control.label);
      // A disabled button would drop the focus that is on it.
      setAttribute(twin, "aria-disabled", String(!control.enabled));
      if (control.kind === "toggle") setAttribute(twin, "aria-pressed", String(control.value === 1));
    }
  }
}
