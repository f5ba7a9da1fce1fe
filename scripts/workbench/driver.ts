import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { VSIX } from '../paths';
import { launchBrowser } from './browser';
import { startWorkbench } from './server';
import { PATIENCE_MS, writeTestSettings } from './settings';

/** VS Code's menus ignore the mouse button for their first 100 ms. */
const MENU_DELAY_MS = 150;
const PALETTE_TRY_MS = 10_000;

/** Operates the workbench as a user would, with the packaged extension installed. */
export class Driver {
  private constructor(
    readonly page: Page,
    readonly folder: string,
    /** The folder of the installed extension. */
    readonly installed: string,
    readonly close: () => Promise<void>,
  ) {}

  /** Opens a new folder holding `files`. */
  static async open(files: Record<string, string | Buffer>, restricted = false): Promise<Driver> {
    const temporary = mkdtempSync(join(tmpdir(), 'tsdiag-'));
    const [folder, home] = [join(temporary, 'data'), join(temporary, 'server')];
    mkdirSync(folder);
    for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
    writeTestSettings('browser', home);

    const workbench = await startWorkbench({ home, vsix: VSIX, restricted });
    const browser = await launchBrowser();
    const page = await browser.newPage({ viewport: { width: 1500, height: 940 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.goto(workbench.url(folder));
    if (restricted) await page.getByRole('button', { name: /^No, I don't trust/ }).click();
    await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
    await page.getByRole('tab', { name: 'Time Series Diagnostics' }).waitFor();
    const installed = readdirSync(join(home, 'extensions')).find((name) => name.startsWith('time-series')) ?? '';
    return new Driver(page, folder, join(home, 'extensions', installed), async () => {
      await browser.close();
      await workbench.stop();
      rmSync(temporary, { recursive: true, force: true, maxRetries: 5 });
    });
  }

  get panel(): FrameLocator {
    return this.page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  get sidebarRows(): Locator {
    return this.page.locator('.customview-tree .monaco-list-row');
  }

  /** The row of the sidebar with exactly this label. */
  sidebarRow(label: string): Locator {
    return this.sidebarRows.filter({ has: this.page.getByText(label, { exact: true }) }).first();
  }

  async showView(name: 'Explorer' | 'Time Series Diagnostics'): Promise<void> {
    const tab = this.page.locator('.activitybar').getByRole('tab', { name });
    if ((await tab.getAttribute('aria-selected')) !== 'true') await tab.click();
  }

  async rightClickFile(name: string, entry: string): Promise<void> {
    await this.showView('Explorer');
    await this.page.locator('.explorer-folders-view').getByText(name, { exact: true }).click({ button: 'right' });
    await this.chooseInMenu(entry);
  }

  async chooseInMenu(entry: string): Promise<void> {
    const item = this.page.getByRole('menuitem', { name: entry });
    await item.waitFor();
    // The page's own timer, which fires after the menu's however late both are.
    await this.page.evaluate((ms) => new Promise((resolve) => setTimeout(resolve, ms)), MENU_DELAY_MS);
    await item.click();
  }

  async runCommand(title: string): Promise<void> {
    // The palette closes if a webview takes the focus just then.
    for (const deadline = Date.now() + PATIENCE_MS; ;) {
      try {
        await this.page.locator('.command-center-center').click();
        await this.page.locator('.quick-input-box input').fill(`>${title}`, { timeout: PALETTE_TRY_MS });
        return await this.pick(title, PALETTE_TRY_MS);
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }

  /** Clicks the entry of the open quick pick that has exactly this label. */
  async pick(label: string, timeout = PATIENCE_MS): Promise<void> {
    await this.page
      .locator('.quick-input-list .label-name')
      .getByText(label, { exact: true })
      .first()
      .click({ timeout });
  }

  async setTheme(name: string): Promise<void> {
    await this.runCommand('Preferences: Color Theme');
    await this.page.getByPlaceholder('Select Color Theme').fill(name);
    await this.pick(name);
  }
}
