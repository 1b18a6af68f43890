import type { Classes } from "./engine";
import { drawGlyph } from "./glyphs";

export interface Runtime extends Classes {
  /** `Engine.attach` draws on whichever canvas this holds. */
  canvas?: HTMLCanvasElement;
}

async function unpackedWasm(): Promise<ArrayBuffer> {
  const text = atob(PACKED_WASM);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** Starts the WebAssembly module, in the page or in a worker. */
export async function startRuntime(): Promise<Runtime> {
  const compiled = await WebAssembly.compile(await unpackedWasm());
  const runtime: Runtime = await createHullscopeModule({
    drawGlyph,
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
      void WebAssembly.instantiate(compiled, imports).then(receive);
      return {};
    },
    muteListeners(muted: boolean) {
      for (const target of [window, runtime.canvas ?? window]) {
        if (muted) target.addEventListener = () => {};
        else Reflect.deleteProperty(target, "addEventListener");
      }
    },
  });
  return runtime;
}
