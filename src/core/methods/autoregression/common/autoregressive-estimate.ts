// From a fitted nonlinear autoregression to its result, beside the linear one.
import type { ColumnSpace } from '../../../numerics/column-space';
import type { Detail, ModelEstimate } from '../../framework/method';
import type { OptionValues } from '../../framework/options';
import type { Presentation } from '../../framework/presentation';
import { checkedLags, linearBenchmark, seriesName, seriesWarnings, type AutoregressiveDesign } from './autoregression';
import { shownIf, type Coefficient } from '../../common/fitting/coefficients';
import { criteriaOf, type ScaledFit } from '../../common/fitting/criteria';
import { fitFigure, regimeFigure, residualFigure, stateFigure } from '../../common/fitting/figures';
import {
  isFragile,
  isSupported,
  isUsable,
  TENTATIVE,
  type NonlinearGain,
  type Verdict,
} from '../../common/fitting/identification';
import { modelEstimate, type Candidate } from '../../common/fitting/model-estimate';
import { describeRegime, placesOf, regimeTable, type Regime } from '../../common/regimes/regimes';
import { checkResiduals } from '../../common/fitting/residual-checks';
import { figure, periods, sentences } from '../../common/fitting/wording';
import { recursionOf, type Lags } from './recursion';

export interface NonlinearAutoregression extends Verdict {
  label: string;
  evidence: NonlinearGain;
  fit: ScaledFit;
  /** The expected next value, standardised. */
  mean: (lags: Lags) => number;
  parameterCount: number;
  gradient: ColumnSpace;
  delay?: number;
  options: OptionValues;
  coefficients: Coefficient[];
  details?: Record<string, Detail>;
  /** Other models for the table of fit. */
  rivals?: Candidate[];
  /** Asked for only if the fit has estimates to show. */
  present(name: string): Presentation;
}

export function autoregressiveEstimate(model: AutoregressiveDesign, nonlinear: NonlinearAutoregression): ModelEstimate {
  const { label, status, evidence, fit } = nonlinear;
  const [residuals] = fit.residuals;
  const linear = linearBenchmark(model);
  const criteria = criteriaOf(fit, [model.scale], nonlinear.parameterCount);
  const bicGain = linear.criteria.bic - criteria.bic;
  const comparison = `BIC ${bicGain > 0 ? 'prefers this model to' : 'still ranks it behind'} the ${linear.label}, by ${figure(Math.abs(bicGain))}.`;

  const failure = (name: string): string =>
    isSupported(evidence)
      ? `The linear model misses something in ${name}, but the ${label} cannot be estimated from these data: see the warnings.`
      : `The ${label} fits ${name} no better than chance would allow, so its parameters are not identified. Keep the ${linear.label}, or try another model.`;

  return modelEstimate({
    label,
    nobs: residuals.length,
    options: { ...model.options, ...nonlinear.options },
    status,
    recursion: recursionOf(model, nonlinear.mean),
    criteria,
    coefficients: shownIf(isUsable(nonlinear), nonlinear.coefficients),
    residualChecks: [checkResiduals(residuals, nonlinear.gradient, checkedLags(model, nonlinear.delay))],
    linear,
    compared: [{ label, criteria }, ...(nonlinear.rivals ?? []), linear],
    details: { evidence, ...nonlinear.details },
    warnings: [...nonlinear.warnings, ...seriesWarnings(model, residuals)],
    present({ names }) {
      const name = seriesName(model, names);
      const start = model.start + model.differences;
      const errors = residuals.map((value) => value * model.scale);
      const own = isUsable(nonlinear) ? nonlinear.present(name) : undefined;
      const doubt = isFragile(evidence) && TENTATIVE;
      return {
        remark: own ? sentences(doubt, own.remark, comparison) : failure(name),
        tables: own?.tables,
        figures: [
          fitFigure(name, start, model.observed.subarray(model.start), errors),
          ...(own?.figures ?? []),
          residualFigure(start, errors),
        ],
      };
    },
  });
}

export interface RegimeAccount {
  delay: number;
  regimes: Regime[];
  /** In the data's units; null where one is not determined. */
  edges: (number | null)[];
  isBand: boolean;
  /** Each row's regime, with fractions during a smooth transition. */
  path: Float64Array;
}

/** y[t−delay] on the model's rows, in the data's units. */
export function delayedSeries({ observed, start }: AutoregressiveDesign, delay: number): Float64Array {
  return observed.subarray(start - delay, observed.length - delay);
}

export function presentRegimes(
  model: AutoregressiveDesign,
  account: RegimeAccount,
  name: string,
): Required<Presentation> {
  const { delay, regimes, edges, isBand, path } = account;
  const places = placesOf(edges, isBand);
  const known = edges.filter((edge) => edge !== null);
  const variable = `${name} at lag ${delay}`;
  const start = model.start + model.differences;
  return {
    remark: sentences(
      `How ${name} moves depends on its value ${periods(delay)} earlier.`,
      ...regimes.map((regime, i) => describeRegime(regime, places[i])),
    ),
    tables: [regimeTable(regimes, places, variable)],
    figures: [
      regimeFigure(
        start,
        path,
        regimes.map((regime) => regime.name),
      ),
      ...(known.length > 0 ? [stateFigure(variable, start, delayedSeries(model, delay), known)] : []),
    ],
  };
}
