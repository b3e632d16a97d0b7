import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { BASE, browserRig, eventually, seriousFindings } from './support.ts';

describeWith(['chromium'], 'a sweep on the page', () => {
  const rig = browserRig();

  test('is made from lists and typed values, and gives a table and a chart', async () => {
    const reach = { id: 'reach', kind: 'coverage', source: 'base', altitudesM: [800], radiusKm: 6, resolutionM: 200 };
    const user = await rig.open({ stations: [BASE], analyses: [reach] });
    const { page } = user;
    await user.addAnalysis('Sweep');
    await user.field('Field').selectOption({ label: 'Antenna height' });
    await user.type('Values', '');
    await page.locator('.result .help', { hasText: 'Give the values to try.' }).waitFor();
    expect(await page.locator('.result .error').count()).toBe(0);
    await user.type('Values', '10, 30000');
    await page.locator('.field-error', { hasText: 'outside' }).waitFor();
    await user.type('Values', '10, 50, 100, 200');

    await user.button('Vary a second field').click();
    await user.field('Entry').last().selectOption({ label: 'The analysis itself' });
    await user.field('Field').last().selectOption({ label: 'Above' });
    for (const value of ['sea', 'ground']) await user.field('Values').last().selectOption(value);
    await eventually(async () => (await user.saved()).analyses[1].vary).toEqual([
      { entry: 'base', field: 'heightM', values: [10, 50, 100, 200] },
      { field: 'above', values: ['sea', 'ground'] },
    ]);
    await user.done('sweep');

    await eventually(() => page.locator('.drawer [aria-label=dot] circle').count()).toBeGreaterThanOrEqual(4);
    await user.button('Cases').click();
    await eventually(() => page.getByRole('table', { name: 'Cases' }).locator('tbody tr').count()).toBe(8);
    await user.button('Charts').first().click();
    await eventually(() => page.locator('.drawer .key li').count()).toBe(2);
    expect(await seriousFindings(page)).toEqual([]);
  });
});
