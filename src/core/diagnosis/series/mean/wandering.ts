// How many differences a wandering series needs.
import { attempt, InputError } from '../../../errors';
import { chooseLags, lagLimit, searchedOrder } from '../../../methods/unit-root';
import type { Criterion } from '../../../numerics/lag-selection';
import { normalize } from '../../../numerics/trend';
import { difference } from '../../../numerics/vector';
import type { UnitRootFinding } from '../../findings';
import type { Inquiry } from '../../inquiry';
import { CONFIDENCE, SECOND_DIFFERENCE } from '../../policy';
import { formOf, type StationaryForm } from './assessment';
import { compareModels } from './comparison';

interface Wandering {
  finding: UnitRootFinding;
  form: StationaryForm;
}

export function lagsBy(criterion: Criterion, y: Float64Array, trend: 'c' | 'ct' = 'c'): number {
  const choice = { lags: criterion, maxLags: lagLimit(y.length) };
  return searchedOrder(y, (stretch) => chooseLags(normalize(stretch, trend), trend, choice).lags);
}

/** Differencing too often does harm of its own, so a second needs a probable wandering slope, and ADF to agree. */
export function differenced(inquiry: Inquiry, y: Float64Array, wanderingSlope: number): Wandering {
  const mayNeedTwo = wanderingSlope > SECOND_DIFFERENCE.probability && y.length >= SECOND_DIFFERENCE.fewest;
  const reverts = ({ testedOn, values }: StationaryForm): boolean => {
    const role = { question: 'differences', testedOn } as const;
    const test = attempt(() => inquiry.test('adf', role, [values], { lags: lagsBy('bic', values) }));
    if (test instanceof InputError) return true;
    test.decisive = test.reject || mayNeedTwo;
    return !test.decisive || test.reject;
  };
  const differences = reverts(formOf(y, 1)) ? 1 : 2;
  const form = formOf(y, differences);
  if (differences === 2) reverts(form);
  return { finding: { verdict: 'unit-root', differences }, form };
}

/** After a seasonal difference, what is left gets an ordinary one too unless it probably returns to its mean. */
export function seasonallyDifferenced(innovations: StationaryForm): Wandering {
  const { values, start } = innovations;
  const isSteady = compareModels(values).probabilities.stationary > CONFIDENCE.medium;
  return {
    finding: { verdict: 'unit-root', differences: isSteady ? 0 : 1 },
    form: isSteady ? innovations : { ...innovations, values: difference(values), start: start + 1 },
  };
}
