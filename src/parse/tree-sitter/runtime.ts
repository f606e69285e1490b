import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Parser } from 'web-tree-sitter';
import { assetPath } from '../assets.ts';

/** The WebAssembly module in which all grammars run. Its views are replaced whenever its memory grows. */
export interface Runtime {
  readonly HEAPU8: Uint8Array;
  readonly HEAPU16: Uint16Array;
  readonly HEAP32: Int32Array;
}

let started: Promise<Runtime> | undefined;

export function startRuntime(): Promise<Runtime> {
  started ??= start();
  return started;
}

async function start(): Promise<Runtime> {
  // V8's optimising compiler spends seconds on a grammar's lexer, and holds the process at exit until it is done.
  setFlagsFromString('--liftoff-only');
  const wasmBinary = readFileSync(assetPath('web-tree-sitter.wasm'));
  // Emscripten adds the module's members to the object that it is given.
  const runtime = { wasmBinary, locateFile: (name: string) => name, print() {}, printErr() {} };
  await Parser.init(runtime);
  return runtime as unknown as Runtime;
}
