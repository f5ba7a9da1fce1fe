import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runNpm } from '../commands';
import { fromRoot } from '../paths';

/** This npm package holds VS Code 1.100.3, the oldest version that the extension supports. */
const CODE_SERVER = 'code-server@4.100.3';

/** The entry point of VS Code's server, installed into .cache on first use. */
export function workbenchServerScript(): string {
  const home = fromRoot('.cache', CODE_SERVER);
  const vscode = join(home, 'node_modules/code-server/lib/vscode');
  const finished = join(home, 'installed');
  if (!existsSync(finished)) {
    console.log(`Installing the VS Code workbench (${CODE_SERVER}) into .cache; this happens once.`);
    rmSync(home, { recursive: true, force: true });
    mkdirSync(home, { recursive: true });
    writeFileSync(join(home, 'package.json'), '{ "private": true }\n');
    // Nothing that needs compiling is used.
    const install = ['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    runNpm([...install, CODE_SERVER], home);
    runNpm(install, vscode);
    runNpm(install, join(vscode, 'extensions'));
    rmSync(join(vscode, 'node_modules.asar'), { force: true });
    symlinkSync(join(vscode, 'node_modules'), join(vscode, 'node_modules.asar'), 'junction');
    writeFileSync(finished, '');
  }
  return join(vscode, 'out/server-main.js');
}
