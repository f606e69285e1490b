// Node's types leave these out, and web-tree-sitter's rely on them.
declare namespace WebAssembly {
  class Module {
    constructor(bytes: Uint8Array);
  }
  class Instance {
    constructor(module: Module, imports: object);
  }
}

interface EmscriptenModule {
  instantiateWasm(imports: object, receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void): void;
  locateFile(name: string): string;
  print(text: string): void;
  printErr(text: string): void;
}
