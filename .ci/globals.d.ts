/** From the Go toolchain's wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** Written by the build in front of the service worker. */
declare const DEPLOYMENT: { version: string; files: string[] };
