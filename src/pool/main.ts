// A thread of the pool: performs the tasks that it is sent, one at a time.
import { parentPort } from 'node:worker_threads';
import { performTask, type Task } from './tasks';

parentPort?.on('message', (task: Task) => parentPort?.postMessage(performTask(task)));
