// A thread of the pool.
import { parentPort } from 'node:worker_threads';
import { workOn, type Batch } from './tasks';

parentPort?.on('message', (batch: Batch) => {
  for (const done of workOn(batch)) parentPort?.postMessage(done);
});
