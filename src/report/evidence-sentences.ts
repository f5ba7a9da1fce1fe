import { TESTS, type TestId } from '../core/diagnosis';
import type { Evidence } from '../core/diagnosis/findings';
import { MEAN_SHAPES, type MeanShape } from '../core/methods/breaks';
import { capitalize, formatLevel, pValuePhrase } from './format';

/** A line for each test that decided, then one for each classical test, with the reason if it points the other way. */
export function summarizeEvidence(evidence: Evidence[]): string[] {
  return [...evidence.filter(({ decisive }) => decisive).map(describeResult), ...comparisons(evidence)];
}

/** "Level: a unit root is not rejected at 3% around a constant (Forward and reverse ADF; p = 0.610)." */
function describeResult(result: Evidence): string {
  const { columns, testedOn, method, options, details, reject } = result;
  const { nullLabel, title } = TESTS[method as TestId].descriptor;
  const tested =
    columns.length > 1
      ? columns.join(columns.length > 2 ? ', ' : ' on ')
      : testedOn === 'spread'
        ? `The spread ${columns[0]}`
        : capitalize(testedOn);
  const shape = 'mean' in options && MEAN_SHAPES[options.mean as MeanShape];
  const against = method === 'adf-max' ? 'around' : reject ? 'for' : 'against';
  const qualifiers = [
    shape && `${against} ${shape}`,
    reject && typeof details.strongest === 'string' && `pointing to ${details.strongest}`,
  ].flatMap((text) => (text ? `, ${text}` : []));
  const outcome = `${reject ? '' : 'not '}rejected at ${formatLevel(Number(options.level))}`;
  return `${tested}: ${nullLabel} is ${outcome}${qualifiers.join('')} (${title}; ${pValuePhrase(result)}).`;
}

function comparisons(evidence: Evidence[]): string[] {
  const onLevel = evidence.filter(({ question }) => question === 'stationarity');
  const deciding = onLevel.filter(({ decisive }) => decisive);
  if (deciding.length === 0 || deciding.some(({ method }) => method === 'explosive-root')) return [];
  // Deciding tests that disagree among themselves make an inconclusive verdict, whose summary says why.
  const reverts = deciding[0].reject;
  if (deciding.some(({ reject }) => reject !== reverts)) return [];

  const shape = evidence.find(({ question, decisive }) => question === 'mean' && decisive)?.options.mean;
  const isBent = shape !== undefined && shape !== 'trend';
  const missesBend = 'it allows for no break or bend in the mean, and takes one for wandering';
  const causes = {
    adf: reverts
      ? isBent
        ? missesBend
        : 'it has less power than the test that decided'
      : 'it rejects too often when steps undo one another, and it spends the whole level on one test',
    kpss: reverts
      ? isBent
        ? missesBend
        : 'it rejects too often when a stationary series is persistent'
      : 'it often misses a unit root',
  };
  return onLevel.flatMap((result) => {
    const { method, reject, decisive } = result;
    if (decisive || (method !== 'adf' && method !== 'kpss')) return [];
    const { nullLabel, title } = TESTS[method].descriptor;
    const outcome = `${nullLabel} is ${reject ? '' : 'not '}rejected (${title}; ${pValuePhrase(result)})`;
    const agrees = (method === 'adf') === (reject === reverts);
    return agrees
      ? `In agreement, ${outcome}.`
      : `Against this, ${outcome}. That test did not decide: ${causes[method]}.`;
  });
}
