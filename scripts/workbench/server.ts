import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCommand } from '../commands';
import { workbenchServer, type Edition } from './install';

export interface WorkbenchOptions {
  /** Where the server keeps its data and extensions. */
  home: string;
  vsix?: string;
  edition?: Edition;
  /** Leave workspace trust on, so that folders open in Restricted Mode. */
  restricted?: boolean;
}

export interface Workbench {
  /** The address that opens a folder, with VS Code's `payload` entries, whose values are paths. */
  url(folder: string, payload?: Record<string, string>): string;
  stop(): Promise<void>;
}

/** Serves a real VS Code on the loopback interface, behind a random token. */
export async function startWorkbench({
  home,
  vsix,
  restricted,
  edition = 'oldest',
}: WorkbenchOptions): Promise<Workbench> {
  const [node, script] = workbenchServer(edition);
  const base = [script, '--server-data-dir', home, '--extensions-dir', join(home, 'extensions')];
  // An empty gallery keeps the server from calling a marketplace.
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };
  mkdirSync(home, { recursive: true });
  if (vsix) runCommand(node, [...base, '--install-extension', vsix, '--force'], { env, stdio: 'ignore' });

  // In a file, since other users of the machine can read command lines.
  const token = randomUUID();
  const tokenFile = join(home, 'token');
  writeFileSync(tokenFile, token, { mode: 0o600 });
  const flags = [
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--connection-token-file',
    tokenFile,
    '--telemetry-level',
    'off',
  ];
  flags.push('--accept-server-license-terms', ...(restricted ? [] : ['--disable-workspace-trust']));
  const server = spawn(node, [...base, ...flags], { env, stdio: ['ignore', 'pipe', 'pipe'] });
  process.once('exit', () => server.kill());

  const port = await new Promise<string>((resolve, reject) => {
    let log = '';
    const read = (chunk: Buffer): void => {
      log = (log + chunk.toString()).slice(-4000);
      const listening = /listening on (\d+)/.exec(log);
      if (listening) resolve(listening[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.once('exit', () => reject(new Error(`The workbench did not start:\n${log}`)));
  });

  const authority = `127.0.0.1:${port}`;
  const uriPath = (path: string): string => pathToFileURL(path).pathname;
  return {
    url(folder, payload = {}) {
      const entries = Object.entries(payload).map(([key, path]) => [
        key,
        `vscode-remote://${authority}${uriPath(path)}`,
      ]);
      const query = { tkn: token, folder: decodeURIComponent(uriPath(folder)), payload: JSON.stringify(entries) };
      return `http://${authority}/?${new URLSearchParams(query).toString()}`;
    },
    async stop() {
      if (server.kill()) await once(server, 'exit');
    },
  };
}
