import { pageUrl } from "../address";
import { button, element, escapedHtml, grouped } from "../dom";
import type { Page } from "../page";
import { checkbox, Dialog, field, menu, row, textInput } from "./dialog";

/** Mail programs wrap or cut links past about this length. */
const LONGEST_FOR_MAIL = 2000;

export const FULL_PAGE_FIELDS = "embed=0&autoplay=0&loop=0&locked=0&caption=";

async function copy(source: HTMLTextAreaElement, status: HTMLElement): Promise<void> {
  source.focus();
  source.select();
  try {
    await navigator.clipboard.writeText(source.value);
    status.textContent = "Copied.";
  } catch {
    status.textContent = "The browser did not allow copying. The text is selected: copy it yourself.";
  }
}

function embedSection(page: Page, dialog: Dialog): HTMLElement {
  const [code, autoplay, locked] = [checkbox(false), checkbox(false), checkbox(false)];
  const theme = menu(
    [
      ["system", "Automatic"],
      ["light", "Light"],
      ["dark", "Dark"],
    ],
    "system",
  );
  const loop = textInput("", { placeholder: "3-12" });
  const caption = textInput("");
  const snippet = element("textarea", { rows: "3", readonly: "" });
  const status = element("span", { role: "status" });
  const write = () => {
    const fields = [
      `embed=1&autoplay=${Number(autoplay.checked)}&locked=${Number(locked.checked)}&code=${Number(code.checked)}`,
      `theme=${theme.value}&loop=${encodeURIComponent(loop.value.trim() || "0")}&caption=${encodeURIComponent(caption.value)}`,
    ];
    const { text: fragment, error } = page.engine.link(fields.join("&"));
    const title = escapedHtml(caption.value || `${page.edition.title}, step by step`);
    const source = escapedHtml(pageUrl(fragment));
    status.textContent = "";
    snippet.value = dialog.check(error)
      ? `<iframe src="${source}" title="${title}" width="100%" height="480" loading="lazy" style="border:0"></iframe>`
      : "";
  };
  const section = element(
    "section",
    {},
    element("h3", {}, "Embed in a course page"),
    row(field("Pseudocode", code), field("Autoplay", autoplay), field("Lock the input", locked)),
    row(field("Theme", theme), field("Loop steps", loop), field("Caption", caption)),
    field("HTML", snippet),
    row(
      button("Copy the HTML", () => copy(snippet, status)),
      status,
    ),
  );
  section.addEventListener("input", write);
  write();
  return section;
}

export function showShare(page: Page, asFullPage = false): void {
  const dialog = new Dialog(page, asFullPage ? "Open this link in a new tab" : "Share");
  const { text: fragment, error } = page.engine.link(asFullPage ? FULL_PAGE_FIELDS : "");
  if (error) {
    dialog.show();
    dialog.check(error);
    return;
  }
  const url = pageUrl(fragment);
  const link = element("textarea", { rows: "3", readonly: "" }, url);
  const status = element("span", { role: "status" });
  const warnings = [
    url.length > LONGEST_FOR_MAIL &&
      `At ${grouped(url.length)} characters this link is too long for mail, which may cut it. Send a scene file from Export instead.`,
    /^file:|^https?:\/\/(localhost|127\.0\.0\.1)[:/]/.test(url) &&
      "This address works only on your own computer. Put the site on a web host, or send a copy of the page from Export.",
  ];
  dialog.show(
    field("Link to this input, algorithm, step and view", link),
    row(
      button("Copy the link", () => copy(link, status), "primary"),
      status,
    ),
    ...warnings.flatMap((warning) => (warning ? [element("p", { class: "warning" }, warning)] : [])),
    ...(asFullPage ? [] : [embedSection(page, dialog)]),
  );
  void copy(link, status);
}
