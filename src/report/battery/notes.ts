// What was done to the data before the tests, and what the tests themselves warn of.
import type { Subject } from '../../core/battery/plan';
import type { BatteryResult } from '../../core/battery/run-battery';
import type { SeriesFinding } from '../../core/diagnosis/findings';
import { counted, listed, type RowLabel } from '../format';
import { gapNotes } from '../sample-sentences';
import { nameOf } from './rows';

export function preparationNotes(subject: Subject, label: RowLabel): string[] {
  if (subject.kind === 'untestable') return [];
  const { names, sample } = subject.kind === 'series' ? subject.level : subject.compared;
  const members = subject.kind === 'series' ? [subject] : subject.members;
  const hasOwnRows = members.some(({ finding }) => finding.sample.rows.length !== sample.rows.length);
  return [
    ...gapNotes(names, sample, label),
    ...members.flatMap(({ finding }) => notesOn(finding, subject.kind === 'series')),
    ...(hasOwnRows
      ? ['The tests of a single column use all of its rows, and the others the rows that are shared.']
      : []),
  ];
}

function notesOn({ name, seasons, smoothedRows, stationarity }: SeriesFinding, isAlone: boolean): string[] {
  const periods = listed(seasons.map(({ period }) => String(Number(period.toFixed(2)))));
  const except = (tests: string): string => (isAlone ? `, except for the tests of ${tests}` : '');
  return [
    seasons.length > 0 && `The fixed seasonal pattern of "${name}" (period ${periods}) is removed${except('seasons')}.`,
    smoothedRows.length > 0 &&
      `In "${name}", ${counted(smoothedRows.length, 'outlying value')} ${smoothedRows.length === 1 ? 'is' : 'are'} smoothed over, as in the diagnosis${except(seasons.length > 0 ? 'seasons and normality' : 'normality')}.`,
    isAlone &&
      stationarity.verdict === 'inconclusive' &&
      `It is open whether "${name}" has a unit root, so the tests that need a stationary series get its differences.`,
    !isAlone &&
      (stationarity.differences === 2 || stationarity.verdict === 'explosive') &&
      `"${name}" ${stationarity.differences === 2 ? 'needs two differences' : 'is explosive'}, but the tests of a relation assume one unit root, so they may mislead.`,
  ].filter((note) => note !== false);
}

/** Each warning once, after the tests that gave it. */
export function testWarnings(results: BatteryResult[], subject: Subject): string[] {
  return [...new Set(results.flatMap(({ warnings }) => warnings))].map((warning) => {
    const names = [
      ...new Set(results.filter(({ warnings }) => warnings.includes(warning)).map((result) => nameOf(result, subject))),
    ];
    return `${listed(names)}: ${warning}`;
  });
}
