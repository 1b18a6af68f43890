// The example course page's own script: a button that drives an embed, and a line that follows its steps.
import type { State } from "./protocol";

const figure = document.querySelector<HTMLElement & { seek(step: number): Promise<void> }>("hull-scope");

figure?.addEventListener("step", (event) => {
  const { tests } = (event as CustomEvent<State>).detail;
  document.querySelector("#progress")?.replaceChildren(`${tests} tests so far.`);
});
document.querySelector("#result")?.addEventListener("click", () => figure?.seek(Number.POSITIVE_INFINITY));
