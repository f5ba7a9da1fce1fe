// Stock's (1999) functionals of the scaled series. Each is small when the series is stationary.
import { InputError, UsageError } from '../../../errors';
import { dot, maxAbs, rescale, spread } from '../../../numerics/vector';
import type { ChoiceOption, NumberOption, OptionValues } from '../../framework/options';

export type Functional = 'msb' | 'mza' | 'range' | 'g1' | 'g2' | 'g3';

const FUNCTIONAL: ChoiceOption<Functional> = {
  type: 'choice',
  title: 'Functional',
  description: 'What is measured on the scaled series v. msb and mza have the most power, and g3 the least.',
  choices: {
    msb: 'modified Sargan-Bhargava, √mean(v²)',
    mza: 'modified Zα, (v[T]² − 1) / (2 mean(v²))',
    range: 'max v − min v',
    g1: 'mean(|v|^r)',
    g2: 'mean(ln |v|)',
    g3: 'mean((t/T)^r·v)²',
  },
  default: 'msb',
};

const POWER: NumberOption<never> = {
  type: 'number',
  title: 'Power',
  description: 'The exponent r of g1 and g3.',
  min: 0.1,
  max: 10,
  keywords: {},
  default: 2,
};

export const FUNCTIONAL_OPTIONS = { functional: FUNCTIONAL, power: POWER };

export interface FunctionalChoice {
  functional: Functional;
  power: number;
}

const FUNCTIONALS: Record<Functional, (v: Float64Array, power: number) => number> = {
  msb: (v) => Math.sqrt(dot(v, v) / v.length),
  mza: (v) => (v[v.length - 1] ** 2 - 1) / ((2 * dot(v, v)) / v.length),
  range: spread,
  g1: (v, power) => average(v, (value) => Math.abs(value) ** power),
  g2: (v) => average(v, (value) => Math.log(Math.abs(value))),
  g3: (v, power) => average(v, (value, t) => (t / v.length) ** power * value) ** 2,
};

function average(v: Float64Array, term: (value: number, t: number) => number): number {
  let total = 0;
  for (let t = 1; t <= v.length; t++) total += term(v[t - 1], t);
  return total / v.length;
}

/** (2.5): v = z / √(T·ω), for the detrended series z and the long-run variance ω of its differences. */
export function scaledSeries(z: Float64Array, longRunVariance: number): Float64Array {
  return rescale(z, 0, Math.sqrt(z.length * longRunVariance));
}

export function stockFunctional(v: Float64Array, { functional, power }: FunctionalChoice): number {
  return FUNCTIONALS[functional](v, power);
}

/** The choice as a result reports it: without the power where that plays no part. */
export function functionalOptions({ functional, power }: FunctionalChoice): OptionValues {
  return functional === 'g1' || functional === 'g3' ? { functional, power } : { functional };
}

/** Refuses a functional that z makes degenerate. `degree` is that of the polynomial removed by least squares. */
export function requireFunctional(z: Float64Array, { functional, power }: FunctionalChoice, degree: number): void {
  if (functional === 'g3' && Number.isInteger(power) && power <= degree) {
    throw new UsageError(`With this trend g3 is always zero at power ${power}. Choose a power above ${degree}.`);
  }
  if (functional !== 'g2') return;
  const rounding = 1e-13 * maxAbs(z);
  const position = z.findIndex((value) => Math.abs(value) <= rounding);
  if (position >= 0) throw new InputError(`value ${position + 1} is zero once detrended, and g2 takes its logarithm`);
}
