// A fitted model: its parameters, and one step ahead from a history and a shock. Wording is no part of it.
import { InputError } from '../../errors';

/** What is known before a period, in the data's units. A lag counts back from it, from 1. */
export interface Past {
  /** The period's position, from 0. */
  t: number;
  value(column: number, lag: number): number;
  /** A value less its mean, and the scale of that error. Both are 0 before the model's first period. */
  error(column: number, lag: number): number;
  scale(column: number, lag: number): number;
}

/** The next value of each column is mean + scale·shock. Without a scale, shocks are in the data's units. */
export type Equation = (past: Past) => { mean: number[]; scale?: number[] };

/** `partial`: some parameters are on a bound or not determined. All but `ok` come with a warning and with nulls. */
export type Status = 'ok' | 'partial' | 'unidentified' | 'not-converged';

/** A model at fixed parameters. */
export interface Recursion {
  /** The first position that has all of its lags. */
  start: number;
  /** At the best fit that was found, whatever its status. */
  equation: Equation;
}

export interface Fit extends Recursion {
  status: Status;
  /** By their paths in `details`. */
  parameters: Record<string, number | null>;
}

export interface FittedModel extends Fit {
  method: string;
  /** As resolved, so that a refit keeps the orders and the shape. */
  options: Record<string, string | number | boolean>;
  /** For each column, from `start` on. */
  residuals: Float64Array[];
  refit(columns: ArrayLike<number>[]): FittedModel;
}

/** The values of some columns as a model sees them, which `step` extends. */
export class History {
  private constructor(
    private readonly model: Recursion,
    readonly values: number[][],
    readonly errors: number[][],
    readonly scales: number[][],
  ) {}

  /** The columns begin where those of the fit did, and may end sooner or later. */
  static of(model: Recursion, columns: ArrayLike<number>[]): History {
    const { start } = model;
    if (columns[0].length < start) throw new InputError(`the model needs ${start} values to start from`);
    const opening = (valueOf: (column: ArrayLike<number>, t: number) => number): number[][] =>
      columns.map((column) => Array.from({ length: start }, (_, t) => valueOf(column, t)));
    const history = new History(
      model,
      opening((column, t) => column[t]),
      opening(() => 0),
      opening(() => 0),
    );
    for (let t = start; t < columns[0].length; t++) history.append((_mean, _scale, i) => columns[i][t]);
    return history;
  }

  /** For each column, its errors over their scales: what `step` takes. */
  get shocks(): Float64Array[] {
    return this.errors.map((errors, i) =>
      Float64Array.from(errors, (error, t) => error / this.scales[i][t]).slice(this.model.start),
    );
  }

  /** Goes one period ahead with a shock for each column, and gives the new values. */
  step(shock: number[]): number[] {
    return this.append((mean, scale, i) => mean + scale * shock[i]);
  }

  /** The path that these shocks would give, by period. The history itself stays as it is. */
  simulate(shocks: number[][]): number[][] {
    const { length } = this.values[0];
    const path = shocks.map((shock) => this.step(shock));
    for (const column of [...this.values, ...this.errors, ...this.scales]) column.length = length;
    return path;
  }

  private append(valueOf: (mean: number, scale: number, column: number) => number): number[] {
    const t = this.values[0].length;
    const at = (table: number[][]) => (column: number, lag: number) => table[column][t - lag] ?? 0;
    const { mean, scale } = this.model.equation({
      t,
      value: at(this.values),
      error: at(this.errors),
      scale: at(this.scales),
    });
    return mean.map((expected, i) => {
      const value = valueOf(expected, scale?.[i] ?? 1, i);
      this.values[i].push(value);
      this.errors[i].push(value - expected);
      this.scales[i].push(scale?.[i] ?? 1);
      return value;
    });
  }
}
