import { distance as apartKm, booleanPointInPolygon, centroid } from '@turf/turf';
import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { BASE, browserRig, eventually, RIDGE } from './support.ts';

const near = (north, east) => ({ lat: RIDGE.lat + north, lon: RIDGE.lon + east });
const position = ({ lat, lon }) => [lon, lat];
const layer = (collection, name) => collection.features.find(({ properties }) => properties.layer === name);
/** A click lands on a whole pixel, which is 43 m at this zoom. */
const PIXEL_KM = 0.1;

const SMALL = [
  { id: 'reach', kind: 'coverage', source: 'base', altitudesM: [1500], radiusKm: 3 },
  { id: 'coord', kind: 'zone', source: 'base', radiusKm: 2 },
];

describeWith(['chromium'], 'the jobs that the map is for', () => {
  const rig = browserRig();

  async function drag({ page, pixelOf, button }, name, to) {
    await button(`Move ${name}`).hover();
    await page.mouse.down();
    await page.mouse.move(...(await pixelOf(to)), { steps: 2 });
  }

  test('a GDT is placed and dragged, its budget read and its zone downloaded', async () => {
    const user = await rig.open({ stations: [BASE], analyses: SMALL });
    const { page, button } = user;
    const [first, second] = [near(0.04, -0.06), near(-0.04, -0.05)];

    await button('Place a GDT').click();
    await user.clickAt(first);
    await user.done('gdt-1-coverage');
    await user.done('gdt-1-zone');
    expect(apartKm(position((await user.saved()).stations[1]), position(first))).toBeLessThan(PIXEL_KM);

    await drag(user, 'GDT 1', second);
    await page.getByText('Preview: a quick picture').waitFor();
    await page.mouse.up();
    await user.done('gdt-1-zone');
    await page.getByText('Preview: a quick picture').waitFor({ state: 'hidden' });

    await user.clickAt(near(-0.04, -0.03));
    await page.getByRole('region', { name: 'Budget' }).getByText('Line of sight', { exact: true }).waitFor();
    await button('Its zone').click();
    await page.getByText(/^I\/N here is/).waitFor();
    const budget = await page.getByRole('region', { name: 'Budget' }).innerText();
    // Rec. ITU-R M.2114, Table 1: System 1 on the ground has at most 48 dBm and 46 dBi.
    expect(budget).toMatch(/48\sdBm/);
    expect(budget).toMatch(/Path loss/);
    await page.getByRole('img', { name: 'The terrain profile with the ray' }).locator('svg').waitFor();

    const outline = layer(await user.exportGeoJson(), 'outline');
    expect(booleanPointInPolygon(position(second), outline)).toBe(true);
    expect(booleanPointInPolygon(position(first), outline)).toBe(false);

    await button('Sites compared').click();
    expect(await page.locator('.table tbody td:first-child').allInnerTexts()).toEqual(['Base', 'GDT 1']);
  });

  test('after five drags in a row the last position wins, and stale work is cancelled', async () => {
    const other = { ...BASE, id: 'other', name: 'Other', ...near(0.05, 0.05) };
    const user = await rig.open({ stations: [BASE, other], analyses: [SMALL[1], { ...SMALL[0], source: 'other' }] });
    const { page } = user;
    await user.done('coord');
    await user.done('reach');

    // Jobs are made to look unfinished, as on a slow server, so that each is still open when the next drag begins.
    const [held, cancelled, asked] = [[], [], new Set()];
    let holding = true;
    await page.route(/\/(run|jobs)\b/, async (route) => {
      const request = route.request();
      if (request.method() === 'DELETE') cancelled.push(request.url().split('/').at(-1));
      if (request.method() === 'POST') asked.add(request.postDataJSON().analysis);
      if (!holding || !request.url().includes('/jobs?')) return route.continue();
      if (request.method() === 'GET') return route.fulfill({ json: held.map((id) => ({ id, state: 'running' })) });
      held.push((await (await route.fetch()).json()).id);
      return route.fulfill({ json: { id: held.at(-1), state: 'running' } });
    });
    const stops = [1, 2, 3, 4, 5].map((i) => near(-0.01 * i, -0.012 * i));
    for (const [i, stop] of stops.entries()) {
      await drag(user, 'Base', stop);
      holding = i < 4;
      await page.mouse.up();
      if (holding) await eventually(() => held.length).toBe(i + 1);
    }
    const last = stops[4];
    await user.done('coord');

    expect(cancelled).toEqual(held);
    expect([...asked]).toEqual(['coord']);
    expect(apartKm(position((await user.saved()).stations[0]), position(last))).toBeLessThan(PIXEL_KM);
    // The zone fills its 2 km radius, so its outline is a circle round the site.
    expect(apartKm(centroid(layer(await user.exportGeoJson(), 'outline')), position(last))).toBeLessThan(0.5);

    await user.button('Undo').click();
    expect(apartKm(position((await user.saved()).stations[0]), position(stops[3]))).toBeLessThan(PIXEL_KM);
  });

  test('a track is drawn and scrubbed, and its zone exported', async () => {
    const user = await rig.open({ stations: [BASE] });
    const { page } = user;
    const waypoints = [near(0.03, -0.05), near(0.03, 0.02), near(-0.03, 0.02)];
    await user.draw('Draw a track', waypoints);
    await user.type('Altitude', '2000');
    await user.type('Speed', '120');
    await user.done('flight-1-link');
    const [track] = (await user.saved()).tracks;
    expect(track.points.map((point) => point[2])).toEqual([2000, 2000, 2000]);
    for (const [i, point] of track.points.entries())
      expect(apartKm(point, position(waypoints[i]))).toBeLessThan(PIXEL_KM);

    await user.field('Time in the flight').press('End');
    const moment = await page.getByRole('region', { name: 'At this moment' }).innerText();
    const [, minutes, seconds] = moment.match(/0:(\d\d):(\d\d)/).map(Number);
    const lengthKm = apartKm(track.points[0], track.points[1]) + apartKm(track.points[1], track.points[2]);
    expect(Math.abs(60 * minutes + seconds - (3600 * lengthKm) / 120)).toBeLessThan(3);
    // The timeline takes room from the map, which follows some frames later.
    await eventually(async () => {
      const aircraft = await user.button('Aircraft').boundingBox();
      const [x, y] = await user.pixelOf(waypoints[2]);
      return Math.hypot(aircraft.x + aircraft.width / 2 - x, aircraft.y + aircraft.height / 2 - y);
    }).toBeLessThan(4);

    await user.addAnalysis('Coordination zone');
    await user.type('Radius', '4');
    await page.locator('summary', { hasText: 'Outline and contours' }).click();
    await user.type('Resolution', '1000');
    await user.done('flight-1-zone');
    const outline = layer(await user.exportGeoJson(), 'outline');
    expect(booleanPointInPolygon(position(RIDGE), outline)).toBe(true);
  });

  test('an area near a border gives a report, and a name with markup stays text', async () => {
    const name = '<b>"A&B"</b>';
    const at = (north, east) => ({ lat: 49.42 + north, lon: 19.8 + east });
    const station = { id: 'hop', type: 'fixed-link', ...at(0.02, -0.03) };
    const user = await rig.open({ administration: 'POL', stations: [station] }, { ...at(0, 0), zoom: 11 });
    const { page } = user;

    await user.clickAt(station);
    await user.type('Name', name);
    await eventually(() => page.locator('.panel h2').innerText()).toBe(name);

    await user.draw('Draw an area', [at(0, 0), at(0, 0.015), at(0.01, 0.015), at(0.01, 0)]);
    await page.getByRole('heading', { name: 'Area 1' }).waitFor();
    await user.type('Name', name);
    await user.addAnalysis('Coordination zone');
    await user.type('Radius', '8');
    await user.done('area-1-zone');
    expect(await page.getByRole('region', { name: 'Result', exact: true }).innerText()).toContain('Slovakia');
    await eventually(() => page.getByRole('region', { name: 'Legend' }).innerText()).toContain(name);
    expect(await page.locator('b', { hasText: 'A&B' }).count()).toBe(0);

    const report = await user.download(user.button('Agreement report'));
    expect(report.name).toMatch(/\.html$/);
    const reader = await page.context().newPage();
    await reader.setContent(report.bytes.toString());
    const text = await reader.locator('body').innerText();
    expect(text).toContain(name);
    expect(text).toContain('Slovakia');
    expect(await reader.locator('b', { hasText: 'A&B' }).count()).toBe(0);
  });

  test('a flight leads to a proposed site, which is adopted as a GDT', async () => {
    const points = [near(0.05, -0.06), near(0.05, 0.04)].map((place) => [...position(place), 1200]);
    const user = await rig.open({ tracks: [{ id: 'survey', type: 'm2114-s1-air', points }] });
    await user.draw('Draw an area', [near(0, 0), near(0, 0.02), near(-0.015, 0.02), near(-0.015, 0)]);
    await user.addAnalysis('Siting');
    await user.done('area-1-siting');

    const best = user.page.getByRole('region', { name: 'Best sites' }).getByRole('listitem').first();
    const [, lat, lon] = (await best.innerText()).match(/([\d.]+)° N, ([\d.]+)° W/).map(Number);
    await best.getByRole('button', { name: 'Adopt' }).click();
    const { stations, areas } = await user.saved();
    expect(stations).toHaveLength(1);
    expect(apartKm(position(stations[0]), [-lon, lat])).toBeLessThan(0.002);
    expect(booleanPointInPolygon(position(stations[0]), areas[0].geometry)).toBe(true);
    expect(await user.page.getByRole('region', { name: 'At this moment' }).innerText()).toContain('GDT 1');
  });

  test('a zone has the channel that the GDT’s flight states, and a click on that flight explains its sum', async () => {
    const { lat, lon } = near(0.02, 0);
    const channel = { rxFrequencyGHz: 23.28, bandwidthMHz: 20 };
    const points = [-0.02, 0.02].map((east) => [lon + east, lat, 3000]);
    const tracks = [{ id: 'flight', name: 'Patrol', type: 'm2114-s1-air', servedBy: ['base'], points, ...channel }];
    const hop = { id: 'hop', type: 'fixed-link', ...near(0, 0.04), frequencyGHz: 23.28 };
    const analyses = [
      { id: 'sum', kind: 'assessment' },
      { id: 'link', kind: 'link', source: 'flight' },
      { id: 'zone', name: 'Its zone', kind: 'zone', source: 'base', radiusKm: 2 },
    ];
    const user = await rig.open({ stations: [BASE, hop], tracks, analyses });
    await user.openAnalysis('sum');
    await user.clickAt({ lat, lon: lon + 0.01 });
    await user.page.getByText(/^Patrol has a summed I\/N/).waitFor();

    await user.button('Back to the study').click();
    await user.openAnalysis('zone');
    await user.clickAt(near(-0.01, 0.01));
    await user.page.getByText(/^I\/N here is/).waitFor();
    expect(await user.page.getByRole('region', { name: 'Budget' }).innerText()).toMatch(/Frequency\s+23\.28\s+GHz/);
  });

  test('a click on a receiver that fails explains it, and a limit that is applied clears it', async () => {
    const pointing = { azimuthDeg: 270 };
    const hop = { id: 'hop', name: 'Hop', type: 'fixed-link', ...near(0, 0.04), frequencyGHz: 23.1, pointing };
    const analyses = [
      { id: 'sum', kind: 'assessment', victims: ['hop'] },
      { id: 'terms', kind: 'limits', source: 'base', radiusKm: 2 },
    ];
    const user = await rig.open({ stations: [BASE, hop], analyses });
    const { page, button } = user;
    await page.locator('[data-analysis=sum] [data-passes=false]').waitFor();
    await user.clickAt(hop);
    await page.getByText(/^Hop has a summed I\/N/).waitFor();

    await button('Back to the study').click();
    await user.openAnalysis('terms');
    await button('Apply').first().click();
    await button('Back to the study').click();
    await page.locator('[data-analysis=sum] [data-passes=true]').waitFor();
  });

  test('a dropped file asks for its unit, and adds nothing until it is accepted', async () => {
    const user = await rig.open({});
    await user.page.getByText('Start with a ground terminal').waitFor();
    await user.drop('flight.csv', 'lat,lon,altitude\n36.6,-84.2,5000\n95,-84.2,5000\n36.7,-84.3,10000\n');
    await user.page.getByText('1 row left out').waitFor();
    expect(await user.button('Add to the study').isDisabled()).toBe(true);
    await user.field('Unit of altitudes and heights').selectOption('ft');
    expect((await user.saved()).tracks).toEqual([]);
    await user.button('Add to the study').click();
    await user.page.getByText('Added 1 track').waitFor();
    expect((await user.saved()).tracks[0].points).toEqual([
      [-84.2, 36.6, 1524],
      [-84.3, 36.7, 3048],
    ]);
  });

  test('a track drawn across the antimeridian keeps its places', async () => {
    const user = await rig.open({}, { lat: -17, lon: 179.9, zoom: 8 });
    await user.draw('Draw a track', [
      { lat: -17, lon: 179.5 },
      { lat: -17.1, lon: -179.8 },
    ]);
    await user.field('Speed').waitFor();
    const [from, to] = (await user.saved()).tracks[0].points;
    expect(from[0]).toBeCloseTo(179.5, 2);
    expect(to[0]).toBeCloseTo(-179.8, 2);
  });
});
