// Regressors that need no array. For a long series, making one costs more than the regression does.
import { kernels, stretchOf } from './workspace';

export interface Computed {
  length: number;
  /** About its mean, which is taken off beside a constant. */
  centre: number;
  at: (t: number) => number;
  /** Writes its values at from..to−1 to a place in the workspace that has room for one more. */
  write: (work: Float64Array, place: number, from: number, to: number) => void;
}

/** first + t·step. */
export class Line implements Computed {
  readonly centre: number;

  constructor(
    readonly length: number,
    private readonly first: number,
    private readonly step: number,
  ) {
    this.centre = this.at((length - 1) / 2);
  }

  at(t: number): number {
    return this.first + t * this.step;
  }

  write(_: Float64Array, place: number, from: number, to: number): void {
    kernels.fillLine(place, to - from, this.at(from), this.step);
  }
}

/** y[t+1] − y[t]. */
export class Differences implements Computed {
  readonly length: number;
  readonly centre: number;

  constructor(private readonly y: Float64Array) {
    this.length = Math.max(y.length - 1, 0);
    this.centre = (y[this.length] - y[0]) / this.length;
  }

  at(t: number): number {
    return this.y[t + 1] - this.y[t];
  }

  write(work: Float64Array, place: number, from: number, to: number): void {
    work.set(stretchOf(this.y, from, to + 1), place);
    kernels.takeSteps(place, to - from);
  }
}

/** x², for a centred x. */
export class Squares implements Computed {
  readonly length: number;
  readonly centre = 0;

  constructor(private readonly x: Float64Array) {
    this.length = x.length;
  }

  at(t: number): number {
    return this.x[t] * this.x[t];
  }

  write(work: Float64Array, place: number, from: number, to: number): void {
    work.set(stretchOf(this.x, from, to), place);
    kernels.square(place, to - from);
  }
}

/** x³, for a centred x; or with a knot, the cube of how far sign·x lies above that. */
export class Cubes implements Computed {
  readonly length: number;
  readonly centre = 0;
  private readonly floor: number;
  private readonly knot: number;

  constructor(
    private readonly x: Float64Array,
    knot?: number,
    private readonly sign = 1,
  ) {
    this.length = x.length;
    this.floor = knot === undefined ? -Infinity : 0;
    this.knot = knot ?? 0;
  }

  at(t: number): number {
    return Math.max(this.sign * this.x[t] - this.knot, this.floor) ** 3;
  }

  write(work: Float64Array, place: number, from: number, to: number): void {
    work.set(stretchOf(this.x, from, to), place);
    kernels.cube(place, to - from, this.sign, this.knot, this.floor);
  }
}
