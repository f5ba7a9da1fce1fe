import { InputError, UsageError } from '../../errors';
import { SystemFit, type Estimates } from '../../numerics/system-fit';
import { trimmedRows } from '../../numerics/threshold-search';
import { dot, multiply, weightedSum } from '../../numerics/vector';
import { trimOption } from '../framework/common-options';
import { defineModel, type ModelEstimate } from '../framework/method';
import type { OptionValues } from '../framework/options';
import { autoregressionOn, type AutoregressiveDesign, type PreparedSeries } from './common/autoregression';
import { autoregressiveEstimate, delayedSeries, presentRegimes } from './common/autoregressive-estimate';
import { criteriaOf } from '../common/fitting/criteria';
import { DELAY_OPTIONS, resolveDelay, type DelayChoice } from './common/delay';
import { profileFigure } from './common/profile-figure';
import { describeOrders, prepareRegimes, REGIME_OPTIONS, regimeEstimates, regressorsOf } from './common/regime-orders';
import {
  identified,
  isSupported,
  isUsable,
  LOCATION_ON_BOUND,
  NO_BETTER_THAN_LINEAR,
  REDUNDANT,
  unidentified,
  weighEvidence,
  type NonlinearGain,
  type Verdict,
} from '../common/fitting/identification';
import { UNKNOWN } from '../common/fitting/intervals';
import { requireRandomPart } from '../common/fitting/limits';
import { dynamicsOf, occupancies, zonesOf } from '../common/regimes/regimes';
import { allowingFor, alternativesOf } from '../common/regimes/threshold-uncertainty';
import {
  bestThreshold,
  isOnBound,
  leastSsr,
  oneThreshold,
  thresholdInterval,
  twoThresholds,
  type Profile,
} from '../common/regimes/thresholds';
import { capitalised, figure, listed, sentences, withInterval } from '../common/fitting/wording';

/** A SETAR with one profile for each threshold, in the data's units. */
interface Setar {
  profiles: Profile[];
  orders: number[];
  /** Each row's regime, from 0. */
  zones: Float64Array;
  fit: SystemFit;
  parameterCount: number;
}

/** Tong (1983): one autoregression for each range of y[t−delay], at the thresholds with the least SSR. */
function fitSetar(model: AutoregressiveDesign, delay: number, wanted: number[], profiles: Profile[]): Setar {
  const orders = profiles.length === 1 ? [wanted[0], wanted[wanted.length - 1]] : wanted;
  const { zones, fit } = fitAt(model, delay, orders, profiles.map(bestThreshold));
  requireRandomPart(fit);
  return { profiles, orders, zones, fit, parameterCount: fit.regressors.columns.length + profiles.length };
}

function fitAt(
  model: AutoregressiveDesign,
  delay: number,
  orders: number[],
  thresholds: number[],
): Pick<Setar, 'zones' | 'fit'> {
  const zones = zonesOf(delayedSeries(model, delay), thresholds);
  const regressors = orders.flatMap((order, regime) => {
    const isInside = zones.map((zone) => Number(zone === regime));
    return regressorsOf(model, order).map((x) => multiply(x, isInside));
  });
  return { zones, fit: new SystemFit([model.response], regressors) };
}

function estimatesOf(model: AutoregressiveDesign, delay: number, { profiles, orders, fit }: Setar): Estimates {
  const best = profiles.map(bestThreshold);
  const alternatives = profiles.flatMap((profile, i) =>
    alternativesOf(profile, fit.nobs, (c) => fitAt(model, delay, orders, best.with(i, c)).fit.coefficients),
  );
  return allowingFor(alternatives, fit.sandwich())([1]);
}

const regimeNames = (count: number): string[] => (count === 2 ? ['low', 'high'] : ['low', 'middle', 'high']);

/** The profiles of the best two regimes and, given three orders, of the best three. Either may not exist. */
function search(model: AutoregressiveDesign, delay: number, trim: number, orders: number[]): (Profile[] | undefined)[] {
  const { response, lags } = model;
  const fewestRows = Math.max(trimmedRows(trim, response.length), lags + 3);
  const problem = {
    response,
    regressors: model.regressors.slice(1),
    orders,
    state: delayedSeries(model, delay),
    fewestRows,
  };
  const single = oneThreshold(problem);
  return [single && [single], ...(orders.length === 3 ? [single && twoThresholds(problem, single)] : [])];
}

function bestDelay(series: PreparedSeries, delays: number[], trim: number, orders: number[]): number {
  const regimes = orders.length;
  const model = autoregressionOn(series, delays.length, regimes * (series.lags + 1));
  const ssrs = delays.map((delay) => search(model, delay, trim, orders)[regimes - 2]?.map(leastSsr)[0] ?? Infinity);
  return delays[ssrs.indexOf(Math.min(...ssrs))];
}

export const setar = defineModel(
  {
    id: 'setar',
    title: 'Threshold AR (SETAR)',
    columns: { min: 1, max: 1 },
    purpose: 'Dynamics that switch when a past value crosses a threshold',
    definition:
      'One autoregression with intercept where y[t−delay] ≤ threshold and another above, or three with two ' +
      'thresholds. Least squares over every distinct value that leaves each regime the share trim of the rows; two ' +
      'thresholds are searched in turn, each given the other, from three starts. Delays are compared by SSR on common ' +
      'rows and the best is refitted on all of its own. Standard errors are HC3, plus the scatter of the ' +
      'coefficients over the thresholds that the data do not reject, so they exceed the usual ones. A ' +
      "threshold's interval inverts the likelihood ratio, which assumes one error variance. What is on a bound or not " +
      'identified is null, with a warning. For a stationary series.',
    reference: 'Tong (1983); Hansen (1999), Journal of Economic Surveys 13; Hansen (2000), Econometrica 68',
    options: {
      ...REGIME_OPTIONS,
      regimes: {
        type: 'integer',
        title: 'Regimes',
        description: 'Three regimes allow a middle band.',
        min: 2,
        max: 3,
        keywords: { bic: 'three if BIC prefers them and the third is identified' },
        default: 2,
      },
      ...DELAY_OPTIONS,
      trim: trimOption('The smallest share of the observations in each regime.'),
    },
  },
  ([y], { regimes, trim, ...given }) => {
    if (regimes === 'bic' && given.orders !== '')
      throw new UsageError('With "Order of each regime" (--orders), "Regimes" (--regimes) must be 2 or 3, not bic.');
    const most = regimes === 2 ? 2 : 3;
    const { series, orders } = prepareRegimes(y, given, most);
    const choice = resolveDelay(given, series.lags, (delays) =>
      bestDelay(series, delays, trim, regimes === 3 ? orders : orders.slice(0, 2)),
    );
    const model = autoregressionOn(series, choice.delay, most * (series.lags + 1));
    const [two, three] = search(model, choice.delay, trim, orders).map(
      (found) => found && fitSetar(model, choice.delay, orders, found),
    );
    if (!two || (regimes === 3 && !three)) {
      throw new InputError(
        'no threshold leaves enough observations in each regime; try a smaller "Trimming" (--trim) or fewer lags',
      );
    }
    const bic = ({ fit, parameterCount }: Setar): number => criteriaOf(fit, [1], parameterCount).bic;
    const isThree =
      three && (regimes === 3 || (bic(three) < bic(two) && isSupported(evidenceOver(two, three, choice))));
    return isThree ? report(model, three, two, choice, { trim }) : report(model, two, three, choice, { trim });
  },
);

function evidenceOver(
  smaller: Pick<Setar, 'fit' | 'parameterCount'>,
  larger: Setar,
  { tries }: DelayChoice,
): NonlinearGain {
  const extraParameters = larger.parameterCount - smaller.parameterCount;
  return weighEvidence(smaller.fit, larger.fit.logLikelihood, larger.fit.regressors.columns, {
    extraParameters,
    tries,
  });
}

const NO_THIRD_REGIME = unidentified(
  'The third regime is not identified: it improves on two by no more than chance would, so no estimates are given. ' +
    'Fit two regimes.',
);

function judge(chosen: Setar, rival: Setar | undefined, evidence: NonlinearGain, choice: DelayChoice): Verdict {
  if (!isSupported(evidence)) return NO_BETTER_THAN_LINEAR;
  if (!chosen.fit.regressors.hasFullRank) return REDUNDANT;
  if (rival?.profiles.length === 1 && !isSupported(evidenceOver(rival, chosen, choice))) return NO_THIRD_REGIME;
  return identified(evidence, chosen.profiles.some(isOnBound) ? [LOCATION_ON_BOUND] : []);
}

function report(
  model: AutoregressiveDesign,
  chosen: Setar,
  rival: Setar | undefined,
  choice: DelayChoice,
  options: OptionValues,
): ModelEstimate {
  const { profiles, orders, zones, fit, parameterCount } = chosen;
  const { delay } = choice;
  const names = regimeNames(profiles.length + 1);
  const evidence = evidenceOver({ fit: model.linear, parameterCount: model.lags + 1 }, chosen, choice);
  const verdict = judge(chosen, rival, evidence, choice);
  const { coefficients, slopes } = regimeEstimates(model, estimatesOf(model, delay, chosen), orders, names);
  const thresholds = profiles.map((profile, i) => ({
    name: profiles.length === 1 ? 'threshold' : `thresholds.${i}`,
    label: profiles.length === 1 ? 'threshold' : `${['lower', 'upper'][i]} threshold`,
    fitted: bestThreshold(profile),
    ...(isOnBound(profile) || !isUsable(verdict) ? UNKNOWN : thresholdInterval(profile, fit.nobs)),
  }));
  const regimes = occupancies(names, zones).map((regime, i) => {
    const errors = fit.residuals[0].filter((_, t) => zones[t] === i);
    const sigma = model.scale * Math.sqrt(dot(errors, errors) / errors.length);
    return { ...regime, ...dynamicsOf(slopes[i]), sigma };
  });
  const labelOf = (setar: Setar): string =>
    `SETAR(${describeOrders(setar.orders)}) with ${setar.profiles.length + 1} regimes`;

  return autoregressiveEstimate(model, {
    ...verdict,
    label: labelOf(chosen),
    evidence,
    fit,
    mean(lags) {
      const zone = profiles.filter((profile) => lags.observed(delay) > bestThreshold(profile)).length;
      const terms = orders.flatMap((order, regime) => lags.regressors(order).map((x) => (regime === zone ? x : 0)));
      return weightedSum(fit.coefficients[0], terms);
    },
    parameterCount,
    gradient: fit.regressors,
    delay,
    options: { regimes: names.length, ...choice.options, ...options },
    coefficients: [...coefficients, ...thresholds],
    details: { thresholds: thresholds.map(({ estimate }) => estimate), regimes: isUsable(verdict) ? regimes : [] },
    rivals: rival
      ? [{ label: labelOf(rival), criteria: criteriaOf(rival.fit, [model.scale], rival.parameterCount) }]
      : [],
    present(name) {
      const known = thresholds.filter(({ estimate }) => estimate !== null);
      const edges = thresholds.map(({ estimate }) => estimate);
      const { remark, tables, figures } = presentRegimes(
        model,
        { delay, regimes, edges, isBand: false, path: zones },
        name,
      );
      const located = known.map((each) => `the ${each.label} is ${withInterval(each, (x) => figure(x, 4))}`);
      return {
        remark: sentences(remark, known.length > 0 && `${capitalised(listed(located))}.`),
        tables,
        figures: [...figures, profileFigure(profiles, fit.nobs, `${name} at lag ${delay}`)],
      };
    },
  });
}
