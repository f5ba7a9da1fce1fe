import { UsageError } from '../core/errors';
import { optionName } from '../core/field-names';

export interface Arguments {
  positionals: string[];
  /** By option name: `--max-lags` is `maxLags`. A flag given without a value is true. */
  flags: Record<string, string | true>;
}

/** `util.parseArgs` needs its flags beforehand, but here they depend on the method, itself an argument. */
export function parseArguments(argv: string[], switches: Set<string>): Arguments {
  const positionals: string[] = [];
  const flags = new Map<string, string | true>();
  for (let i = 0; i < argv.length; i++) {
    const argument = argv[i] === '-h' ? '--help' : argv[i];
    const match = /^--([^=]+)(?:=(.*))?$/s.exec(argument);
    if (!match) {
      if (/^-./.test(argument)) throw new UsageError(`Unknown flag ${argument}.`);
      positionals.push(argument);
      continue;
    }
    const name = optionName(match[1]);
    if (flags.has(name)) throw new UsageError(`--${match[1]} is given twice.`);
    const next = argv.at(i + 1);
    const takesNext = next !== undefined && (switches.has(name) ? /^(true|false)$/.test(next) : !next.startsWith('--'));
    if (match[2] === undefined && !takesNext && !switches.has(name)) {
      throw new UsageError(`--${match[1]} is unknown or needs a value.`);
    }
    flags.set(name, match[2] ?? (takesNext ? argv[++i] : true));
  }
  return { positionals, flags: Object.fromEntries(flags) };
}

/** One scale for all series, or `a=logs,b=level`. A name may hold commas, since only a scale ends an entry. */
export function parseScales(text: string | true | undefined): string | Record<string, string> | undefined {
  if (typeof text !== 'string') return undefined;
  if (!text.includes('=')) return text;
  const entries = [...text.matchAll(/(.+?)=(\w+)(?:,|$|(?<==(?:auto|level|logs|ranks)) )/gsy)];
  if (entries.map(([entry]) => entry).join('') !== text)
    throw new UsageError(`--scale takes one scale, or a list such as gdp=logs,rate=level, not "${text}".`);
  return Object.fromEntries(entries.map(([, name, scale]) => [name.trim(), scale]));
}
