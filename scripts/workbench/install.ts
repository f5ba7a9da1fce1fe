import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath, runCommand, runNpm } from '../commands';
import { fromRoot } from '../paths';

/** Releases of code-server: 4.N holds VS Code 1.N. The oldest is the oldest that the extension supports. */
export const VERSIONS = { oldest: '100.3', current: '114.0' };
const NODE_OF_CURRENT = 22;

export type Edition = keyof typeof VERSIONS;

/** The words that start VS Code's server, which is installed into .cache on first use. */
export function workbenchServer(edition: Edition): [node: string, script: string] {
  const version = `4.${VERSIONS[edition]}`;
  const needsNewerNode = edition === 'current' && parseInt(process.versions.node) < NODE_OF_CURRENT;
  return needsNewerNode ? fromCondaForge(version) : [process.execPath, fromNpm(`code-server@${version}`)];
}

/** That package brings its own Node. */
function fromCondaForge(version: string): [node: string, script: string] {
  const home = fromRoot('.cache', `code-server-${version}`);
  const script = join(home, 'share/code-server/lib/vscode/out/server-main.js');
  if (!existsSync(script)) {
    const micromamba = findOnPath('micromamba');
    if (!micromamba)
      throw new Error(`The current workbench needs Node ${NODE_OF_CURRENT}, or micromamba to fetch one.`);
    runCommand(micromamba, ['create', '-y', '-q', '-p', home, '-c', 'conda-forge', `code-server=${version}`]);
  }
  return [join(home, 'bin/node'), script];
}

function fromNpm(specifier: string): string {
  const home = fromRoot('.cache', specifier);
  const vscode = join(home, 'node_modules/code-server/lib/vscode');
  const finished = join(home, 'installed');
  if (!existsSync(finished)) {
    console.log(`Installing the VS Code workbench (${specifier}) into .cache; this happens once.`);
    rmSync(home, { recursive: true, force: true });
    mkdirSync(home, { recursive: true });
    writeFileSync(join(home, 'package.json'), '{ "private": true }\n');
    // Nothing that needs compiling is used.
    const install = ['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    runNpm([...install, specifier], home);
    runNpm(install, vscode);
    runNpm(install, join(vscode, 'extensions'));
    rmSync(join(vscode, 'node_modules.asar'), { force: true });
    symlinkSync(join(vscode, 'node_modules'), join(vscode, 'node_modules.asar'), 'junction');
    writeFileSync(finished, '');
  }
  return join(vscode, 'out/server-main.js');
}
