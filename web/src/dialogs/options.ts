import type { Option } from "../engine";
import type { Page } from "../page";
import { checkbox, Dialog, field, menu, textInput } from "./dialog";

function optionControl({ choices, value }: Option): [control: HTMLElement, read: () => string] {
  if (choices.join() === "off,on") {
    const box = checkbox(value === "on");
    return [box, () => (box.checked ? "on" : "off")];
  }
  const control =
    choices.length > 0
      ? menu(
          choices.map((choice) => [choice, choice]),
          value,
        )
      : textInput(value);
  return [control, () => control.value];
}

export function showOptions(page: Page): void {
  const dialog = new Dialog(page, `${page.edition.title}: options`);
  const fields = page.edition.options.map((option) => {
    const [control, read] = optionControl(option);
    control.addEventListener("change", () => dialog.attempt(() => page.engine.setOption(option.key, read())));
    return field(option.label, control, option.help);
  });
  dialog.show(...fields);
}
