import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { browserRig, RIDGE, seriousFindings } from './support.ts';

const fileOf = (ids) =>
  `id,lat,lon,Height,frequency_ghz\n${ids.map((i) => `s${i},${RIDGE.lat + i / 1000},${RIDGE.lon},${100 + i},${i < 10 ? 23 : 26}\n`).join('')}`;

describeWith(['chromium'], 'a register on the page', () => {
  const rig = browserRig();

  test('is made from a dropped file, edited in bulk, filtered, and replaced by the next file', async () => {
    const user = await rig.open({});
    const { page, button, field } = user;
    await user.drop('links-2026-12.csv', fileOf([...Array(25).keys()]));
    await field('Unit of altitudes and heights').selectOption('ft');
    await button('Add to the study').click();
    await button('Open the table').click();
    await page.getByPlaceholder('Name, id or figure').fill('23');
    // The ten on 23 GHz, and s23.
    await field('Select all 11').check();
    await field('Field to set').selectOption('gainDbi');
    await user.type('New value', '4100');
    await field('New value').fill('41');
    await button('Set').click();
    expect(await seriousFindings(page)).toEqual([]);
    await page.locator('summary', { hasText: 'Filter' }).click();
    await user.type('Band from', '25');
    await page.getByText('15 of 25 stations').waitFor();

    await user.drop('links-2027-01.csv', fileOf([...Array(25).keys()].map((i) => i + 1)));
    await page.getByText('1 added, 0 changed, 1 dropped, 24 unchanged').waitFor();
    await button('Replace the register').click();
    const { registers, stations } = await user.saved();
    expect(registers).toMatchObject([{ id: 'links', date: '2027-01', administration: 'USA', filter: { lowGHz: 25 } }]);
    expect([stations.length, stations.filter(({ gainDbi }) => gainDbi === 41).length]).toEqual([25, 10]);
    expect(stations.at(-1)).toMatchObject({ id: 's25', heightM: 38.1, register: 'links' });
  });

  test('that is deleted names the analysis which goes with it', async () => {
    const stations = [{ id: 'a', type: 'fixed-link', ...RIDGE, register: 'links' }];
    const analyses = [{ id: 'check', name: 'Yearly check', kind: 'assessment', victims: ['links'] }];
    const { page, button } = await rig.open({ stations, analyses });
    await button(/^links/).click();
    await button(/^Delete/).click();
    await page.getByText('The analysis Yearly check went with it.').first().waitFor();
  });
});
