// One sentence for a group of tests: how far they agree with the verdict, and why some may not.
import type { Subject } from '../../core/battery/plan';
import type { BatteryResult } from '../../core/battery/run-battery';
import { capitalize, formatLevel, listed } from '../format';
import { caveatFor } from './caveats';
import { wordsFor } from './questions';
import { nameOf } from './rows';

/** More names than this are only counted: the table marks them. */
const MOST_NAMED = 4;

/** For the results of one question. */
export function agreementSentence(results: BatteryResult[], subject: Subject): string {
  const judged = results.filter(({ agrees }) => agrees !== null);
  if (judged.length === 0) return withoutVerdict(results, subject);
  const dissenters = judged.filter(({ agrees }) => !agrees);
  const agreeing = judged.length - dissenters.length;
  const byReason = new Map<string, BatteryResult[]>();
  for (const result of dissenters) {
    const reason = caveatFor(result, subject) ?? generalReason(result, judged.length, 2 * agreeing < judged.length);
    byReason.set(reason, [...(byReason.get(reason) ?? []), result]);
  }
  const clauses = [...byReason].map(([reason, own]) =>
    judged.length > 1 ? `for ${namesOf(own, subject)}, ${reason}` : reason,
  );
  // Each dissent may have its excuse, yet so many of them count against the verdict.
  const isOutvoted =
    judged.length > 2 &&
    (5 * agreeing < judged.length || 2 * dissenters.filter(({ reject }) => reject).length > judged.length);
  if (isOutvoted) clauses.push('with so many against it, treat the verdict with caution');
  const tally = fraction(agreeing, judged.length, 'agree');
  return `${capitalize([`${tally} with ${verdictPhrase(judged, results, subject)}`, ...clauses].join('; '))}.`;
}

function verdictPhrase(judged: BatteryResult[], all: BatteryResult[], subject: Subject): string {
  const [{ question, answer, agrees }] = judged;
  if (subject.kind === 'group' && question === 'unit-root') {
    const names = [...new Set(judged.map(({ columns }) => columns[0]))];
    return judged.length === all.length
      ? 'the verdicts on the columns'
      : `the verdict on ${listed(names)}, the only firm one`;
  }
  const verdict = agrees === (answer === 'yes') ? 'yes' : 'no';
  return `the diagnosis, which finds ${wordsFor(question, subject).findings[verdict]}`;
}

/** Bonferroni's bound tells a rejection that so many tests could give by chance from one that they could not. */
function generalReason({ reject, pValue, options }: BatteryResult, count: number, isMajority: boolean): string {
  const level = Number(options.level);
  if (!reject) return 'a failure to reject may only be a lack of power';
  if (pValue < level / Math.max(count, 2)) return 'a rejection too firm for chance is a reason to doubt the verdict';
  return isMajority || count < 3
    ? 'the rejection is narrow, and the verdict asks for firmer evidence'
    : `a narrow rejection can be chance among ${count} tests at ${formatLevel(level)}`;
}

function withoutVerdict(results: BatteryResult[], subject: Subject): string {
  const [{ question }] = results;
  if (question === 'causality') return causalitySentence(results);
  const { findings } = wordsFor(question, subject);
  const affirming = results.filter(({ answer }) => answer === 'yes').length;
  const tally =
    affirming === 0 && results.length === 1
      ? `the test finds ${findings.no}`
      : `${fraction(affirming, results.length, 'find')} ${findings.yes}`;
  return `${capitalize(tally)}; ${whyNoVerdict(results, subject)}.`;
}

function whyNoVerdict([{ question, testedOn }]: BatteryResult[], subject: Subject): string {
  const relation = subject.kind === 'group' ? subject.pair?.relation.verdict : undefined;
  if (question === 'curvature' || question === 'adjustment') {
    if (relation === 'nonlinear') return 'the diagnosis does not ask this of a curved relation';
    if (relation) return 'this assumes a long-run relation, which the diagnosis did not establish';
    return 'this assumes one long-run relation, and the diagnosis asks it of pairs only';
  }
  if (question === 'autocorrelation') return `this is about the ${testedOn}, and no verdict rests on it`;
  if (question === 'normality') return 'no verdict rests on this';
  if (question === 'memory') return 'the diagnosis looks for it only in the level of a long series';
  if (question === 'scale') return 'the scale was set by hand';
  return 'the diagnosis leaves the question open';
}

function causalitySentence(results: BatteryResult[]): string {
  const found = results.filter(({ reject }) => reject).map(({ columns: [y, x] }) => `${x} helps to predict ${y}`);
  const finding =
    found.length === 0
      ? 'Neither column is found to help predict the other'
      : found.length === 1
        ? `The past of ${found[0]}, and the reverse is not found`
        : 'The past of each column helps to predict the other';
  return `${finding}; prediction is not cause, and no verdict rests on it.`;
}

/** "all 5 tests agree", "1 of 5 tests agrees", "the test does not agree". */
function fraction(count: number, total: number, verb: string): string {
  if (total === 1) return count === 1 ? `the test ${verb}s` : `the test does not ${verb}`;
  if (count === total) return `${total === 2 ? 'both' : `all ${total}`} tests ${verb}`;
  if (count === 0) return `${total === 2 ? 'neither test' : `none of the ${total} tests`} ${verb}s`;
  return `${count} of ${total} tests ${verb}${count === 1 ? 's' : ''}`;
}

function namesOf(results: BatteryResult[], subject: Subject): string {
  return results.length > MOST_NAMED
    ? `${results.length} tests`
    : listed(results.map((result) => nameOf(result, subject)));
}
