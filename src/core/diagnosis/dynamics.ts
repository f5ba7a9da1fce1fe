// Linearity of the conditional mean, and volatility clustering.
import { attempt, InputError } from '../errors';
import { autoregression, autoregressiveOrder } from '../numerics/lag-selection';
import { normalize } from '../numerics/trend';
import { difference } from '../numerics/vector';
import type { Form, LinearityFinding, StationarityFinding } from './findings';
import { lagLimit, type Inquiry, type Subject } from './inquiry';

const LINEARITY_TESTS = ['tsay', 'terasvirta'];

/** In a shorter series these tests miss even strong nonlinearity, so not rejecting says nothing. */
const FEWEST_FOR_LINEARITY = 50;

export interface StationaryForm {
  testedOn: Form;
  values: Float64Array;
}

/** The stationary form of the series; both candidates where it is open whether it has a unit root. */
export function stationaryForms(y: Float64Array, finding: StationarityFinding): StationaryForm[] {
  const level: StationaryForm = { testedOn: 'level', values: y };
  const steps: StationaryForm = { testedOn: 'first difference', values: difference(y) };
  if (finding.verdict === 'stationary') return [level];
  if (finding.verdict === 'trend-stationary') return [{ testedOn: 'detrended', values: normalize(y, 'ct') }];
  if (finding.verdict === 'inconclusive') return finding.cause === 'level-shift' ? [] : [level, steps];
  if (finding.differences === 2) return [{ testedOn: 'second difference', values: difference(y, 2) }];
  return finding.differences === 1 ? [steps] : [];
}

/** A verdict must hold in every candidate form. */
export function assessLinearity(inquiry: Inquiry, name: string, forms: StationaryForm[]): LinearityFinding {
  const findings = forms.map((form) => assessForm(inquiry, name, form));
  const agree = new Set(findings.map(({ verdict }) => verdict)).size === 1;
  return agree ? findings[0] : { verdict: 'inconclusive', cause: 'no-stationary-form' };
}

/** Uses the robust tests, which volatility clustering does not fool, sharing the level by Bonferroni. */
function assessForm(inquiry: Inquiry, name: string, form: StationaryForm): LinearityFinding {
  const subject: Subject = { question: 'linearity', testedOn: form.testedOn, names: [name], columns: [form.values] };
  const level = inquiry.levelOver(LINEARITY_TESTS.length);
  const options = { robust: true, lags: 'aic', maxLags: lagLimit(form.values.length), level };
  const results = attempt(() => LINEARITY_TESTS.map((method) => inquiry.test(method, subject, options)));
  if (results instanceof InputError) return { verdict: 'inconclusive', cause: 'not-computable' };
  if (results.some((result) => result.reject)) return { verdict: 'nonlinear' };
  return form.values.length < FEWEST_FOR_LINEARITY
    ? { verdict: 'inconclusive', cause: 'short' }
    : { verdict: 'linear' };
}

/** Tested on the residuals of an autoregression, since autocorrelation alone makes squares correlate. */
export function assessVolatility(inquiry: Inquiry, name: string, values: Float64Array): boolean | null {
  const y = normalize(values, 'c');
  const fit = autoregression(y, autoregressiveOrder(y, 'aic', lagLimit(y.length)));
  if (fit.isExact) return null;
  const subject: Subject = { question: 'volatility', testedOn: 'residuals', names: [name], columns: [fit.residuals()] };
  const result = attempt(() => inquiry.test('arch-lm', subject));
  return result instanceof InputError ? null : result.reject;
}
