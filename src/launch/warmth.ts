// V8 compiles a function when it is first called, so compiled code is worth keeping only after a diagnosis has run.
let listener: (() => void) | undefined;

export function whenWarm(listen: () => void): void {
  listener = listen;
}

/** The listener is called once, and after the result has gone out. */
export function reportWarm(): void {
  if (listener) setImmediate(listener);
  listener = undefined;
}
