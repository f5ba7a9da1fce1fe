// Puts a fitted model into the shape that all of them share: see docs/models.md.
import { InputError } from '../../../errors';
import type { Recursion, Status } from '../../framework/fitted-model';
import type { Detail, ModelEstimate } from '../../framework/method';
import type { OptionValues } from '../../framework/options';
import type { Naming, Presentation } from '../../framework/presentation';
import { coefficientDetails, coefficientTable, unidentifiedDetails, type Coefficient } from './coefficients';
import { criteriaDetails, criteriaTable, type Criteria } from './criteria';
import { residualTable, residualWarnings, type ResidualChecks } from './residual-checks';

export interface Candidate {
  label: string;
  criteria: Criteria;
}

export interface Model extends Candidate {
  nobs: number;
  options: OptionValues;
  status: Status;
  recursion: Recursion;
  coefficients: Coefficient[];
  residualChecks: ResidualChecks[];
  /** The benchmark, on the same rows. */
  linear?: Candidate & { coefficients: Coefficient[] };
  /** The rows of the table of fit, if not just the model and its benchmark. */
  compared?: Candidate[];
  details?: Record<string, Detail>;
  warnings: string[];
  /** The remark, the figures, and tables to go before the common ones. */
  present: (naming: Naming) => Presentation;
}

const FEW_ROWS_PER_PARAMETER = 10;

const OUT_OF_RANGE =
  'In these units some values, such as sums of squares, are too large or too small to be written as numbers and are ' +
  'left out. Rescale the data to see them.';

export function modelEstimate(model: Model): ModelEstimate {
  const { nobs, options, status, coefficients, criteria, residualChecks, linear } = model;
  const warnings = [...model.warnings, ...residualWarnings(residualChecks, 'lags' in options)];
  if (nobs * residualChecks.length < FEW_ROWS_PER_PARAMETER * criteria.parameters) {
    warnings.push(`${nobs} observations are few for ${criteria.parameters} parameters, so the intervals are rough.`);
  }
  const raw = {
    status,
    ...model.details,
    ...coefficientDetails(coefficients),
    ...unidentifiedDetails(coefficients),
    ...criteriaDetails(criteria),
    residualChecks,
    ...(linear && { linear: { ...coefficientDetails(linear.coefficients), ...criteriaDetails(linear.criteria) } }),
  };
  const details = writable(raw, () => warnings.includes(OUT_OF_RANGE) || warnings.push(OUT_OF_RANGE));

  const present = (naming: Naming): Presentation => {
    const { names } = naming;
    const { remark, tables = [], figures } = model.present(naming);
    const hasEstimates = coefficients.some(({ estimate }) => estimate !== null);
    const common = [
      ...(hasEstimates ? [coefficientTable(`Coefficients: ${model.label}`, coefficients, names)] : []),
      ...(linear ? [coefficientTable(`Coefficients: ${linear.label}`, linear.coefficients, names)] : []),
      criteriaTable(model.compared ?? (linear ? [model, linear] : [model]), names),
      residualTable(residualChecks, names),
    ];
    return { remark, tables: [...tables, ...common], figures };
  };
  const parameters = Object.fromEntries(coefficients.map(({ name, estimate }) => [name, estimate]));
  const fit = { ...model.recursion, status, parameters };
  return { nobs, options, details: details as Record<string, Detail>, warnings, present, fit };
}

/** JSON would turn both Infinity and NaN into a silent null. */
function writable(value: Detail, onOutOfRange: () => unknown): Detail {
  if (Number.isNaN(value)) throw new InputError('it varies too little for this model to be estimated');
  if (value === Infinity || value === -Infinity) {
    onOutOfRange();
    return null;
  }
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => writable(item, onOutOfRange));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, writable(item, onOutOfRange)]));
}
