import { version } from '../../package.json';
import { diagnose, DIAGNOSE_OPTIONS } from '../analysis/diagnose';
import { rowLabelOf } from '../analysis/row-label';
import { runOnDataset } from '../analysis/run-on-dataset';
import { listSeries } from '../analysis/select';
import { InputError, UsageError } from '../core/errors';
import { findMethod, methods } from '../core/methods/catalog';
import { resolveOptions } from '../core/methods/options';
import { readBytes } from '../files/read-bytes';
import { firstDay } from '../input/calendar';
import type { Dataset } from '../input/dataset';
import { read } from '../input/read';
import { runView } from '../report/run-view';
import { flagName, parseArguments, splitColumns, type Arguments } from './arguments';
import { diagnosisText, methodsText, printable, readingText, runText, type Reading } from './text';

const USAGE = `Usage:
  tsdiag diagnose FILE [--columns a,b] [--pairs auto|all|none] [--level 0.05] [--json]
  tsdiag run METHOD FILE --columns y[,x…] [--option=value …] [--json]
  tsdiag read FILE [--json]
  tsdiag methods [--json]

"tsdiag methods" lists the methods and their options.`;

interface Output {
  json: unknown;
  text: () => string;
}

interface Command {
  operands: string[];
  execute: (operands: string[], flags: Arguments['flags']) => Output;
}

const COMMANDS: Record<string, Command> = {
  diagnose: {
    operands: ['FILE'],
    execute([file], { columns, ...flags }) {
      const options = resolveOptions('diagnose', DIAGNOSE_OPTIONS, flags);
      const dataset = read(readBytes(file));
      const diagnosis = diagnose(dataset, { ...options, columns: namedColumns(columns, dataset) });
      return { json: diagnosis, text: () => diagnosisText(diagnosis) };
    },
  },
  run: {
    operands: ['METHOD', 'FILE'],
    execute([method, file], { columns: list, ...flags }) {
      const options = resolveOptions(method, findMethod(method).descriptor.options, flags);
      const dataset = read(readBytes(file));
      const columns = namedColumns(list, dataset);
      if (!columns) throw new UsageError(`Name the columns to test with --columns. ${listSeries(dataset)}`);
      const run = runOnDataset(dataset, { method, columns, options });
      return { json: run.result, text: () => runText(runView(run, dataset.notes, rowLabelOf(dataset))) };
    },
  },
  read: {
    operands: ['FILE'],
    execute([file], flags) {
      refuseFlags('read', flags);
      const reading = toReading(read(readBytes(file)));
      return { json: reading, text: () => readingText(reading) };
    },
  },
  methods: {
    operands: [],
    execute(_, flags) {
      refuseFlags('methods', flags);
      return { json: methods(), text: () => methodsText(methods()) };
    },
  },
};

/** Runs a command line. The exit code is 0 with a result, 1 for unusable input and 2 for wrong usage. */
export function execute(argv: string[]): { exitCode: number; stdout: string; stderr: string } {
  try {
    return { exitCode: 0, stdout: `${respond(argv)}\n`, stderr: '' };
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

function respond(argv: string[]): string {
  const { positionals, flags: allFlags } = parseArguments(argv, switches());
  const { json, help, version: wantsVersion, ...flags } = allFlags;
  const [name = '', ...operands] = positionals;
  if (help || name === 'help') return USAGE;
  if (wantsVersion) return version;
  if (!Object.hasOwn(COMMANDS, name)) {
    throw new UsageError(`${name ? `There is no command "${name}".` : 'Name a command.'}\n${USAGE}`);
  }
  const command = COMMANDS[name];
  if (operands.length !== command.operands.length) {
    throw new UsageError(`${name} takes ${command.operands.join(' and ') || 'no argument'}.\n${USAGE}`);
  }
  const output = command.execute(operands, flags);
  return json && json !== 'false' ? JSON.stringify(output.json, null, 2) : printable(output.text());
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

function toReading({ series, time, notes }: Dataset): Reading {
  return {
    series: series.map(({ name, values }) => ({
      name,
      values: Array.from(values, (v) => (Number.isNaN(v) ? null : v)),
    })),
    time: { start: time && firstDay(time), frequency: time?.frequency ?? null },
    notes,
  };
}
