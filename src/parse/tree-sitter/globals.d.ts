// Node's types leave these out, and web-tree-sitter's rely on them.
declare namespace WebAssembly {
  class Module {
    constructor(bytes: Uint8Array);
  }
}

interface EmscriptenModule {
  wasmBinary: Uint8Array;
  locateFile(name: string): string;
  print(text: string): void;
  printErr(text: string): void;
}
