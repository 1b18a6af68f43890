import { button, element } from "../dom";
import type { Refusal } from "../engine";
import type { Page } from "../page";
import { Dialog } from "./dialog";

/** Settles with the chosen answer's key=value, or null if the user closes the dialog. */
export function ask(page: Page, { message, answers }: Refusal): Promise<string | null> {
  return new Promise((resolve) => {
    const dialog = new Dialog(page, "How should this be read?", () => resolve(null));
    const choices = element("div", { class: "answers" });
    for (let i = 0; i < answers.length; i += 2) {
      const choose = () => {
        resolve(answers[i + 1] ?? null);
        dialog.close();
      };
      choices.append(button(answers[i] ?? "", choose));
    }
    dialog.show(element("p", { class: "lines" }, message), choices);
  });
}
