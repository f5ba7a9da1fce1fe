// The pieces of a diagnosis that do not depend on one another.
import { diagnosePair, diagnoseSystem, diagnoseSeries } from '../core/diagnosis';

const TASKS = { series: diagnoseSeries, pair: diagnosePair, system: diagnoseSystem };

export type TaskKind = keyof typeof TASKS;
export type TaskOutput<Kind extends TaskKind> = ReturnType<(typeof TASKS)[Kind]>;

export type Task<Kind extends TaskKind = TaskKind> = {
  [Own in Kind]: { kind: Own; input: Parameters<(typeof TASKS)[Own]> };
}[Kind];

/**
 * What a thread is sent. It starts with the task at `first`, and claims each later one by raising the shared `next`.
 */
export interface Batch {
  tasks: Task[];
  first: number;
  next: Int32Array;
}

export interface Done {
  index: number;
  output: unknown;
}

/** Performs one task at each step. */
export function* workOn({ tasks, first, next }: Batch): Generator<Done> {
  for (let index = first; index < tasks.length; index = Atomics.add(next, 0, 1)) {
    const { kind, input } = tasks[index];
    yield { index, output: (TASKS[kind] as (...input: unknown[]) => unknown)(...input) };
  }
}
