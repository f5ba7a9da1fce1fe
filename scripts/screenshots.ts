// Retakes the screenshots of the README and the walkthrough in the real workbench.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import UPNG from 'upng-js';
import { fromRoot, SAMPLE } from './paths';
import { BAND_SAMPLE } from './samples/band';
import { Driver } from './workbench/driver';

/** The pictures are packaged, and 256 colours take less than half the room. */
function withPalette(png: Buffer): Uint8Array {
  const image = UPNG.decode(new Uint8Array(png).buffer);
  return new Uint8Array(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, 256));
}

async function main(): Promise<void> {
  const driver = await Driver.open(
    Object.fromEntries([SAMPLE, BAND_SAMPLE].map((path) => [basename(path), readFileSync(path)])),
  );
  const { page, panel } = driver;
  const capture = async (name: string): Promise<void> => {
    await page.mouse.move(600, 700);
    await page.waitForTimeout(1500);
    writeFileSync(fromRoot('media/screenshots', `${name}.png`), withPalette(await page.screenshot()));
  };
  try {
    await page.setViewportSize({ width: 1760, height: 1000 });
    await driver.rightClickFile(basename(SAMPLE), 'Diagnose Time Series');
    await panel.getByText('pairs related').waitFor();
    await driver.showView('Time Series Diagnostics');
    await capture('overview');

    await driver.setTheme('Dark Modern');
    await driver.sidebarRow('inflation').click();
    await panel.locator('.lead canvas').waitFor();
    await capture('series');

    await driver.setTheme('Light Modern');
    await driver.runCommand('Time Series: Clear All Results');
    await driver.rightClickFile(basename(BAND_SAMPLE), 'Diagnose Time Series');
    await panel.locator('.pairs .link').click();
    await panel.getByRole('button', { name: 'Fit Model…' }).click();
    for (const label of ['Nonlinear error correction', 'Run']) await driver.pick(label);
    await panel.locator('.estimates').first().waitFor();
    await driver.showView('Time Series Diagnostics');
    await capture('model');
  } finally {
    await driver.close();
  }
}

void main();
