import { version } from '../../package.json';
import { diagnose, DIAGNOSE_OPTIONS } from '../analysis/diagnose';
import { rowLabelOf } from '../analysis/row-label';
import { runOnDataset } from '../analysis/run-on-dataset';
import { listSeries } from '../analysis/select';
import { GAPS } from '../core/diagnosis/sample';
import { InputError, UsageError } from '../core/errors';
import { findMethod, methods } from '../core/methods/catalog';
import { resolveOptions } from '../core/methods/options';
import { readBytes } from '../files/read-bytes';
import { firstDay } from '../input/calendar';
import { READING_OPTIONS } from '../input/choices';
import type { Dataset } from '../input/dataset';
import { readAsync } from '../input/read';
import { runView } from '../report/run-view';
import { flagName, parseArguments, splitColumns, type Arguments } from './arguments';
import { diagnosisText, methodsText, optionLines, printable, readingText, runText } from './text';

const SYNOPSIS = `Usage:
  tsdiag diagnose FILE [--columns a,b] [--pairs auto|all|none] [--level 0.05] [--gaps …] [--json]
  tsdiag run METHOD FILE --columns y[,x…] [--option=value …] [--gaps …] [--json]
  tsdiag read FILE [--json]
  tsdiag methods [--json]

"tsdiag methods" lists the methods and their options, and "tsdiag --help" the flags for reading a file.`;

const HELP = `${SYNOPSIS}

${optionLines({ gaps: GAPS }).join('\n')}

How a file is read is detected, and shown by "tsdiag read". To override it:
${optionLines(READING_OPTIONS).join('\n')}`;

interface Output {
  json: () => unknown;
  text: () => string;
}

interface Command {
  operands: string[];
  execute: (operands: string[], flags: Arguments['flags']) => Output | Promise<Output>;
}

const COMMANDS: Record<string, Command> = {
  diagnose: {
    operands: ['FILE'],
    async execute([file], { columns, ...given }) {
      const [choices, flags] = splitFlags(given);
      const options = resolveOptions('diagnose', DIAGNOSE_OPTIONS, flags);
      const dataset = await readAsync(readBytes(file), choices);
      const diagnosis = diagnose(dataset, { ...options, columns: namedColumns(columns, dataset) });
      return { json: () => diagnosis, text: () => diagnosisText(diagnosis) };
    },
  },
  run: {
    operands: ['METHOD', 'FILE'],
    async execute([method, file], { columns: list, gaps: policy, ...given }) {
      const [choices, flags] = splitFlags(given);
      const { gaps } = resolveOptions('run', { gaps: GAPS }, { gaps: policy });
      const options = resolveOptions(method, findMethod(method).descriptor.options, flags);
      const dataset = await readAsync(readBytes(file), choices);
      const columns = namedColumns(list, dataset);
      if (!columns) throw new UsageError(`Name the columns to test with --columns. ${listSeries(dataset)}`);
      const run = runOnDataset(dataset, { method, columns, options, gaps });
      return { json: () => run.result, text: () => runText(runView(run, dataset.notes, rowLabelOf(dataset))) };
    },
  },
  read: {
    operands: ['FILE'],
    async execute([file], given) {
      const [choices, flags] = splitFlags(given);
      refuseFlags('read', flags);
      const dataset = await readAsync(readBytes(file), choices);
      return { json: () => toReading(dataset), text: () => readingText(dataset) };
    },
  },
  methods: {
    operands: [],
    execute(_, flags) {
      refuseFlags('methods', flags);
      return { json: methods, text: () => methodsText(methods()) };
    },
  },
};

/** Runs a command line. The exit code is 0 with a result, 1 for unusable input and 2 for wrong usage. */
export async function execute(argv: string[]): Promise<{ exitCode: number; stdout: string; stderr: string }> {
  try {
    return { exitCode: 0, stdout: `${await respond(argv)}\n`, stderr: '' };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const isExpected = error instanceof InputError || error instanceof UsageError;
    return {
      exitCode: error instanceof UsageError ? 2 : 1,
      stdout: '',
      stderr: printable(`tsdiag: ${isExpected ? '' : 'unexpected failure: '}${message}\n`),
    };
  }
}

async function respond(argv: string[]): Promise<string> {
  const { positionals, flags: allFlags } = parseArguments(argv, switches());
  const { json, help, version: wantsVersion, ...flags } = allFlags;
  const [name = '', ...operands] = positionals;
  if (help || name === 'help') return HELP;
  if (wantsVersion) return version;
  if (!Object.hasOwn(COMMANDS, name)) {
    throw new UsageError(`${name ? `There is no command "${name}".` : 'Name a command.'}\n${SYNOPSIS}`);
  }
  const command = COMMANDS[name];
  if (operands.length !== command.operands.length) {
    throw new UsageError(`${name} takes ${command.operands.join(' and ') || 'no argument'}.\n${SYNOPSIS}`);
  }
  const output = await command.execute(operands, flags);
  return json && json !== 'false' ? JSON.stringify(output.json(), null, 2) : printable(output.text());
}

/** The flags that need no value. */
function switches(): Set<string> {
  const options = methods().flatMap((method) => Object.entries(method.options));
  return new Set([
    'json',
    'help',
    'version',
    ...options.flatMap(([name, { type }]) => (type === 'boolean' ? name : [])),
  ]);
}

/** The flags on reading the file, and the rest. */
function splitFlags(flags: Arguments['flags']): Arguments['flags'][] {
  const entries = Object.entries(flags);
  return [true, false].map((isChoice) =>
    Object.fromEntries(entries.filter(([name]) => Object.hasOwn(READING_OPTIONS, name) === isChoice)),
  );
}

function refuseFlags(command: string, flags: Arguments['flags']): void {
  const [name] = Object.keys(flags);
  if (name !== undefined) throw new UsageError(`${command} has no flag ${flagName(name)}.`);
}

function namedColumns(list: string | true | undefined, { series }: Dataset): string[] | undefined {
  return typeof list === 'string'
    ? splitColumns(
        list,
        series.map(({ name }) => name),
      )
    : undefined;
}

/** What `tsdiag read --json` prints. */
function toReading({ series, time, notes, reading }: Dataset): unknown {
  return {
    series: series.map(({ name, values }) => ({
      name,
      values: Array.from(values, (v) => (Number.isNaN(v) ? null : v)),
    })),
    time: { start: time && firstDay(time), frequency: time?.frequency ?? null },
    notes,
    reading: { format: reading.format, ...reading.found },
  };
}
