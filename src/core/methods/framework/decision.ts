// From a test's statistic and null distribution to its result. It needs no catalog, so one method can run another.
import { InputError } from '../../errors';
import type { Outcome, TestMethod, TestResult } from './method';
import { resolveOptions, type OptionValues } from './options';

const SMALL_SAMPLE = 50;

/** Runs a test without the checks of `run`, on columns known to be testable. */
export function evaluateTest(
  test: TestMethod,
  data: Float64Array[],
  given: OptionValues,
  columns: string[] = [],
): TestResult {
  const { id, options: specs } = test.descriptor;
  const options = resolveOptions(id, specs, given);
  return decide(id, columns, test.compute(data, options), Number(options.level));
}

export function decide(method: string, columns: string[], outcome: Outcome, level: number): TestResult {
  const { nobs, statistic, distribution, details, warnings = [], options: resolved } = outcome;
  if (!Number.isFinite(statistic)) throw new InputError('it varies too little for the statistic to exist');
  const { value, bound } = distribution.pValue(statistic);
  const smallSample = `With only ${nobs} observations the p-value is approximate and the test has little power.`;
  return {
    method,
    columns,
    nobs,
    options: { ...resolved, level },
    statistic,
    pValue: value,
    ...(bound && { pValueBound: bound }),
    criticalValues: {
      '1%': distribution.criticalValue(0.01),
      '5%': distribution.criticalValue(0.05),
      '10%': distribution.criticalValue(0.1),
    },
    reject: rejectsAt({ pValue: value, pValueBound: bound }, level),
    details: {
      distribution: distribution.name,
      tail: distribution.tail,
      ...(![0.01, 0.05, 0.1].includes(level) && { criticalValue: distribution.criticalValue(level) }),
      ...details,
    },
    warnings: nobs < SMALL_SAMPLE ? [smallSample, ...warnings] : warnings,
  };
}

export function rejectsAt({ pValue, pValueBound }: Pick<TestResult, 'pValue' | 'pValueBound'>, level: number): boolean {
  return pValueBound === '<' ? pValue <= level : pValue < level;
}
