import { button, element } from "../dom";
import type { Failure } from "../engine";
import type { Page } from "../page";

/** A modal panel. Text is entered in real HTML fields, so paste and phone keyboards work. */
export class Dialog {
  private readonly node = element("dialog");
  private readonly problem = element("p", { class: "problem", role: "alert" });

  constructor(
    private readonly page: Page,
    private readonly title: string,
    private readonly closed = () => {},
  ) {}

  show(...content: (Node | string)[]): void {
    const heading = element(
      "header",
      {},
      element("h2", {}, this.title),
      button("Close", () => this.close()),
    );
    this.node.append(heading, ...content, this.problem);
    this.node.addEventListener("close", () => {
      this.node.remove();
      this.closed();
    });
    this.node.setAttribute("aria-label", this.title);
    this.node.addEventListener("pointerdown", (event) => {
      const { left, right, top, bottom } = this.node.getBoundingClientRect();
      const outside =
        event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
      // Typed rows must not be lost to a stray click.
      if (outside && event.target === this.node && !this.node.querySelector("textarea:not([readonly])"))
        this.close();
    });
    document.body.append(this.node);
    this.node.showModal();
  }

  close(): void {
    this.node.close();
    this.node.remove();
  }

  /** Shows a failure here, where the user's entries are kept, and tells whether there was none. */
  check(failure: Failure): boolean {
    this.problem.textContent = failure;
    this.page.refresh();
    if (failure) this.problem.scrollIntoView({ block: "nearest" });
    return failure === "";
  }

  /** Asks something of the engine, and shows its refusal here. */
  async attempt(action: () => void): Promise<Failure> {
    const { message } = await this.page.attempt(action);
    this.check(message);
    return message;
  }

  /** Closes if there was no failure, with the focus where Space plays. */
  finish(failure: Failure): void {
    if (!this.node.isConnected) this.page.report(failure);
    if (!this.node.isConnected || !this.check(failure)) return;
    this.close();
    this.page.stage.focus({ preventScroll: true });
  }
}

export function field(label: string, control: HTMLElement, help = ""): HTMLElement {
  const inline = control instanceof HTMLInputElement && control.type === "checkbox";
  const parts = inline ? [control, element("span", {}, label)] : [element("span", {}, label), control];
  return element(
    "label",
    { class: inline ? "check" : "field" },
    ...parts,
    ...(help ? [element("small", {}, help)] : []),
  );
}

export function textInput(value: string, attributes: Record<string, string> = {}): HTMLInputElement {
  return element("input", { type: "text", value, autocomplete: "off", spellcheck: "false", ...attributes });
}

export function checkbox(checked: boolean): HTMLInputElement {
  return element("input", checked ? { type: "checkbox", checked: "" } : { type: "checkbox" });
}

export function menu(choices: [value: string, label: string][], chosen: string): HTMLSelectElement {
  return element(
    "select",
    {},
    ...choices.map(([value, label]) => new Option(label, value, false, value === chosen)),
  );
}

export function row(...parts: (Node | string)[]): HTMLElement {
  return element("div", { class: "row" }, ...parts);
}
