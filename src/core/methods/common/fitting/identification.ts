// Whether a nonlinear part is there to be estimated. Under a linear truth its parameters do not exist, yet a search
// always finds some (Davies 1987).
import { chiSquareDistribution } from '../../../distributions/standard';
import type { SystemFit } from '../../../numerics/system-fit';
import type { Status } from '../../framework/fitted-model';
import { robustScoreTest } from './score-test';

export interface Verdict {
  status: Status;
  warnings: string[];
}

/** A likelihood ratio that sets one fit apart from another: the 95% point of χ²(1). */
export const CLEAR_LEAD = 3.84;

/** Hansen's (2000) 95% point for the likelihood ratio of a threshold. */
export const THRESHOLD_CRITICAL_VALUE = 7.35;

export type NonlinearGain = {
  likelihoodRatio: number;
  /** The LM statistic for the same terms, robust to heteroskedasticity. */
  robustStatistic: number | null;
  /** What either must exceed. */
  required: number;
};

/** A search inflates the likelihood ratio: this nominal level lets about one linear series in twenty through. */
const NOMINAL_LEVEL = 0.01;

export const NOT_CONVERGED: Verdict = {
  status: 'not-converged',
  warnings: ['The search for the best fit did not converge, so no estimates are given.'],
};

export const NO_BETTER_THAN_LINEAR = unidentified(
  'The nonlinear part is not identified: it improves on the linear model by no more than chance would, so no ' +
    'estimates are given for it.',
);

export const REDUNDANT = unidentified(
  'The data take too few distinct values to identify both regimes, so no estimates are given.',
);

export const LOCATION_ON_BOUND =
  'The threshold is on the bound that trim sets and is not given; the other estimates take it to lie there. A few ' +
  'extreme observations may be behind this. Try a smaller "Trimming" (--trim).';

export const TENTATIVE = 'What follows is tentative, as outliers or changing volatility could account for it.';

const FRAGILE =
  'A test that allows for outliers and changing volatility does not confirm the nonlinearity, so treat it as tentative.';

export interface Search {
  /** Parameters beyond those of the linear model. */
  extraParameters: number;
  /** How many delays, orders or shapes competed. */
  tries: number;
}

/** `terms` span what the nonlinear model adds to the linear one's regressors. */
export function weighEvidence(
  linear: Pick<SystemFit, 'residuals' | 'regressors' | 'logLikelihood'>,
  logLikelihood: number,
  terms: Float64Array[],
  { extraParameters, tries }: Search,
): NonlinearGain {
  return {
    likelihoodRatio: 2 * (logLikelihood - linear.logLikelihood),
    robustStatistic: robustScoreTest(linear.residuals, linear.regressors, terms)?.statistic ?? null,
    required: chiSquareDistribution(Math.max(extraParameters, 1)).criticalValue(NOMINAL_LEVEL / tries),
  };
}

export function isSupported({ likelihoodRatio, required }: NonlinearGain): boolean {
  return likelihoodRatio > required;
}

export function isFragile({ robustStatistic, required }: NonlinearGain): boolean {
  return (robustStatistic ?? 0) <= required;
}

export function unidentified(warning: string): Verdict {
  return { status: 'unidentified', warnings: [warning] };
}

/** For a fit that stands, with a warning in `gaps` for each parameter that it leaves undetermined. */
export function identified(evidence: NonlinearGain, gaps: string[] = []): Verdict {
  return { status: gaps.length > 0 ? 'partial' : 'ok', warnings: [...gaps, ...(isFragile(evidence) ? [FRAGILE] : [])] };
}

/** Whether the fit has estimates to show. */
export function isUsable({ status }: Pick<Verdict, 'status'>): boolean {
  return status === 'ok' || status === 'partial';
}
