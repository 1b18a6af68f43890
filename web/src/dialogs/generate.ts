import { button, element, grouped } from "../dom";
import type { Page } from "../page";
import { Dialog, field, menu, row, textInput } from "./dialog";

export function showGenerate(page: Page): void {
  const { generators, recipe, mostItems } = page.edition;
  const dialog = new Dialog(page, "Generate an input");
  const whole = (value: string) => textInput(value, { inputmode: "numeric" });
  const shape = menu(
    generators.map(({ name, title }) => [name, title]),
    recipe?.name ?? "",
  );
  const count = whole(recipe?.n ?? "32");
  const hullSize = whole(recipe?.h ?? "");
  const seed = whole(recipe?.seed ?? "1");

  const offerHullSize = () => {
    hullSize.disabled = !generators[shape.selectedIndex]?.takesHullSize;
  };
  shape.addEventListener("change", offerHullSize);
  offerHullSize();

  const digits = (input: HTMLInputElement) =>
    input.disabled ? "" : input.value.replace(/[\s,_](?=\d{3}\b)/g, "").trim();
  const request = () => page.engine.generate(shape.value, digits(count), digits(hullSize), digits(seed));
  const generate = async () => dialog.finish(await dialog.attempt(request));
  const reseed = () => {
    seed.value = String(Math.floor(Math.random() * 10_000));
    generate();
  };
  const fields = element(
    "div",
    {},
    field("Shape", shape),
    row(
      field("Items, n", count, `Up to ${grouped(mostItems)}`),
      field("Result size, h", hullSize, "Optional"),
      field("Seed", seed, "The same on every machine"),
    ),
  );
  // Not a <form>, which a sandboxed frame could not submit.
  fields.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    generate();
  });
  dialog.show(
    fields,
    row(button("Generate", generate, "primary"), button("Generate with a new seed", reseed)),
  );
}
