// Writes what a release offers to <version>.json, from the release's own source: `tsx test/released/pin.ts <commit>`.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { loadProduct, OFFERS, outputOf, refusedLines } from './offers';

const COMMANDS = {
  diagnose: 'diagnose NILE',
  run: 'run adf NILE --columns=volume',
  read: 'read NILE',
  stationary: 'stationary NILE',
  battery: 'battery NILE --columns=volume --to=1895',
};
const OTHER_LINES = [
  ...Object.values(COMMANDS).flatMap((line) => [line, `${line} --json`]),
  ...['methods', 'methods --json', 'help', '--help', '-h', '--version', 'diagnose NILE --columns volume'],
  `${COMMANDS.run} --max-lags 4 --trend ct`,
  'run tsay NILE --columns=volume --robust',
  'run adf --help',
  'diagnose NILE --scale volume=logs',
];
/** For the flags that take free text, which the help cannot list. */
const EXAMPLES = {
  '--from': ['1880'],
  '--to': ['1960'],
  '--sheet': ['1'],
  '--encoding': ['windows-1251'],
  '--delimiter': [','],
  '--time-column': ['date', '1'],
  '--id-columns': ['1'],
  '--missing': ['-1,0'],
  '--rows': ['2-40,45,50-'],
  '--skip-rows': ['2-40,45,50-'],
};

/** A command line for each value of each flag in the help, with each command that takes it. */
function commandLines(help) {
  const groups = help.split('\n\n').filter((group) => /^ +--/m.test(group));
  return groups.flatMap((group, i) => {
    const [heading, ...rows] = group.split('\n');
    // "For those and run" goes on from the group before it.
    const named = heading.includes('those') ? groups[i - 1].split('\n')[0] + heading : heading;
    const commands = Object.keys(COMMANDS).filter(
      (name) => help.includes(`tsdiag ${name} `) && (!heading.startsWith('For ') || named.includes(name)),
    );
    return rows.flatMap((row) => {
      const [, flag, accepted] = /^ +(\S+) +(.*?)(?: \(default .*\))?$/.exec(row);
      const words = accepted
        .split(/,? or |, /)
        .filter((word) => /^[\w-]+$/.test(word) && !accepted.startsWith('names'));
      const limits = /from ([\d.]+) (?:to ([\d.]+)|up)/.exec(accepted)?.slice(1).filter(Boolean) ?? [];
      const values = [...words, ...limits, ...(EXAMPLES[flag] ?? [])];
      if (values.length === 0) throw new Error(`${flag} needs an example.`);
      return commands.flatMap((name) =>
        values.map((value) => `${COMMANDS[name].replace(new RegExp(` ${flag}=\\S+`), '')} ${flag}=${value}`),
      );
    });
  });
}

/** One name a line, so that a diff shows what changed. */
const formatted = (release) =>
  JSON.stringify(release, null, 2).replace(/(?<=^ {6}".*: )\[\n[^]*?\n {6}\]/gm, (list) =>
    JSON.stringify(JSON.parse(list)),
  );

async function main(commit) {
  // Inside the clone, so that its imports find node_modules.
  const root = fromRoot('.cache/release');
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  const archive = execFileSync('git', ['archive', commit], { cwd: fromRoot(), maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: root, input: archive });

  // The build writes this file. The release runs without it, as JavaScript, to the same bits.
  const kernels = join(root, 'src/core/numerics/kernels');
  if (existsSync(kernels)) writeFileSync(join(kernels, 'compiled.json'), '{ "base64": "" }');

  const product = loadProduct(root, join(root, 'dist'));
  const lines = [...OTHER_LINES, ...commandLines((await outputOf(product, '--help')).trim())];
  const refused = await refusedLines(product, lines);
  if (refused.length > 0) throw new Error(`The release itself refuses:\n${refused.join('')}`);
  const offers = {};
  for (const [kind, offered] of Object.entries(OFFERS)) offers[kind] = await offered(product);

  const { version } = product.manifest;
  writeFileSync(join(__dirname, `${version}.json`), `${formatted({ version, commit, commandLines: lines, offers })}\n`);
  rmSync(root, { recursive: true });
}

void main(process.argv[2]);
