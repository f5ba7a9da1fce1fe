// The one bundle behind the command line, the worker and the threads of the pool. Each sets up only its own modules.
export { whenWarm } from './warmth';

export const PROGRAMS = {
  cli: () => import('../cli/main'),
  worker: () => import('../worker/main'),
  pool: () => import('../pool/main'),
};
