import type { Evidence } from '../core/diagnosis/findings';
import { findTest } from '../core/methods/catalog';
import { capitalize, pValuePhrase } from './format';

/** One line for each null hypothesis and form: "Level: a unit root is not rejected (DF-GLS; p = 0.610)." */
export function summarizeEvidence(evidence: Evidence[]): string[] {
  const groups = new Map<string, Evidence[]>();
  for (const result of evidence) {
    const tested = result.columns.length > 1 ? result.columns.join(' on ') : capitalize(result.testedOn);
    const subject = `${tested}: ${findTest(result.method).descriptor.nullLabel}`;
    groups.set(subject, [...(groups.get(subject) ?? []), result]);
  }
  return [...groups].map(([subject, results]) => {
    const rejections = results.filter(({ reject }) => reject).length;
    const isSplit = rejections > 0 && rejections < results.length;
    const outcome = isSplit
      ? `rejected in ${rejections} of ${results.length} tests`
      : `${rejections ? '' : 'not '}rejected`;
    const titles = new Set(results.map(({ method }) => findTest(method).descriptor.title));
    const smallest = results.reduce((a, b) => (b.pValue < a.pValue ? b : a));
    const pValue = `${results.length > 1 ? 'smallest ' : ''}${pValuePhrase(smallest)}`;
    return `${subject} is ${outcome} (${[...titles].join(', ')}; ${pValue}).`;
  });
}
