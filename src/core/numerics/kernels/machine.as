// machine.ts in AssemblyScript, where each operation is one instruction.
export type Int = i32;
export type Real = f64;
export type Pair = v128;

@inline export function at(i: Int): Real { return load<f64>(i << 3); }
@inline export function intAt(i: Int): Int { return <i32>at(i); }
@inline export function put(i: Int, value: Real): void { store<f64>(i << 3, value); }
@inline export function real(value: Int): Real { return <f64>value; }
@inline export function oneIf(condition: bool): Int { return <i32>condition; }

@inline export function pair(first: Real, second: Real): Pair { return f64x2(first, second); }
@inline export function twice(value: Real): Pair { return f64x2.splat(value); }
@inline export function pairAt(i: Int): Pair { return v128.load(i << 3, 0, 8); }
@inline export function firstOf(a: Pair): Real { return f64x2.extract_lane(a, 0); }
@inline export function secondOf(a: Pair): Real { return f64x2.extract_lane(a, 1); }
@inline export function putPair(i: Int, a: Pair): void { v128.store(i << 3, a, 0, 8); }

@inline export function plus(a: Pair, b: Pair): Pair { return f64x2.add(a, b); }
@inline export function minus(a: Pair, b: Pair): Pair { return f64x2.sub(a, b); }
@inline export function times(a: Pair, b: Pair): Pair { return f64x2.mul(a, b); }
@inline export function over(a: Pair, b: Pair): Pair { return f64x2.div(a, b); }
@inline export function sizeOf(a: Pair): Pair { return f64x2.abs(a); }
@inline export function larger(a: Pair, b: Pair): Pair { return f64x2.pmax(a, b); }
