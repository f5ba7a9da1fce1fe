/** `compute` must depend on nothing but what the key names, and callers share the result. */
export type Memo<Result> = (key: string | number, compute: () => Result) => Result;

/** Keeps the latest result, and earlier ones while their sizes add up to no more than `capacity`. */
export function memoized<Result>(capacity: number, sizeOf: (result: Result) => number = () => 1): Memo<Result> {
  const known = new Map<string | number, Result>();
  let total = 0;
  return (key, compute) => {
    if (known.has(key)) return known.get(key) as Result;
    const result = compute();
    total += sizeOf(result);
    for (const [oldest, earlier] of known) {
      if (total <= capacity) break;
      total -= sizeOf(earlier);
      known.delete(oldest);
    }
    known.set(key, result);
    return result;
  };
}

/** As `memoized`, with the latest result for each owner, for as long as that lasts. */
export function memoizedFor<Result>(): (owner: object, ...rest: Parameters<Memo<Result>>) => Result {
  const stores = new WeakMap<object, Memo<Result>>();
  return (owner, key, compute) => {
    let store = stores.get(owner);
    if (!store) stores.set(owner, (store = memoized<Result>(1)));
    return store(key, compute);
  };
}
