import { Worker } from 'node:worker_threads';

/** An orphan gets another parent, except on Windows, which ends it by itself. */
const WATCH = `
  const host = require('node:worker_threads').workerData;
  setInterval(() => process.ppid !== host && process.kill(process.pid, 'SIGKILL'), 500);`;

/** Ends this process when the editor is gone. A job may hold the main thread for minutes, so another one looks. */
export function endWithHost(): void {
  process.on('disconnect', () => process.exit());
  // Where no thread can be had, the job merely runs to its end.
  new Worker(WATCH, { eval: true, workerData: process.ppid }).on('error', () => undefined).unref();
}
