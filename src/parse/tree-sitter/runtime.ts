import { readFileSync } from 'node:fs';
import { Language as Grammar, Parser } from 'web-tree-sitter';
import { assetPath } from '../../system/assets.ts';
import { withFlags } from '../../system/v8-flags.ts';

/** The WebAssembly module in which all grammars run. Its views are replaced whenever its memory grows. */
export interface Runtime {
  readonly HEAPU8: Uint8Array;
  readonly HEAPU16: Uint16Array;
  readonly HEAP32: Int32Array;
  /** Gives 0 when the memory, which ends at 2 GB, has no room. */
  _malloc(bytes: number): number;
  _free(address: number): void;
}

export function hasRoomFor(runtime: Runtime, bytes: number): boolean {
  const address = runtime._malloc(bytes);
  runtime._free(address);
  return address !== 0;
}

/** V8 optimises a function once it has run about so many bytes. With ours, only long runs pay for that. */
const TIERING_BUDGET = { default: 1_800_000, ours: 150_000_000 };

let started: Promise<Runtime> | undefined;

export function startRuntime(): Promise<Runtime> {
  started ??= start();
  return started;
}

async function start(): Promise<Runtime> {
  const binary = readFileSync(assetPath('web-tree-sitter.wasm'));
  // Emscripten adds the module's members to the object that it is given.
  const runtime = {
    instantiateWasm(imports: object, receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void) {
      withFlags(
        `--wasm-tiering-budget=${TIERING_BUDGET.ours}`,
        `--wasm-tiering-budget=${TIERING_BUDGET.default}`,
        () => {
          const module = new WebAssembly.Module(binary);
          receive(new WebAssembly.Instance(module, imports), module);
        },
      );
    },
    locateFile: (name: string) => name,
    print() {},
    printErr() {},
  };
  await Parser.init(runtime);
  return runtime as unknown as Runtime;
}

/**
 * V8's optimising compiler would spend up to half a minute on a grammar's lexer, and hold the process at exit until it
 * is done. So the baseline compiler does all of the grammar at once: a function that was left for its first call would
 * be compiled under the default flags, which are back by then.
 */
export function loadGrammar(wasm: Uint8Array): Grammar {
  const features = ['wasm-dynamic-tiering', 'wasm-tier-up', 'wasm-lazy-compilation'];
  const flags = (prefix: string) => features.map((feature) => prefix + feature).join(' ');
  return withFlags(flags('--no-'), flags('--'), () => Grammar.loadSync(new WebAssembly.Module(wasm)));
}
