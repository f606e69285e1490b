import { readFileSync } from 'node:fs';
import { Language as Grammar, Parser } from 'web-tree-sitter';
import { assetPath } from '../../system/assets.ts';
import { withWasmTuning } from '../../system/wasm-tuning.ts';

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
      withWasmTuning('runtime', () => {
        const module = new WebAssembly.Module(binary);
        receive(new WebAssembly.Instance(module, imports), module);
      });
    },
    locateFile: (name: string) => name,
    print() {},
    printErr() {},
  };
  await Parser.init(runtime);
  return runtime as unknown as Runtime;
}

export function loadGrammar(wasm: Uint8Array): Grammar {
  return withWasmTuning('grammar', () => Grammar.loadSync(new WebAssembly.Module(wasm)));
}
