// The kernels and the memory that they work in. A caller copies its data in, runs some, and copies the result out.
import * as inScript from './kernels';
import compiled from './kernels/compiled.json';
import { scriptMemory } from './kernels/machine';

export interface Machine {
  kernels: typeof inScript;
  /** With room for `count` numbers. What it held may be lost. */
  memory: (count: number) => Float64Array;
}

// Node's types leave it out.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => {
    exports: typeof inScript & { memory: { buffer: ArrayBuffer; grow: (pages: number) => void } };
  };
};

const NUMBERS_PER_PAGE = 8192;

export const SCRIPT_MACHINE: Machine = { kernels: inScript, memory: scriptMemory };

export function compiledMachine(): Machine {
  const text = atob(compiled.base64);
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
  let view = new Float64Array(exports.memory.buffer);
  return {
    kernels: exports,
    memory(count) {
      if (count <= view.length) return view;
      exports.memory.grow(Math.ceil((count - view.length) / NUMBERS_PER_PAGE));
      return (view = new Float64Array(exports.memory.buffer));
    },
  };
}

/** WebAssembly reserves 10 GB of addresses, which `ulimit -v` on a shared server may not allow. */
function bestMachine(): Machine {
  try {
    return compiledMachine();
  } catch {
    return SCRIPT_MACHINE;
  }
}

export const { kernels, memory } = bestMachine();

/** So that a block of a few columns stays in the processor's cache. */
export const BLOCK_ROWS = 2048;

/** As `subarray`, which for a short vector costs more than copying it. */
export function stretchOf(x: Float64Array, from: number, to: number): Float64Array {
  return to - from === x.length ? x : x.subarray(from, to);
}

/** Copies x to place 0, and gives its length. */
export function load(x: Float64Array): number {
  // Kernels may touch one place more.
  memory(x.length + 1).set(x);
  return x.length;
}

/** A copy of the numbers from a place on. */
export function unload(count: number, place = 0): Float64Array {
  return memory(0).slice(place, place + count);
}
