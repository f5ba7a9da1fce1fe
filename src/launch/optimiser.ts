import { setFlagsFromString } from 'node:v8';

/** That of Node 24. A later one might not know the flag, and would say so on standard error. */
const LAST_MEASURED_V8 = 13;

/**
 * V8 copies the numerics into each of their hundreds of callers, and a diagnosis is mostly over before it has compiled
 * them all. Inlining only the smallest functions saves a sixth of the time. It holds for the whole process.
 */
export function limitInlining(): void {
  if (parseInt(process.versions.v8) <= LAST_MEASURED_V8) setFlagsFromString('--max-inlined-bytecode-size-cumulative=0');
}
