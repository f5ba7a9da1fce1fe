// Retakes the README's screenshots in the real workbench.
import { readFileSync } from 'node:fs';
import { fromRoot, SAMPLE } from './paths';
import { Driver } from './workbench/driver';

async function main(): Promise<void> {
  const driver = await Driver.open({ 'macrodata.csv': readFileSync(SAMPLE) });
  const { page, panel } = driver;
  const capture = async (name: string): Promise<void> => {
    await page.waitForTimeout(1500);
    await page.screenshot({ path: fromRoot('media/screenshots', `${name}.png`) });
  };
  try {
    await page.setViewportSize({ width: 1760, height: 1000 });
    await driver.rightClickFile('macrodata.csv', 'Diagnose Time Series');
    await panel.getByText('9 series').waitFor();
    await driver.showView('Time Series Diagnostics');
    await page.mouse.move(600, 700);
    await capture('overview');

    await driver.setTheme('Dark Modern');
    await driver.sidebarRow('log_realgdp').click();
    await panel.getByRole('heading', { name: 'log_realgdp' }).waitFor();
    await page.mouse.move(600, 700);
    await capture('unit-root');
  } finally {
    await driver.close();
  }
}

void main();
