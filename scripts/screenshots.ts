// Retakes the screenshots of the README and the walkthrough in the real workbench.
import { readFileSync } from 'node:fs';
import { fromRoot, SAMPLE } from './paths';
import { Driver } from './workbench/driver';

async function main(): Promise<void> {
  const driver = await Driver.open({
    'macrodata.csv': readFileSync(SAMPLE),
    'simulated-price-band.csv': readFileSync(fromRoot('media/samples/simulated-price-band.csv')),
  });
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

    await driver.setTheme('Light Modern');
    await driver.runCommand('Time Series: Clear All Results');
    await driver.rightClickFile('simulated-price-band.csv', 'Diagnose Time Series');
    await panel.locator('.pairs .link').click();
    await panel.getByRole('button', { name: 'Fit Model…' }).click();
    for (const label of ['Nonlinear error correction', 'Run']) await driver.pick(label);
    await panel.locator('.estimates').first().waitFor();
    await driver.showView('Time Series Diagnostics');
    await page.mouse.move(600, 700);
    await capture('model');
  } finally {
    await driver.close();
  }
}

void main();
