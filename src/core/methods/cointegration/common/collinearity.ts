import { InputError } from '../../../errors';
import { lagged } from '../../../numerics/terms';
import { Regression } from '../../../numerics/regression';
import { normalize } from '../../../numerics/trend';
import { range } from '../../../numerics/vector';

/** A smaller coefficient between columns scaled into [−1, 1] is rounding error. */
const NEGLIGIBLE = 1e-7;

/** Refuses a column that the others determine exactly, by its place in the list of names that precedes the message. */
export function requireDistinct(columns: Float64Array[], trend: 'c' | 'ct' = 'c'): void {
  const terms = columns.map((column) => lagged(normalize(column, trend)));
  const onEarlier = (i: number): Regression =>
    new Regression({ response: terms[i], regressors: terms.slice(0, i), trend: 'n' });
  const last = columns.length - 1;
  const all = onEarlier(last);
  const culprit = range(1, last).find((i) => (i < last ? !all.isIdentified(i) : all.isExact));
  if (culprit === undefined) return;

  const fit = onEarlier(culprit);
  const sources = range(0, culprit - 1).filter((i) => Math.abs(fit.coefficient(i)) > NEGLIGIBLE);
  const isCopy = sources.length === 1 && columns[culprit].every((value, t) => value === columns[sources[0]][t]);
  const parts = [...sources.map((i) => `column ${i + 1}`), ...(trend === 'ct' && !isCopy ? ['time'] : [])];
  const relation = isCopy ? 'a copy' : 'an exact linear function';
  throw new InputError(
    `column ${culprit + 1} is ${relation} of ${parts.join(' and ')}, so one of them must be left out`,
  );
}

export function refuseExactFit(columns: Float64Array[]): never {
  requireDistinct(columns);
  requireDistinct(columns, 'ct');
  throw new InputError('the regression between them fits exactly or has a redundant term, so there is nothing to test');
}

/** A slope between columns of size 1e200 and 1e-200 is beyond floating point. */
export function requireRepresentable(coefficients: number[]): void {
  if (coefficients.every(Number.isFinite)) return;
  throw new InputError('their sizes differ too much for the relation to be written; change their units');
}
