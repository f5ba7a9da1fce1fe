import { setImmediate as breathe } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import { workOn, type Done, type Task, type TaskKind, type TaskOutput } from './tasks';

/** This thread and others, which take tasks from one list as they come free. The others start when first needed. */
export class Pool {
  private readonly workers: Worker[] = [];
  private onDone?: (done: Done) => void;
  private wake?: () => void;
  private failure?: Error;

  constructor(private readonly script: string) {}

  /** `size` counts this thread, which takes the first task. `onOutput` is called in the order of the tasks. */
  async map<Kind extends TaskKind>(
    tasks: Task<Kind>[],
    size: number,
    onOutput?: (output: TaskOutput<Kind>, index: number) => void,
  ): Promise<TaskOutput<Kind>[]> {
    const threads = Math.max(Math.min(size, tasks.length), 1);
    const batch = { tasks: tasks as Task[], next: new Int32Array(new SharedArrayBuffer(4)).fill(threads) };
    const waiting = new Map<number, TaskOutput<Kind>>();
    this.onDone = ({ index, output }) => void waiting.set(index, output as TaskOutput<Kind>);
    for (let first = 1; first < threads; first++)
      (this.workers[first - 1] ??= await this.start()).postMessage({ ...batch, first });

    const outputs: TaskOutput<Kind>[] = [];
    const own = workOn({ ...batch, first: 0 });
    while (outputs.length < tasks.length) {
      // Lets this thread hear from the others, and answer other requests.
      await breathe();
      if (this.failure) throw this.failure;
      const step = own.next();
      if (!step.done) this.onDone(step.value);
      else if (!waiting.has(outputs.length)) await new Promise<void>((resolve) => (this.wake = resolve));
      for (let index = outputs.length; waiting.has(index); index++) {
        outputs.push(waiting.get(index) as TaskOutput<Kind>);
        onOutput?.(outputs[index], index);
      }
    }
    return outputs;
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
  }

  private async start(): Promise<Worker> {
    const { Worker } = await import('node:worker_threads');
    return new Worker(this.script)
      .on('message', (done: Done) => {
        this.onDone?.(done);
        this.wake?.();
      })
      .on('error', (error) => {
        this.failure = error;
        this.wake?.();
      });
  }
}
