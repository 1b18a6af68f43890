// Runs one solver of src/wasm_library/exports.cpp, and owns the WebAssembly memory.
import { InvalidItemError } from "./errors.js";

/** The module in base 64. The bundler supplies it. */
declare const WASM: string;

type Solver = "solve_hull2" | "solve_hull3" | "solve_upper" | "solve_lower" | "solve_disks";

interface Engine extends Record<Solver, () => number> {
  memory: WebAssembly.Memory;
  _initialize(): void;
  reserve(count: number): number;
  release(): void;
  reply_integers(): number;
  reply_numbers(): number;
  reply_message(): number;
}

const statuses = ["solved", "invalid item", "out of memory", "failed"] as const;
const memoryLimit = 2 ** 31;
/** WebAssembly memory never shrinks, so an engine that has grown past this is left to the collector. */
const keptBytes = 2 ** 28;

let compiled: WebAssembly.Module | undefined;
let idle: Engine | undefined;

function compile(): WebAssembly.Module {
  const text = atob(WASM);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    throw new Error(
      "hullscope needs WebAssembly with SIMD and exceptions, and 'wasm-unsafe-eval' in any content security policy",
      { cause },
    );
  }
}

function start(): Engine {
  compiled ??= compile();
  // The C++ runtime imports system calls, but makes them only on its way to an abort.
  const imports: Record<string, Record<string, () => void>> = {};
  for (const { module, name } of WebAssembly.Module.imports(compiled)) {
    imports[module] ??= {};
    imports[module][name] = () => {
      if (name !== "emscripten_notify_memory_growth") throw new Error(`hullscope stopped in ${name}`);
    };
  }
  const engine = new WebAssembly.Instance(compiled, imports).exports as unknown as Engine;
  engine._initialize();
  return engine;
}

/** Reads a result's fields in the order in which they were written. Lists are copied out. */
export class Reply {
  #memory: ArrayBuffer;
  #integersAt: number;
  #numbersAt: number;

  constructor(engine: Engine) {
    this.#memory = engine.memory.buffer;
    this.#integersAt = engine.reply_integers();
    this.#numbersAt = engine.reply_numbers();
  }

  integer(): number {
    this.#integersAt += 4;
    return new DataView(this.#memory).getUint32(this.#integersAt - 4, true);
  }

  number(): number {
    this.#numbersAt += 8;
    return new DataView(this.#memory).getFloat64(this.#numbersAt - 8, true);
  }

  integers(): Uint32Array {
    const length = this.integer();
    const list = new Uint32Array(this.#memory, this.#integersAt, length);
    this.#integersAt += list.byteLength;
    return list.slice();
  }

  numbers(): Float64Array {
    const list = new Float64Array(this.#memory, this.#numbersAt, this.integer());
    this.#numbersAt += list.byteLength;
    return list.slice();
  }
}

function message(engine: Engine): string {
  const bytes = new Uint8Array(engine.memory.buffer, engine.reply_message());
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

const tooLarge = (count: number) =>
  new RangeError(`${count} coordinates need more memory than WebAssembly grants, which is at most 2 GiB`);

export function solve<Result>(
  solver: Solver,
  coordinates: ArrayLike<number>,
  read: (reply: Reply) => Result,
): Result {
  const count = coordinates.length;
  if (count * 8 >= memoryLimit) throw tooLarge(count);
  const engine = idle ?? start();
  // Only a call that ends well hands its engine on, so a failure cannot spoil the next one.
  idle = undefined;
  const address = engine.reserve(count);
  if (address === 0) throw tooLarge(count);
  if (count > 0) new Float64Array(engine.memory.buffer, address, count).set(coordinates);

  const status = statuses[engine[solver]()];
  if (status === "invalid item") throw new InvalidItemError(message(engine), new Reply(engine).integer());
  if (status === "out of memory") throw tooLarge(count);
  if (status !== "solved") throw new Error(message(engine));

  const result = read(new Reply(engine));
  engine.release();
  if (engine.memory.buffer.byteLength <= keptBytes) idle = engine;
  return result;
}
