import { readFileSync } from 'node:fs';

/** Node has this API, but only the browser's typings describe it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

/** An exported number or address. */
export interface Exported {
  value: number;
}

export interface KernelMemory {
  /** It never grows once the kernel has started, so views of it stay valid. */
  memory: { buffer: ArrayBuffer };
}

/** Starts `kernels/NAME`, as the build compiled it, with a memory of its own. */
export function loadKernel<Exports>(name: string): Exports & KernelMemory {
  // This file lies one folder below the package's root, as source and when bundled.
  const bytes = readFileSync(new URL(`../dist/${name}.wasm`, import.meta.url));
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports & KernelMemory;
}
