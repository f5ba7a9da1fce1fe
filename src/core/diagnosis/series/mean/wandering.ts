// How many differences a wandering series needs.
import { attempt, InputError } from '../../../errors';
import { chooseLags, dickeyFuller, lagLimit, searchedOrder } from '../../../methods/unit-root';
import { autocorrelations } from '../../../numerics/autocorrelation';
import type { Criterion } from '../../../numerics/lag-selection';
import { normalize } from '../../../numerics/trend';
import { difference } from '../../../numerics/vector';
import type { Evidence, UnitRootFinding } from '../../findings';
import { decisive, type Inquiry } from '../../inquiry';
import { AMPLE_SAMPLE, SMOOTH_STEPS, STEPS_REVERT } from '../../policy';
import { formOf, type Assessment, type StationaryForm, type Support } from './assessment';
import { searchMeanPaths } from './paths';

/**
 * Tests of one unit root reject too often when there are two, so the steps are looked at first (Dickey and Pantula).
 */
export function stepsMayWander(y: Float64Array): boolean {
  const steps = normalize(difference(y), 'c');
  if (autocorrelations(steps, 1)[0] < SMOOTH_STEPS) return false;
  const test = attempt(() => dickeyFuller(steps, 'c', { lags: lagsBy('bic', steps), maxLags: 'auto' }));
  return !(test instanceof InputError) && test.statistic > STEPS_REVERT;
}

export function lagsBy(criterion: Criterion, y: Float64Array, trend: 'c' | 'ct' = 'c'): number {
  const choice = { lags: criterion, maxLags: lagLimit(y.length) };
  return searchedOrder(y, (stretch) => chooseLags(normalize(stretch, trend), trend, choice).lags);
}

/** Differencing too often does harm of its own, so any sign that the steps revert is enough. */
export function differenced(
  inquiry: Inquiry,
  y: Float64Array,
  support: Support,
  doubt?: UnitRootFinding['doubt'],
): Assessment {
  const assessment = (
    form: StationaryForm | undefined,
    differences: 1 | 2 | null,
    driftChanges = false,
  ): Assessment => ({
    finding: { verdict: 'unit-root', differences, driftChanges, ...(doubt && { doubt }) },
    forms: form ? [form] : [],
    mayWander: differences === 1,
    support,
  });
  const fraction = Math.max(AMPLE_SAMPLE / 2 / y.length, 1);
  const test = ({ testedOn, values }: StationaryForm): Evidence =>
    inquiry.test('adf', { question: 'differences', testedOn, fraction }, [values], { lags: lagsBy('bic', values) });

  const steps = formOf(y, 1);
  const first = test(steps);
  if (first.reject) {
    decisive(first);
    return assessment(steps, 1);
  }
  const subject = { question: 'differences', testedOn: steps.testedOn } as const;
  const { path } = searchMeanPaths(inquiry, subject, normalize(steps.values, 'c'));
  if (path) return assessment({ ...steps, values: path.fit.residuals }, 1, path.fit.shape !== 'constant');
  decisive(first);
  const second = formOf(y, 2);
  return decisive(test(second)).reject ? assessment(second, 2) : assessment(undefined, null);
}

/** After a seasonal difference, what is left either returns to its mean or needs an ordinary difference too. */
export function seasonallyDifferenced(inquiry: Inquiry, innovations: StationaryForm): Assessment {
  const subject = { question: 'differences', testedOn: innovations.testedOn } as const;
  const { path, aroundMean } = searchMeanPaths(inquiry, subject, innovations.values);
  decisive(aroundMean);
  const differences = path?.fit.shape === 'constant' ? 0 : 1;
  const steps: StationaryForm = {
    ...innovations,
    values: difference(innovations.values),
    start: innovations.start + 1,
  };
  return {
    finding: { verdict: 'unit-root', differences, driftChanges: false },
    forms: [differences === 0 ? innovations : steps],
    mayWander: true,
    support: 'fair',
  };
}
