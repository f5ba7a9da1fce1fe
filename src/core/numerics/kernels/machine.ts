// What the kernels compute with: one array of numbers, and pairs that are worked on at once. The build puts machine.as
// in its place to compile them to WebAssembly SIMD. This version gives the same bits where WebAssembly cannot run.
export type Int = number;
export type Real = number;
export type Pair = { readonly first: Real; readonly second: Real };

let memory = new Float64Array(0);

/** The memory, with room for `count` numbers. Growing it loses what it held. */
export function scriptMemory(count: number): Float64Array {
  return count > memory.length ? (memory = new Float64Array(count)) : memory;
}

export const at = (i: Int): Real => memory[i];
export const intAt = (i: Int): Int => memory[i];
export const put = (i: Int, value: Real): void => void (memory[i] = value);
export const real = (value: Int): Real => value;
export const oneIf = (condition: boolean): Int => Number(condition);

export const pair = (first: Real, second: Real): Pair => ({ first, second });
export const twice = (value: Real): Pair => pair(value, value);
export const pairAt = (i: Int): Pair => pair(memory[i], memory[i + 1]);
export const firstOf = ({ first }: Pair): Real => first;
export const secondOf = ({ second }: Pair): Real => second;

export function putPair(i: Int, { first, second }: Pair): void {
  memory[i] = first;
  memory[i + 1] = second;
}

export const plus = (a: Pair, b: Pair): Pair => pair(a.first + b.first, a.second + b.second);
export const minus = (a: Pair, b: Pair): Pair => pair(a.first - b.first, a.second - b.second);
export const times = (a: Pair, b: Pair): Pair => pair(a.first * b.first, a.second * b.second);
export const over = (a: Pair, b: Pair): Pair => pair(a.first / b.first, a.second / b.second);
export const sizeOf = (a: Pair): Pair => pair(Math.abs(a.first), Math.abs(a.second));

/** A NaN in `b` is passed over. */
export const larger = (a: Pair, b: Pair): Pair =>
  pair(a.first < b.first ? b.first : a.first, a.second < b.second ? b.second : a.second);
