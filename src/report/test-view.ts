import type { Evidence } from '../core/diagnosis/findings';
import { fieldName } from '../core/field-names';
import { findMethod, findTest } from '../core/methods/catalog';
import type { MethodResult, TestResult } from '../core/methods/framework/method';
import type { OptionSpecs } from '../core/methods/framework/options';
import { MEAN_SHAPES, type MeanShape } from '../core/methods/breaks';
import type { Analysis, TestView } from '../protocol';
import { roleOf } from './evidence-questions';
import { capitalize, formatLevel, formatNumber, formatPValue, formatValue, pValuePhrase } from './format';
import { gaugeOf } from './gauge';

const TREND_WORDS: Record<string, string> = { n: 'no constant', c: 'constant', ct: 'constant and trend' };

/** The tests that decided come first. One that ran on a column under another name, such as its log, cannot be rerun. */
export function evidenceViews(evidence: Evidence[], columns: string[]): TestView[] {
  return evidence
    .toSorted((a, b) => Number(b.decisive) - Number(a.decisive))
    .map((result) => ({
      ...testView(result),
      role: roleOf(result),
      ...(result.columns.some((name) => !columns.includes(name)) && { analysis: undefined }),
    }));
}

export function testView(result: TestResult | Evidence): TestView {
  const { title, nullHypothesis, alternative, reference } = findTest(result.method).descriptor;
  const { options, details, reject } = result;
  const level = formatLevel(Number(options.level));
  const criticalValues = Object.entries(result.criticalValues).map(([at, value]) => `${formatNumber(value)} (${at})`);
  return {
    title,
    setting: describeSetting(result),
    nullHypothesis: capitalize(nullHypothesis),
    statistic: formatNumber(result.statistic),
    pValue: formatPValue(result),
    pValuePhrase: pValuePhrase(result),
    lags: String(options.lags ?? options.bandwidth ?? ''),
    nobs: String(result.nobs),
    rejects: reject,
    decision: `${reject ? 'Rejected' : 'Not rejected'} at ${level}`,
    gauge: gaugeOf(result),
    reference,
    analysis: analysisOf(result),
    reading: reject
      ? `At the ${level} level there is evidence that ${alternative} (${pValuePhrase(result)}).`
      : `At the ${level} level the test cannot reject that ${nullHypothesis} (${pValuePhrase(result)}).`,
    facts: [
      [
        'Critical values',
        `${criticalValues.join(', ')}; ${{ lower: 'smaller', upper: 'larger', both: 'larger absolute' }[details.tail]} values reject`,
      ],
      ['Distribution', details.distribution],
      ['Options', describeOptions(result)],
      ...estimates(result),
      ['Source', reference],
    ],
    warnings: result.warnings,
  };
}

const TRANSFORMS: Record<string, string> = {
  level: '',
  detrended: 'detrend',
  'first difference': 'diff',
  'second difference': 'diff2',
  'level in logs': 'log',
  'first difference in logs': 'log-diff',
};

function analysisOf(result: TestResult | Evidence): Analysis | undefined {
  const { method, columns, options } = result;
  const transform = TRANSFORMS['testedOn' in result ? result.testedOn : 'level'] as string | undefined;
  return transform === undefined ? undefined : { method, columns, options, ...(transform && { transform }) };
}

export function describeOptions({ method, options }: MethodResult): string {
  const specs: Partial<OptionSpecs> = findMethod(method).descriptor.options;
  return Object.entries(options)
    .flatMap(([name, value]) => (value === '' ? [] : `${fieldName(name, specs[name]?.title ?? name)} = ${value}`))
    .join(', ');
}

/** The numbers that a method reports beside its statistic, such as the slopes of a long-run relation. */
function estimates({ details }: TestResult): [string, string][] {
  const entries = Object.entries(details).flatMap(([name, value]) => {
    const numbers = (Array.isArray(value) ? value : [value]).filter((item) => typeof item === 'number');
    return numbers.length > 0 ? `${name} = ${numbers.map(formatValue).join(', ')}` : [];
  });
  return entries.length > 0 ? [['Details', entries.join('; ')]] : [];
}

function describeSetting(result: TestResult | Evidence): string {
  const [dependent, ...regressors] = result.columns;
  const testedOn = 'testedOn' in result ? result.testedOn : dependent;
  return [
    regressors.length > 0 ? `${dependent} on ${regressors.join(', ')}` : testedOn,
    TREND_WORDS[String(result.options.trend)],
    MEAN_SHAPES[result.options.mean as MeanShape],
    result.options.robust === true && 'robust',
  ]
    .filter(Boolean)
    .join(', ');
}
