import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { BASE, browserRig, eventually, RIDGE, seriousFindings } from './support.ts';

/** From the test cases of Vallado's SGP4. It comes down within an hour of 00:29 on 29 November 2005. */
const FALLING = [
  '1 28872U 05037B   05333.02012661  .25992681  00000-0  24476-3 0  1534',
  '2 28872  96.4736 157.9986 0303955 244.0492 110.6523 16.46015938 10708',
];
const WORLD = { lat: 0, lon: 20, zoom: 1.5 };
const CORNERS = [
  { lat: 36.58, lon: -84.28 },
  { lat: 36.58, lon: -84.22 },
  { lat: 36.62, lon: -84.22 },
  { lat: 36.62, lon: -84.28 },
];

describeWith(['chromium'], 'satellites, deployments and statistics on the page', () => {
  const rig = browserRig();

  test('a satellite is added, aimed and given an orbit, and one that decays stops no other', async () => {
    const other = { id: 'other', name: 'Other', orbit: { longitudeDeg: 40 } };
    const user = await rig.open({ stations: [BASE], satellites: [other] }, WORLD);
    const { page, button, field } = user;
    const added = async () => (await user.saved()).satellites[1];
    await page.locator('summary', { hasText: 'Satellites and deployments' }).click();
    await button('Add a satellite').click();
    await page.getByText('is 35,786 km above 0.0° N, 20.0° E').waitFor();

    await field('Follows').selectOption('Base');
    await field('Beam').selectOption('Stays on a place');
    await user.type('Beam centre', '10 N, 25.5 E');
    const aimed = await added();
    expect([aimed.aimAt, aimed.partner]).toEqual([{ lat: 10, lon: 25.5 }, undefined]);

    await field('Orbit').selectOption('tle');
    await field('Element set').fill(FALLING.join('\n').replace('96.47', '96.48'));
    await field('Element set').blur();
    await page.getByText(/^Line 2: the checksum/).waitFor();
    await field('Element set').fill(FALLING.join('\n'));
    await field('Element set').blur();
    expect((await added()).orbit).toEqual({ tle: FALLING });
    await page.getByText('00:28:59 UTC').waitFor();
    await field('Date (UTC)').fill('2005-12-09');
    await page.getByRole('alert').getByText('the orbit has decayed').waitFor();
    expect(await seriousFindings(page)).toEqual([]);

    await page.locator('.map[aria-busy=false]').waitFor();
    await user.clickAt({ lat: 0, lon: 40 });
    await page.getByRole('heading', { name: 'Other' }).waitFor();
    await button('Set the satellites moving').click();
    await page.getByText('00:28:59 UTC').waitFor({ state: 'hidden' });
    await button('Pause').click();
    await button('Undo').click();
    expect((await added()).orbit).toEqual({ longitudeDeg: 20 });
  });

  test('a deployment is drawn in French, in a small window, and SGP4 is not loaded for it', async () => {
    const user = await rig.open({ stations: [BASE] }, { ...RIDGE, zoom: 10.5 }, { locale: 'fr-FR' });
    const { page, button, field, requests } = user;
    await page.setViewportSize({ width: 800, height: 720 });
    await page.locator('summary', { hasText: 'Satellites et déploiements' }).click();
    await button('Tracer un déploiement').click();
    for (const corner of CORNERS) await user.clickAt(corner);
    await page.keyboard.press('Enter');
    // 0.06° by 0.04° are 5.37 km by 4.44 km there.
    const figures = async () =>
      (await page.locator('.panel dd').allInnerTexts()).map((one) => Number.parseFloat(one.replace(',', '.')));
    await eventually(figures).toEqual([expect.closeTo(23.8, 0), expect.closeTo(57.2, -0.5)]);

    await user.type('Nombre exact', '30');
    await page.locator('summary', { hasText: 'Réseau' }).click();
    await field('Synchronisé').check();
    await button(/^Ajouter un point/)
      .first()
      .click();
    const [{ geometry, ...fields }] = (await user.saved()).deployments;
    expect(fields).toEqual({
      id: 'deployment-1',
      name: 'Déploiement 1',
      type: 'imt-base',
      count: 30,
      synchronised: true,
    });
    expect(geometry.coordinates[0]).toHaveLength(6);
    expect(await seriousFindings(page)).toEqual([]);
    expect(requests.filter((path) => path.includes('/picture-'))).toEqual([]);
  });

  test('a curve settles while the trials run, and the clock goes to the worst moment or with a flight', async () => {
    const points = CORNERS.slice(0, 2).map(({ lat, lon }) => [lon, lat, 3000]);
    const ring = [...CORNERS, CORNERS[0]].map(({ lat, lon }) => [lon, lat]);
    // Far more than any machine finishes before they are cancelled.
    const trials = 50_000 * Math.min(availableParallelism(), 40);
    const odds = { victims: ['sounder'], interferers: ['city'], model: 'free-space', trials };
    const user = await rig.open({
      stations: [BASE],
      tracks: [{ id: 'flight', type: 'm2114-s1-air', startTime: '2026-05-01T10:00:00Z', points }],
      satellites: [{ id: 'sounder', name: 'Sounder', type: 'passive-sensor' }],
      deployments: [
        { id: 'city', name: 'City', type: 'imt-base', count: 20, geometry: { type: 'Polygon', coordinates: [ring] } },
      ],
      analyses: [
        { id: 'link', kind: 'link', source: 'flight' },
        { id: 'odds', kind: 'statistics', ...odds },
      ],
    });
    const { page, button, field } = user;
    const changes = [];
    page.on('request', (request) => request.url().includes('?change=') && changes.push(request.url()));
    await user.openAnalysis('odds');
    await page.locator('.result .answer', { hasText: /^Provisional/ }).waitFor();
    expect(await page.locator('.result .unfit').count()).toBe(0);
    await page.getByRole('img', { name: 'I/N at Sounder' }).locator('[aria-label=area]').waitFor();
    await button('Cancel Statistics: City → Sounder').click();
    await page.locator('.result[data-state=cancelled] .answer', { hasText: /^Not final/ }).waitFor();
    await page.locator('.drawer').getByText('Cancelled, not final').waitFor();
    expect(await page.getByRole('img', { name: 'I/N at Sounder' }).count()).toBe(1);

    await user.type('Trials', '300');
    await page.locator('.result[data-state=done]').waitFor();
    await button('Show the worst moment of Sounder on the map').click();
    const { worstTime } = (await user.exportGeoJson()).features.find(
      ({ properties }) => properties.worstTime,
    ).properties;
    expect(await page.locator('.orbit-clock time').getAttribute('datetime')).toBe(worstTime);
    expect(await seriousFindings(page)).toEqual([]);
    expect(changes).toEqual([]);

    await button('Timeline').click();
    await page.getByText('The satellites follow the flight: 1 May 2026, 10:00:00 UTC').waitFor();
    await page.locator('.result summary', { hasText: /notes?$/ }).click();
    await page.locator('[data-note="deployment.network"]').getByRole('button', { name: 'City' }).click();
    await eventually(() => field('Network').evaluate((input) => input === document.activeElement)).toBe(true);
  });

  const ring = [...CORNERS, CORNERS[0]].map(({ lat, lon }) => [lon, lat]);
  const AT_BASE = {
    stations: [BASE],
    deployments: [{ id: 'city', type: 'imt-base', count: 5, geometry: { type: 'Polygon', coordinates: [ring] } }],
    analyses: [{ id: 'odds', kind: 'statistics', victims: ['base'], model: 'free-space', trials: 300 }],
  };

  test('the ground stays under the pointer when a drag shuts the drawer', async () => {
    const user = await rig.open({
      ...AT_BASE,
      analyses: [...AT_BASE.analyses, { id: 'reach', kind: 'coverage', source: 'base', radiusKm: 2 }],
    });
    const { page } = user;
    await user.openAnalysis('odds');
    await user.done('odds');
    await page.locator('.drawer .figure svg').waitFor();
    const [x, y] = await user.pixelOf(RIDGE);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 20, y, { steps: 2 });
    await page.locator('.drawer-body').waitFor({ state: 'detached' });
    await eventually(() =>
      page.locator('.map').evaluate((map) => map.clientHeight - map.querySelector('canvas').clientHeight),
    ).toBeLessThan(2);
    await page.mouse.move(x + 60, y, { steps: 2 });
    await page.mouse.up();
    await eventually(async () => (await user.saved()).stations[0].lon).toBeGreaterThan(RIDGE.lon + 0.02);
    expect((await user.saved()).stations[0].lat).toBeCloseTo(RIDGE.lat, 2);
  });

  test('a file that is on its way is not asked for again, and the page says why it takes long', async () => {
    const { page, button, requests } = await rig.open(AT_BASE);
    const held = [];
    await page.route(/\/export$/, (route) => held.push(route));
    for (const format of ['KML', 'KML', 'KMZ']) {
      await button('Export').click();
      await page.getByRole('group', { name: 'Export a result' }).getByRole('button', { name: format }).click();
    }
    await eventually(() => held.at(-1)?.request().postDataJSON().format).toBe('kmz');
    expect(requests.filter((path) => path.endsWith('/export'))).toHaveLength(2);
    const notice = page.getByText('Its results are computed again');
    await notice.waitFor();
    for (const route of held) await route.continue();
    await notice.waitFor({ state: 'detached' });
  });

  test('the clock says how to date a flight, and the date may be typed plainly', async () => {
    const points = CORNERS.slice(0, 2).map(({ lat, lon }) => [lon, lat, 3000]);
    const user = await rig.open({
      stations: [BASE],
      tracks: [{ id: 'flight', name: 'Sortie', type: 'm2114-s1-air', points }],
      satellites: [{ id: 'sounder', type: 'passive-sensor' }],
      analyses: [{ id: 'link', kind: 'link', source: 'flight' }],
    });
    const { page, button } = user;
    await button('Timeline').click();
    await page.getByText('The satellites follow only a flight that has a date').waitFor();
    await button(/^Sortie/)
      .first()
      .click();
    await page.locator('summary', { hasText: 'Waypoints' }).click();
    await user.type('Leaves at', '2027-01-02 10:00');
    await page.getByText('The satellites follow the flight: 2 Jan').waitFor();
    expect((await user.saved()).tracks[0].startTime).toBe('2027-01-02T10:00:00Z');
  });
});
