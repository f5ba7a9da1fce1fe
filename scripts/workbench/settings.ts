// What every editor under test shares, on the desktop and in the browser.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** How long to wait for one thing to happen. It only tells a hang from a busy machine, so it is generous. */
export const PATIENCE_MS = 120_000;

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'editor.minimap.enabled': false,
  // The browser workbench would save an edit after a second, in the middle of a slow test.
  'files.autoSave': 'off',
  // Neither is under test, and both keep the extension host busy.
  'git.enabled': false,
  'remote.autoForwardPorts': false,
};

const SETTINGS_FOLDERS = { desktop: 'User', browser: 'data/Machine' };

/** `home` is the desktop's user data folder, or the data folder of the workbench's server. */
export function writeTestSettings(editor: keyof typeof SETTINGS_FOLDERS, home: string): void {
  const folder = join(home, SETTINGS_FOLDERS[editor]);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'settings.json'), JSON.stringify(SETTINGS));
}
