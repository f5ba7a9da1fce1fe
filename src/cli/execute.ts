// From the words of a command line to its output and exit code.
import { version } from '../../package.json';
import { refusalOf, UsageError } from '../core/errors';
import { inJson } from '../report/escape';
import { parseArguments } from './arguments';
import type { Command, OnProgress } from './commands/common';
import { forTerminal } from './text';

/** Each is set up only when it is named: the catalog of methods alone takes longer than a small diagnosis. */
const COMMANDS: Record<string, { operands: string[]; load: () => Promise<{ command: Command }> }> = {
  diagnose: { operands: ['FILE'], load: () => import('./commands/diagnose') },
  stationary: { operands: ['FILE'], load: () => import('./commands/stationary') },
  run: { operands: ['METHOD', 'FILE'], load: () => import('./commands/run') },
  battery: { operands: ['FILE'], load: () => import('./commands/battery') },
  read: { operands: ['FILE'], load: () => import('./commands/read') },
  methods: { operands: [], load: () => import('./commands/methods') },
};

/** Runs a command line. The exit code is 0 with a result, 1 for unusable input and 2 for wrong usage. */
export async function execute(
  argv: string[],
  onProgress?: OnProgress,
): Promise<{ exitCode: number; stdout: string; stderr: string }> {
  try {
    const { text, remarks = [] } = await respond(argv, onProgress);
    return { exitCode: 0, stdout: `${text}\n`, stderr: forTerminal(remarks.map((remark) => `${remark}\n`).join('')) };
  } catch (error) {
    const message = refusalOf(error) ?? `unexpected failure: ${error instanceof Error ? error.message : String(error)}`;
    return {
      exitCode: error instanceof UsageError ? 2 : 1,
      stdout: '',
      stderr: forTerminal(`tsdiag: ${message}\n`),
    };
  }
}

async function respond(argv: string[], onProgress?: OnProgress): Promise<{ text: string; remarks?: string[] }> {
  const { positionals, flags: allFlags } = parseArguments(argv, await switchesFor(argv));
  const { json, help, version: wantsVersion, ...flags } = allFlags;
  const [name = '', ...operands] = positionals;
  if (help || name === 'help')
    return { text: (await import('./usage')).helpOn(name === 'help' ? operands : positionals) };
  if (wantsVersion) return { text: version };
  if (!Object.hasOwn(COMMANDS, name)) throw await misuse(name ? `There is no command "${name}".` : 'Name a command.');
  const command = COMMANDS[name];
  if (operands.length !== command.operands.length) {
    throw await misuse(`${name} takes ${command.operands.join(' and ') || 'no argument'}.`);
  }
  const wantsJson = json !== undefined && json !== 'false';
  // --format=json asks for the same, and text is the default.
  if (wantsJson && flags.format !== undefined && flags.format !== 'json' && flags.format !== 'text')
    throw new UsageError(`--json and --format ${flags.format} ask for different outputs. Give one of them.`);
  const output = await (await command.load()).command(operands, flags, onProgress);
  return wantsJson ? { text: inJson(output.json()) } : { text: await output.text(), remarks: output.remarks };
}

async function misuse(problem: string): Promise<UsageError> {
  return new UsageError(`${problem}\n${(await import('./usage')).SYNOPSIS}`);
}

/** The flags that need no value. */
async function switchesFor(argv: string[]): Promise<Set<string>> {
  const methods = argv.includes('run') ? (await import('../core/methods/catalog')).methods() : [];
  const options = methods.flatMap((method) => Object.entries(method.options));
  return new Set([
    'json',
    'help',
    'version',
    'reasons',
    ...options.flatMap(([name, { type }]) => (type === 'boolean' ? name : [])),
  ]);
}
