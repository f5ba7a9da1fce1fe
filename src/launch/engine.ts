// The one bundle behind the command line, the worker and the threads of the pool. Each sets up only its own modules.
import { limitInlining } from './optimiser';

export const PROGRAMS = {
  cli: () => (limitInlining(), import('../cli/main')),
  worker: () => (limitInlining(), import('../worker/main')),
  pool: () => import('../pool/main'),
};
