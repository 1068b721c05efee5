import { SluiceError } from "../errors/error.js";
import { Kernel, type MemoryExports, type Width } from "./kernel.js";

/** WebAssembly memory never shrinks, so an instance that has grown past this is dropped after its solve. */
const LARGEST_KEPT_BYTES = 8 * 2 ** 20;

function moduleFrom(base64: string): WebAssembly.Module {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new WebAssembly.Module(bytes);
}

function forbidden(cause: unknown): SluiceError {
  const message =
    "this host does not allow compiling WebAssembly, which Sluice's solvers are written in; " +
    "on a web page, add 'wasm-unsafe-eval' to script-src in the Content-Security-Policy; " +
    "where a host allows it only at start-up, as Cloudflare Workers do, call precompile() at the top level of the module";
  return new SluiceError("NO_WEBASSEMBLY", message, { cause });
}

function outOfMemory(cause: unknown): SluiceError {
  const message = "the problem does not fit in memory; WebAssembly allows a solve 4 GiB at most";
  return new SluiceError("OUT_OF_MEMORY", message, { cause });
}

/** A new instance uses almost no memory, so what it lacks is the addresses that V8 sets aside as a guard. */
function outOfAddresses(cause: unknown): SluiceError {
  const message =
    "WebAssembly could not reserve its address space, about 10 GiB whatever the size of the problem; " +
    "raise the limit on virtual memory (ulimit -v), or give Node --disable-wasm-trap-handler, as in NODE_OPTIONS";
  return new SluiceError("OUT_OF_MEMORY", message, { cause });
}

/** One build of a kernel: compiled on first use, with one small instance kept between solves. */
export class KernelPool<Exports extends MemoryExports> {
  readonly #base64: string;
  readonly #width: Width;
  readonly #imports: WebAssembly.Imports | undefined;
  #module: WebAssembly.Module | undefined;
  #idle: Kernel<Exports> | undefined;

  constructor(base64: string, width: Width, imports?: WebAssembly.Imports) {
    this.#imports = imports;
    this.#base64 = base64;
    this.#width = width;
  }

  compile(): WebAssembly.Module {
    try {
      this.#module ??= moduleFrom(this.#base64);
      return this.#module;
    } catch (cause) {
      throw cause instanceof RangeError ? outOfMemory(cause) : forbidden(cause);
    }
  }

  #instantiate(): Kernel<Exports> {
    const module = this.compile();
    try {
      return new Kernel(new WebAssembly.Instance(module, this.#imports).exports as unknown as Exports, this.#width);
    } catch (cause) {
      throw cause instanceof RangeError ? outOfAddresses(cause) : forbidden(cause);
    }
  }

  /** Lends a kernel. A solve started meanwhile, from a callback, gets another; one that throws does not return it. */
  use<Result>(solve: (kernel: Kernel<Exports>) => Result): Result {
    const kernel = this.#idle ?? this.#instantiate();
    this.#idle = undefined;
    try {
      const result = solve(kernel);
      if (kernel.words.byteLength <= LARGEST_KEPT_BYTES) this.#idle = kernel;
      return result;
    } catch (error) {
      throw kernel.exports.outOfMemory.value ? outOfMemory(error) : error;
    }
  }
}
