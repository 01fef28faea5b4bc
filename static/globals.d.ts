// What wasm-bindgen's script defines, on the page and in each worker.
declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(options: { module: WebAssembly.Module }): unknown;
  answer(request: Uint8Array): Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;
};

// What scripts/site.js defines in the service worker.
declare const SITE: { build: string; files: { address: string; sha256: string }[] };
