import { DIAGNOSE_OPTIONS } from '../analysis/diagnose-dataset';
import { describeColumnCount, type MethodDescriptor } from '../core/methods/framework/method';
import { meaningsOf, type OptionSpecs } from '../core/methods/framework/options';
import { SAMPLE_OPTIONS, SCALE } from '../core/methods/framework/sample-options';
import { findMethod } from '../core/methods/catalog';
import { READING_OPTIONS } from '../input/choices';
import { OUTPUT_OPTIONS } from './output-options';
import { optionLines } from './text';

export const SYNOPSIS = `Usage:
  tsdiag diagnose FILE [--columns a,b] [--pairs auto|all|none] [--level 0.05] [--reasons] [--format html|…] [--json]
  tsdiag stationary FILE [--columns a,b] [--json]
  tsdiag run METHOD FILE --columns y[,x…] [--option=value …] [--json]
  tsdiag battery FILE --columns y[,x…] [--format latex|…] [--json]
  tsdiag read FILE [--json]
  tsdiag methods [--json]

FILE may be - for standard input. "tsdiag methods" lists the methods, "tsdiag run METHOD --help"
the options of one, and "tsdiag --help" the other flags.`;

const { gaps, pairs, ...diagnosing } = DIAGNOSE_OPTIONS;
const scale = { ...SCALE, description: `${SCALE.description} For some columns only: gdp=logs,rate=level.` };
const GROUPS: [string, OptionSpecs][] = [
  ['For diagnose:', { pairs, reasons: OUTPUT_OPTIONS.reasons }],
  ['For diagnose and battery:', { format: OUTPUT_OPTIONS.format }],
  ['For diagnose and stationary:', { workers: OUTPUT_OPTIONS.workers }],
  ['For diagnose, stationary and battery:', { ...diagnosing, scale }],
  ['For those and run:', { gaps, ...SAMPLE_OPTIONS }],
  ['To override how a file is read, which "tsdiag read" shows:', READING_OPTIONS],
];

const HELP = [SYNOPSIS, ...GROUPS.map(([heading, specs]) => [heading, ...optionLines(specs)].join('\n  '))].join(
  '\n\n',
);

export function helpOn([command, method]: string[]): string {
  return command === 'run' && method !== undefined ? methodHelp(findMethod(method).descriptor) : HELP;
}

function methodHelp(method: MethodDescriptor): string {
  const { id, title, columns, options } = method;
  const flags = Object.entries(options).flatMap(([name, spec]) => [
    ...optionLines({ [name]: spec }),
    ...[spec.description, ...Object.entries(meaningsOf(spec)).map(([word, meaning]) => `${word}: ${meaning}`)].map(
      (line) => `    ${line}`,
    ),
  ]);
  return [
    `Usage:\n  tsdiag run ${id} FILE --columns ${columns.max > 1 ? 'y,x…' : 'y'} [--option=value …] [--json]`,
    `${title}, on ${describeColumnCount(method)}.\n${method.purpose ?? `Null hypothesis: ${method.nullHypothesis}`}`,
    flags.length > 0 ? ['Options:', ...flags].join('\n  ') : 'It has no options of its own.',
    '"tsdiag --help" lists the flags for gaps, ranges, transformations and reading the file.',
  ].join('\n\n');
}
