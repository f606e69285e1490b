/** Wraps the compiling of a WebAssembly module: tree-sitter's runtime, or one grammar. */
export type WasmTuning = <Result>(module: 'runtime' | 'grammar', compile: () => Result) => Result;

/** How V8 compiles is a setting of the whole process, so the library leaves it as its host has it. */
export let withWasmTuning: WasmTuning = (_, compile) => compile();

/** For the launcher of the commands, which owns its process. */
export function setWasmTuning(tuning: WasmTuning): void {
  withWasmTuning = tuning;
}
