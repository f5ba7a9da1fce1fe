import { once } from 'node:events';
import { setImmediate as breathe } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { performTask, type TaskInput, type TaskKind, type TaskOutput } from './tasks';

/** Threads that share a list of tasks. They start when first needed. */
export class Pool {
  hasWorkedHere = false;
  private readonly workers = new Map<number, Worker>();

  /** With `joinsIn`, this thread counts as one of them. That saves memory, but keeps the others waiting at times. */
  constructor(
    private readonly script: string,
    private readonly joinsIn: boolean,
  ) {}

  /** With a `size` of one the work is done in this thread. `onOutput` is called in the order of the inputs. */
  async map<Kind extends TaskKind>(
    kind: Kind,
    inputs: TaskInput<Kind>[],
    size: number,
    onOutput?: (output: TaskOutput<Kind>, index: number) => void,
  ): Promise<TaskOutput<Kind>[]> {
    const outputs = new Map<number, TaskOutput<Kind>>();
    let [next, reported] = [0, 0];
    const work = async (lane: number): Promise<void> => {
      for (let index = next++; index < inputs.length; index = next++) {
        outputs.set(
          index,
          await this.perform(lane === 0 && (size === 1 || this.joinsIn) ? undefined : lane, kind, inputs[index]),
        );
        for (; outputs.has(reported); reported++) onOutput?.(outputs.get(reported) as TaskOutput<Kind>, reported);
      }
    };
    await Promise.all(Array.from({ length: Math.min(size, inputs.length) }, (_, lane) => work(lane)));
    return inputs.map((_, index) => outputs.get(index) as TaskOutput<Kind>);
  }

  async close(): Promise<void> {
    await Promise.all([...this.workers.values()].map((worker) => worker.terminate()));
    this.workers.clear();
  }

  private async perform<Kind extends TaskKind>(
    lane: number | undefined,
    kind: Kind,
    input: TaskInput<Kind>,
  ): Promise<TaskOutput<Kind>> {
    if (lane === undefined) {
      // Lets the thread answer other requests between tasks.
      await breathe();
      this.hasWorkedHere = true;
      return performTask({ kind, input });
    }
    const worker = this.workers.get(lane) ?? new Worker(this.script);
    this.workers.set(lane, worker);
    worker.postMessage({ kind, input });
    // This rejects if the thread fails.
    const [output] = (await once(worker, 'message')) as [TaskOutput<Kind>];
    return output;
  }
}
