import type { Detail } from '../../framework/method';
import type { ResultTable } from '../../framework/presentation';
import { UNKNOWN, type Interval } from './intervals';

export interface Coefficient extends Interval {
  /** The dotted path at which the estimate also stands in `details`, such as `low.1`. */
  name: string;
  /** What a reader sees; a function if it needs the columns' names. */
  label: string | ((names: string[]) => string);
  /** Where the search ended, for a parameter whose estimate may be withheld. */
  fitted?: number | null;
}

/** The coefficients as they are, or with their estimates withheld if they are not to be `trusted`. */
export function shownIf(trusted: boolean, coefficients: Coefficient[]): Coefficient[] {
  return trusted
    ? coefficients
    : coefficients.map((each) => ({ ...each, ...UNKNOWN, fitted: each.fitted ?? each.estimate }));
}

type Tree = Record<string, Detail>;

/** Each coefficient's value at the dotted path of its name. */
function treeOf(coefficients: Coefficient[], valueOf: (coefficient: Coefficient) => number | null): Tree {
  const tree: Tree = {};
  for (const coefficient of coefficients) {
    const keys = coefficient.name.split('.');
    const parent = keys
      .slice(0, -1)
      .reduce((node, key, depth) => (node[key] ??= /^\d+$/.test(keys[depth + 1]) ? [] : {}) as Tree, tree);
    parent[keys[keys.length - 1]] = valueOf(coefficient);
  }
  return tree;
}

/** The list of coefficients, and each estimate under its own name. */
export function coefficientDetails(coefficients: Coefficient[]): Tree {
  const list = coefficients.map(({ name, estimate, standardError, lower, upper }) => ({
    name,
    estimate,
    standardError,
    lower,
    upper,
  }));
  return { ...treeOf(coefficients, ({ estimate }) => estimate), coefficients: list };
}

/** If any estimate is withheld, all the values at which the search ended: other packages would print these. */
export function unidentifiedDetails(coefficients: Coefficient[]): Tree {
  if (coefficients.every(({ estimate }) => estimate !== null)) return {};
  const values = treeOf(coefficients, ({ estimate, fitted }) => {
    const value = estimate ?? fitted ?? NaN;
    return Number.isFinite(value) ? value : null;
  });
  return { unidentifiedFit: values };
}

export function coefficientTable(title: string, coefficients: Coefficient[], names: string[]): ResultTable {
  return {
    title,
    headings: ['Parameter', 'Estimate', 'Standard error', '95% from', 'to'],
    rows: coefficients.map(({ label, estimate, standardError, lower, upper }) => [
      typeof label === 'string' ? label : label(names),
      estimate,
      standardError,
      lower,
      upper,
    ]),
  };
}
