/**
 * A function that keeps its last `limit` results. `compute` must depend on nothing but what the key names, and callers
 * share the result.
 */
export function remembered<Result>(limit: number): (key: string | number, compute: () => Result) => Result {
  const known = new Map<string | number, Result>();
  return (key, compute) => {
    let result = known.get(key);
    if (result === undefined) {
      result = compute();
      if (known.size >= limit) known.delete(known.keys().next().value ?? key);
      known.set(key, result);
    }
    return result;
  };
}

/** As `remembered`, with a store for each owner that lasts as long as it does. */
export function rememberedFor<Result>(
  limit: number,
): (owner: object, key: string | number, compute: () => Result) => Result {
  const stores = new WeakMap<object, ReturnType<typeof remembered<Result>>>();
  return (owner, key, compute) => {
    let store = stores.get(owner);
    if (!store) stores.set(owner, (store = remembered<Result>(limit)));
    return store(key, compute);
  };
}
