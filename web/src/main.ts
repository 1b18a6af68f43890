import { Address, pageUrl } from "./address";
import { announceSteps, makeApi, serveParent } from "./api";
import { showData } from "./dialogs/data";
import { showExport } from "./dialogs/export";
import { showGallery } from "./dialogs/gallery";
import { showGenerate } from "./dialogs/generate";
import { showHelp } from "./dialogs/help";
import { showOptions } from "./dialogs/options";
import { FULL_PAGE_FIELDS, showShare } from "./dialogs/share";
import { element } from "./dom";
import { listenForData } from "./files";
import { listenToKeys } from "./keyboard";
import { Page } from "./page";
import { listenToPointers } from "./pointer";
import type { Api } from "./protocol";
import { startRuntime } from "./runtime";
import { guideTour } from "./tour";
import { serveAsWorker } from "./worker";

declare global {
  interface Window {
    hullscope: Api;
  }
}

let visible = false;
let started: Page | undefined;
let starting: Promise<Page> | undefined;

function openFullPage(page: Page): void {
  const { text: fragment, error } = page.engine.link(FULL_PAGE_FIELDS);
  // A sandbox without allow-popups refuses, and the link is then offered to copy.
  if (error || !window.open(pageUrl(fragment), "_blank")) showShare(page, true);
}

async function assemble(): Promise<Page> {
  const loading = document.getElementById("loading");
  const runtime = await startRuntime().catch((error: Error) => {
    loading?.replaceChildren(
      `Hullscope could not start. It needs WebAssembly in a browser of 2023 or later. (${error.message})`,
    );
    throw error;
  });
  loading?.remove();
  const page = new Page(runtime);
  const dialogs = {
    options: showOptions,
    gallery: showGallery,
    generate: showGenerate,
    data: showData,
    export: showExport,
    share: showShare,
    help: showHelp,
  };
  for (const [id, show] of Object.entries(dialogs)) page.hostCommands.set(id, () => show(page));
  page.hostCommands.set("full-page", () => openFullPage(page));
  guideTour(page);
  listenToPointers(page);
  listenToKeys(page);
  listenForData(page);
  const opened = new Address(page).follow(false);
  page.setVisible(visible);
  started = page;
  await opened;
  announceSteps(page);
  return page;
}

function start(): Promise<Page> {
  starting ??= assemble();
  return starting;
}

function serveAsPage(): void {
  visible = window.parent === window;
  document.head.append(element("style", {}, STYLE));
  window.hullscope = makeApi(start, () => started);
  serveParent(window.hullscope);
  if (visible) void start();
  new IntersectionObserver((entries) => {
    visible = window.parent === window || (entries.at(-1)?.isIntersecting ?? false);
    if (started) started.setVisible(visible);
    else if (visible) void start();
  }).observe(document.documentElement);
}

if (typeof document === "undefined") void startRuntime().then(serveAsWorker);
else serveAsPage();
