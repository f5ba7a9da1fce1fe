import { isRelated } from '../core/diagnosis';
import type {
  Gap,
  LinearRelation,
  PairCounts,
  PairFinding,
  RelationFinding,
  SystemFinding,
} from '../core/diagnosis/findings';
import { counted, formatLevel, formatNumber, joinSentences, type RowLabel, type Wording } from './format';
import { HEDGES } from './series/verdict';

const USE_DIFFERENCES = 'Relate their differences: a regression in levels may be spurious.';
const KEEP_ONE = 'Keep only one of the two.';

/** The summary in two parts: the verdict, and whatever follows it. */
type PairWording = Wording & { more?: string };

export function describePair(finding: PairFinding, label: RowLabel): Wording {
  const { summary, more = '', advice } = wordingOf(finding, label);
  return { summary: joinSentences(summary, more), advice };
}

export function pairHeadline(finding: PairFinding, label: RowLabel): string {
  return wordingOf(finding, label).summary;
}

function wordingOf(finding: PairFinding, label: RowLabel): PairWording {
  const { columns, relation, gap, confidence } = finding;
  if (relation.verdict === 'none' || relation.verdict === 'inconclusive') {
    if (relation.cause === 'untestable')
      return {
        summary: `Cannot be tested on the rows that both series share: ${relation.reason}.`,
        advice: 'Check that the two series cover the same period.',
      };
    if (relation.cause === 'slow-gap') return describeTracking(columns, gap as Gap);
    return relation.cause === 'not-found' && confidence === 'low' ? FAINTLY_UNRELATED : UNRELATED[relation.cause];
  }
  const line = relation.verdict === 'nonlinear' ? relation.line : relation;
  if (line?.isExact || !gap)
    return {
      summary: `One is calculated from the other${line ? `: ${equation(columns, line)}` : ''}.`,
      advice: KEEP_ONE,
    };

  const title = confidence === 'high' ? 'Cointegrated' : `${HEDGES[confidence]} cointegrated`;
  const kind = {
    linear: '',
    'nonlinear-adjustment': ', with nonlinear adjustment',
    nonlinear: ` along a curve${line ? ', which logs straighten' : ''}`,
  };
  const shift = gap.shape.shiftAt === undefined ? undefined : label(finding.sample.rows[gap.shape.shiftAt]);
  return {
    summary: `${title}${kind[relation.verdict]}: ${line ? describeLine(columns, line, gap, shift) : 'they move together in the long run, but not along a straight line'}.`,
    more: joinSentences(
      describeGap(columns, gap),
      relation.verdict === 'nonlinear-adjustment' && 'Its speed depends on its size or its direction.',
      describeAdjusters(columns, gap),
    ),
    advice: joinSentences(
      adviceOnModel(relation.verdict, line),
      shift !== undefined && `Let the relation change at ${shift}, or fit it from then on.`,
      line?.trend !== undefined && 'Put a trend in the long-run relation.',
      confidence === 'low' && 'Unless theory supports the relation, check your conclusions in differences too.',
    ),
  };
}

function adviceOnModel(verdict: RelationFinding['verdict'], line: LinearRelation | null): string {
  if (!line)
    return 'Look at their scatter. Transform one of them, or fit a polynomial relation, before correcting errors.';
  if (verdict === 'nonlinear') return 'Take those logs, and then use an error-correction model.';
  return verdict === 'linear'
    ? `Use an error-correction model${line.logs[0] ? ' in logs' : ''}: differences alone would lose the long-run relation.`
    : 'Use a threshold or smooth-transition error-correction model: a linear one would average the speeds.';
}

function describeLine(columns: string[], line: LinearRelation, { shape }: Gap, shift?: string): string {
  if (shape.form === 'spread')
    return line.logs[0]
      ? `the ratio ${columns.join(' / ')} keeps returning to ${formatNumber(Math.exp(line.intercept))}`
      : `the spread ${columns.join(' − ')} keeps returning to ${formatNumber(line.intercept)}`;
  if (line.before)
    return `the relation shifts at ${shift}, from ${equation(columns, { ...line, ...line.before })} to ${equation(columns, line)}`;
  return `they keep returning to ${equation(columns, line)}${line.trend === undefined ? '' : ', a relation with a trend of its own'}`;
}

function equation(columns: string[], { intercept, slope, logs, isExact, trend }: LinearRelation): string {
  const [y, x] = columns.map((name, i) => (logs[i] ? `log ${name}` : name));
  const term = (value: number, name: string): string =>
    ` ${value < 0 ? '-' : '+'} ${formatNumber(Math.abs(value))} × ${name}`;
  return `${y} ${isExact ? '=' : '≈'} ${formatNumber(intercept)}${term(slope, x)}${trend === undefined ? '' : term(trend, 't')}`;
}

const rounded = (value: number): number => Number(value.toPrecision(2));

/** "0.41", or in logs "3.2%". */
function gapSize(columns: string[], { size, shape: { form, logs, dependent } }: Gap): string {
  const amount = logs[dependent] ? `${rounded(100 * size)}%` : String(rounded(size));
  return form === 'spread' ? amount : `${amount} in ${columns[dependent]}`;
}

function halving(halfLife: number): string {
  return halfLife < 1 ? 'within one observation' : `in about ${counted(Math.round(rounded(halfLife)), 'observation')}`;
}

function describeGap(columns: string[], gap: Gap): string {
  return `The gap is typically ${gapSize(columns, gap)}${gap.halfLife === null ? '' : `, and halves ${halving(gap.halfLife)}`}.`;
}

function describeAdjusters(columns: string[], { adjusts }: Gap): string {
  if (adjusts[0] === adjusts[1])
    return adjusts[0] ? 'Both adjust to close it.' : 'It is not clear which of them adjusts.';
  return `It is ${columns[adjusts.indexOf(true)]} that adjusts.`;
}

/** In observations. A gap that halves sooner and yet is not proved to close is noise on top of a slow part. */
const SLOW = 5;

function describeTracking(columns: string[], gap: Gap): PairWording {
  const pace =
    gap.halfLife === null
      ? 'It shows no sign of closing'
      : gap.halfLife < SLOW
        ? 'Part of it closes at once, but not provably all of it'
        : `It seems to halve ${halving(gap.halfLife)}, too slowly to prove that it closes`;
  return {
    summary: `Inconclusive: they track each other closely, with a gap of typically ${gapSize(columns, gap)}, or ${rounded(100 * gap.fraction)}% of their own movement.`,
    more: `${pace}.`,
    advice:
      'If theory ties them together, use an error-correction model. Otherwise model one of them and the gap, as a persistent series.',
  };
}

const FAINTLY_UNRELATED: Wording = {
  summary: 'No long-run relation was found, though this sample could hide a slow one.',
  advice: USE_DIFFERENCES,
};

/** "Of 36 possible pairs, 28 could share a trend and were examined, and 3 are related, …". */
export function describePairCounts({ possible, screened, examined, related }: PairCounts, level: number): string {
  const count = (value: number): string => value.toLocaleString('en-US');
  const looked = screened > examined ? `screened, ${count(examined)} of those examined in full` : 'examined';
  return `Of ${count(possible)} possible pairs, ${count(screened)} could share a trend and were ${looked}, and ${count(related)} ${related === 1 ? 'is' : 'are'} related, with the false discovery rate held at ${formatLevel(level)}.`;
}

const UNLESS_THEORY = `Unless theory supports the relation, do not rely on it. ${USE_DIFFERENCES}`;

const UNRELATED: Record<
  Exclude<Extract<RelationFinding, { cause: string }>['cause'], 'untestable' | 'slow-gap'>,
  Wording
> = {
  'not-found': {
    summary: 'No long-run relation was found, straight or curved: they can drift apart.',
    advice: USE_DIFFERENCES,
  },
  'only-trend': {
    summary:
      'No long-run relation was found beyond their trends: neither follows the other more closely than it follows time.',
    advice: 'Remove their trends or take differences before relating them.',
  },
  'different-orders': {
    summary: 'No long-run relation: one of them wanders, and the other has no unit root to share.',
    advice: 'Make each series stationary as advised for it, then relate them by ordinary regression.',
  },
  'one-direction': {
    summary: 'Inconclusive: a relation shows in one of the tests, but the others do not bear it out.',
    advice: UNLESS_THEORY,
  },
  'no-slope': {
    summary: 'Inconclusive: the tests reject, but neither series clearly explains the other. Both may be stationary.',
    advice: UNLESS_THEORY,
  },
  conflict: {
    summary: 'Inconclusive: one seems to have no unit root, yet it follows the other. Noise may hide a shared trend.',
    advice: UNLESS_THEORY,
  },
  borderline: { summary: 'Inconclusive: the evidence for cointegration is borderline.', advice: UNLESS_THEORY },
  short: {
    summary: 'Inconclusive: no relation was found, but they share too few observations for that to say much.',
    advice: `A longer span of data may settle it. ${USE_DIFFERENCES}`,
  },
  'many-pairs': {
    summary: 'Inconclusive: alone they would pass as cointegrated, but among this many pairs that could be chance.',
    advice: 'If you expected this relation beforehand, diagnose these two columns alone.',
  },
  'not-both-unit-root': {
    summary: 'Not tested: the cointegration tests need exactly one unit root in each series.',
    advice: 'Make each series stationary as advised for it, then relate them by ordinary regression.',
  },
};

/**
 * The independent relations that the related pairs among these columns amount to: one for each that joins two groups.
 */
function relationsAmong(columns: string[], pairs: PairFinding[]): number {
  const groups = new Map(columns.map((name) => [name, name]));
  for (const pair of pairs.filter(isRelated)) {
    const [first, second] = pair.columns.map((name) => groups.get(name));
    if (first === undefined || second === undefined) continue;
    for (const [name, group] of groups) if (group === second) groups.set(name, first);
  }
  return columns.length - new Set(groups.values()).size;
}

export function describeSystem({ columns, rank, evidence }: SystemFinding, pairs: PairFinding[]): string {
  const implied = relationsAmong(columns, pairs);
  const { columns: names, warnings } = evidence[0];
  const trends = counted(columns.length - rank, 'common trend');
  const meaning = rank === 0 ? 'no long-run relation' : `${counted(rank, 'long-run relation')} and ${trends}`;
  return joinSentences(
    `The Johansen rank of ${names.map((name) => `"${name}"`).join(', ')} is ${rank}: ${meaning}.`,
    implied > rank &&
      `The related pairs imply at least ${implied}: a test of all columns at once misses slow or curved relations.`,
    ...warnings,
  );
}
