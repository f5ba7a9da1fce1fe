// Runs a suite inside an extension host: desktop VS Code where it can be had, else the browser workbench.
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { buildSync } from 'esbuild';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fromRoot } from './paths';
import { launchBrowser } from './workbench/browser';
import { VERSIONS } from './workbench/install';
import { startWorkbench } from './workbench/server';
import { PATIENCE_MS, writeTestSettings } from './workbench/settings';

const { values, positionals } = parseArgs({ options: { current: { type: 'boolean' } }, allowPositionals: true });
const EDITION = values.current ? 'current' : 'oldest';
const VERSION = `1.${VERSIONS[EDITION]}`;
const SUITE = fromRoot('.cache/host-suite/suite.js');
/** The workbench's native modules are not built and its gallery is off; it works without them. */
const WORKBENCH_NOISE =
  /spdlog|watchdog|ripgrep|builtin extensions|a socket|connection token|Service Worker|ChatSession/;
/** A suite prints a line for each test, so a longer silence means that it hangs. */
const LONGEST_SILENCE_MS = 3 * PATIENCE_MS;

/** The path of desktop VS Code, or why there is none. */
async function desktop(): Promise<{ path: string } | { reason: string }> {
  if (process.env.TSDIAG_TEST_HOST === 'browser') return { reason: 'TSDIAG_TEST_HOST asks for the browser' };
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return { reason: 'there is no display for desktop VS Code' };
  }
  try {
    return { path: await downloadAndUnzipVSCode({ version: VERSION, cachePath: fromRoot('.cache/desktop') }) };
  } catch {
    return { reason: 'desktop VS Code could not be downloaded' };
  }
}

async function runOnDesktop(vscodeExecutablePath: string, folder: string, home: string): Promise<number> {
  writeTestSettings('desktop', home);
  const launchArgs = [folder, '--disable-extensions', `--user-data-dir=${home}`];
  return runTests({
    vscodeExecutablePath,
    extensionDevelopmentPath: fromRoot(),
    extensionTestsPath: SUITE,
    launchArgs,
  });
}

async function runInBrowser(folder: string, home: string): Promise<number> {
  writeTestSettings('browser', home);
  const workbench = await startWorkbench({ home, edition: EDITION });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    return await new Promise<number>((resolve, reject) => {
      const silence = setTimeout(
        () => reject(new Error('The extension-host suite did not finish.')),
        LONGEST_SILENCE_MS,
      ).unref();
      Promise.all([
        page.exposeFunction('codeAutomationLog', (_type: string, args: unknown[]) => {
          if (WORKBENCH_NOISE.test(args.join(' '))) return;
          silence.refresh();
          console.log(...args);
        }),
        page.exposeFunction('codeAutomationExit', resolve),
      ])
        .then(() =>
          page.goto(workbench.url(folder, { extensionDevelopmentPath: fromRoot(), extensionTestsPath: SUITE })),
        )
        .catch(reject);
    });
  } finally {
    await browser.close();
    await workbench.stop();
  }
}

async function main(): Promise<void> {
  const entryPoints = [fromRoot(positionals.at(0) ?? 'test/extension/suite.ts')];
  buildSync({ entryPoints, outfile: SUITE, bundle: true, platform: 'node', external: ['vscode'] });
  const temporary = mkdtempSync(join(tmpdir(), 'tsdiag-'));
  const [folder, home] = [join(temporary, 'data'), join(temporary, 'home')];
  mkdirSync(folder);
  try {
    const host = await desktop();
    console.log(
      `Extension-host suite, ${VERSION}: ${'path' in host ? 'desktop VS Code' : `browser workbench (${host.reason})`}`,
    );
    process.exitCode = await ('path' in host ? runOnDesktop(host.path, folder, home) : runInBrowser(folder, home));
  } finally {
    rmSync(temporary, { recursive: true, force: true, maxRetries: 5 });
  }
}

void main();
