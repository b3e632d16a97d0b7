import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { geoTiffBytes } from '../support/tile-server.ts';
import { BASE, browserRig, eventually } from './support.ts';

const GRID = readFileSync('test/fixtures/user-files/grid-without-prj.asc');
const SITE = { lat: 52.194895, lon: -1.705531 };
const UTM_30 = Buffer.from('Projection UTM\nZone 30\nDatum WGS84\nUnits METERS\n');

describeWith(['chromium'], 'elevation files', () => {
  const rig = browserRig();

  test('are dropped, placed, ordered, withdrawn and restored, and the result follows', async () => {
    const reach = { id: 'reach', kind: 'coverage', source: 'base', radiusKm: 0.5 };
    const user = await rig.open({ stations: [{ ...BASE, ...SITE }], analyses: [reach] }, { ...SITE, zoom: 12 });
    const { page, button } = user;
    let sources = [];
    page.on('response', async (reply) => {
      if (/\/results\/[^/]+$/.test(reply.url())) sources = (await reply.json().catch(() => {}))?.terrain.sources ?? [];
    });
    const restsOn = (...ids) => eventually(() => sources.map(({ id }) => id.replace('file:', ''))).toEqual(ids);

    await user.dropAll({ name: 'grid.asc', bytes: GRID });
    await user.type('EPSG code', '27700');

    const coarse = geoTiffBytes({ north: 52.3, west: -1.8, rows: 21, columns: 21, latStep: 0.01 }, () => 20);
    await user.dropAll(
      { name: 'Utm.PRJ', bytes: UTM_30 },
      { name: 'coarse.zip', bytes: zipSync({ 'coarse.tif': coarse }) },
      { name: 'utm.asc', bytes: GRID },
    );
    await button(/^utm\.asc 50 m grid, from 2\.307, −3\.720/).waitFor();
    await button('Move coarse.zip up').click();
    await button('Finest first').waitFor();
    await button('Withdraw grid.asc').click();
    await restsOn('coarse.zip');
    await page.locator('.notice').getByRole('button', { name: 'Undo' }).click();
    await restsOn('coarse.zip', 'grid.asc');
    expect(await page.locator('.notice.error').count()).toBe(0);
  });
});
