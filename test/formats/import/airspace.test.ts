import { describe, expect, test } from 'vitest';
import { course, destination } from '../../../common/geo.ts';
import { insideTest, shapeOf } from '../../../common/geometry/shape.ts';
import { seeded } from '../../support/analysis.ts';
import { codesOf, isReadOrRefused, scrambled, userFile } from './map-files.ts';
import { ENCODINGS, read } from './support.ts';

const AIR = { type: 'm2114-s1-air' };
const OPENAIR = userFile('openair-airspace.txt');
const ZONES = userFile('ed318-zones.json');

/** The share of the places along a true arc that lie in an area. */
function shareInside({ geometry }, centre, radiusKm, fromDeg = 0, toDeg = 360) {
  const shape = shapeOf('area', geometry);
  expect(shape.notes).toEqual([]);
  const bearings = Array.from({ length: 1000 }, (_, i) => fromDeg + ((toDeg - fromDeg) * (i + 0.5)) / 1000);
  return bearings.map((bearing) => destination(centre, bearing, radiusKm)).filter(insideTest(shape)).length / 1000;
}

/** The area holds the whole arc, and ends within a thousandth of the radius beyond it. */
function expectEdge(area, centre, radiusKm, ...bearings) {
  const shares = [1, 1.001].map((times) => shareInside(area, centre, times * radiusKm, ...bearings));
  expect(shares).toEqual([1, 0]);
}

describe('OpenAir', () => {
  const block = (...lines) => ['AC R', 'AN Test', ...lines].join('\n');
  const CENTRE = { lat: 50, lon: 20 };
  const X = 'V X=50:00:00 N 020:00:00 E';

  test('gives a box, a circle and two sectors, with their ceilings', async () => {
    const imported = await read(OPENAIR, AIR);
    const [box, circle, sector, fan] = imported.areas;
    expect(imported.areas.map(({ name, ceilingM }) => [name, ceilingM])).toEqual([
      ['EXAMPLE BOX', 1371.6],
      ['EXAMPLE CIRCLE', 2895.6],
      ['EXAMPLE SECTOR', 1981.2],
      ['EXAMPLE FAN', 2000],
    ]);
    expect([box.geometry.coordinates[0].length, box.geometry.coordinates[0][0]]).toEqual([5, [20, 49.5]]);
    expectEdge(circle, { lat: 49.75, lon: 20.5 }, 5.556);
    for (const [area, lat, radiusKm] of [
      [sector, 49 + 1 / 6, 9.26],
      [fan, 49 + 5 / 6, 7.408],
    ]) {
      expect(shareInside(area, { lat, lon: 19.5 }, radiusKm, 1, 89)).toBe(1);
      expect(shareInside(area, { lat, lon: 19.5 }, radiusKm + 0.02)).toBe(0);
      expect(shareInside(area, { lat, lon: 19.5 }, radiusKm / 2, 91, 359)).toBe(0);
    }
    expect(codesOf(imported)).toEqual(['airspace.floors', 'airspace.flight-levels']);
  });

  test.each(Object.keys(ENCODINGS))('is the same in %s', async (name) => {
    expect((await read(ENCODINGS[name](OPENAIR.toString()))).areas).toEqual((await read(OPENAIR)).areas);
  });

  test.each([{}, { type: 'm2114-s1-ground' }])('with %j has no ceilings, and says so', async (options) => {
    const imported = await read(OPENAIR, options);
    expect(imported.areas.filter((area) => 'ceilingM' in area)).toEqual([]);
    expect(imported.notes.join()).toMatch(/Left out 4 ceilings.*airborne/);
  });

  test.each([
    ['FL 65', 1981.2],
    ['3000', 914.4],
    ['3000F MSL', 914.4],
    ['3000msl * a comment', 914.4],
    ['3,000 ft', 914.4],
    ['1500 M AMSL', 1500],
    ['UNL', 20_000, 'airspace.lowered'],
    ['1000ft GND', undefined, 'airspace.ceilings-above-ground'],
    ['300m AGL', undefined, 'airspace.ceilings-above-ground'],
    ['1.500 m', undefined, 'airspace.no-ceiling'],
    ['Ask on 122.8', undefined, 'airspace.no-ceiling'],
  ])('the ceiling %s is %s', async (text, ceilingM, code) => {
    const imported = await read(block(`AH ${text}`, X, 'DC 2'), AIR);
    expect(imported.areas[0].ceilingM).toBe(ceilingM);
    if (code) expect(codesOf(imported)).toContain(code);
  });

  test.each([
    ['a small one', '50:00.000N 020:00.000E', CENTRE, 0.25],
    ['one far north', '78:00:00 N 015:00:00 E', { lat: 78, lon: 15 }, 500],
    ['one over the antimeridian', '17:00:00 S 179:54:00 W', { lat: -17, lon: -179.9 }, 60],
  ])('a circle holds the true one: %s', async (_, text, centre, miles) => {
    expectEdge((await read(block(`V X=${text}`, `DC ${miles}`))).areas[0], centre, 1.852 * miles);
  });

  test.each([
    ['clockwise', ['DA 10,300,60', 'V D=-', 'DA 5,60,300']],
    ['anticlockwise', ['V D=-', 'DA 10,60,300', 'V D=+', 'DA 5,300,60']],
  ])('a band across north, drawn %s, holds its outer arc and its inner one', async (_, lines) => {
    const [band] = (await read(block(X, ...lines))).areas;
    expectEdge(band, CENTRE, 18.52, -59.9, 59.9);
    expect([1, 0.999].map((times) => shareInside(band, CENTRE, times * 9.26, -59.9, 59.9))).toEqual([1, 0]);
  });

  test('each airspace starts clockwise, whatever comes before its class', async () => {
    const corner = 'DP 50:00:00N 20:00:00E';
    const text = `${block(X, 'V D=-', corner, 'DA 4,0,90')}\nAC D\nAY CTR\nSP 0,1,0,0,255\nan Next\n${corner}\nDA 4,0,90`;
    const shares = (await read(text)).areas.map((area) => shareInside(area, CENTRE, 3));
    expect(shares).toEqual([0.75, 0.25]);
  });

  test.each([
    ['DP 49:30:00 N 020:1', /line 5: .*not a place/],
    ['DP 95:30:00 N 020:10:00 E', /line 5: .*outside/],
    ['DQ 49:30:00 N 020:10:00 E', /line 5: .*not a command/],
    ['DC 3', /line 5: no centre/],
    ['DY 49:30:00 N 020:10:00 E', /line 5: an airway/],
  ])('the line %s costs its airspace, and no other', async (line, message) => {
    const corners = ['DP 49:00:00 N 020:00:00 E', 'DP 49:00:00 N 021:00:00 E', line, 'DP 50:00:00 N 020:00:00 E'];
    const { areas, badRows } = await read(`${block(...corners)}\n${OPENAIR}`);
    expect([areas.length, badRows.map((row) => row.message)]).toEqual([4, [expect.stringMatching(message)]]);
  });

  test('with too many circles is refused before any is drawn', async () => {
    await expect(read(`${block(X)}\n${'DC 1\n'.repeat(90_000)}`)).rejects.toThrow(/more vertices/);
  });
});

describe('ED-318', () => {
  const zone = (geometry, properties = {}) => ({
    type: 'Feature',
    geometry,
    properties: { country: 'POL', ...properties },
  });
  const disc = (radius, layer) => ({
    type: 'Point',
    coordinates: [0, 0],
    extent: { subType: 'Circle', radius },
    layer,
  });

  test('gives a disc and a triangle, with their ids and names', async () => {
    const imported = await read(ZONES, AIR);
    const [circle, triangle] = imported.areas;
    expect(imported.stations).toEqual([]);
    expect(imported.areas.map(({ id, name, ceilingM }) => [id, name, ceilingM])).toEqual([
      ['EX00001', 'Example circle', 1200],
      ['EX00002', 'Example triangle', undefined],
    ]);
    expectEdge(circle, { lat: 49.6, lon: 20.3 }, 2);
    expect(triangle.geometry.coordinates[0][0]).toEqual([20.4, 49.5]);
    expect(codesOf(imported)).toEqual(['airspace.ceilings-above-ground']);
  });

  test('a zone of several layers is an area for each, under its English name', async () => {
    const geometries = [
      disc(1000, { upper: 1000, upperReference: 'AMSL', uom: 'ft' }),
      disc(3000, { upper: 500, upperReference: 'WGS84', lower: 300, lowerReference: 'AMSL' }),
    ];
    const name = [
      { text: 'Tort', lang: 'pl' },
      { text: 'Cake', lang: 'en-GB' },
    ];
    const { areas } = await read(zone({ type: 'GeometryCollection', geometries }, { identifier: 'Z1', name }), AIR);
    // EGM96 lies 17.16 m above the ellipsoid at 0, 0.
    expect(areas).toMatchObject([
      { id: 'Z1', name: 'Cake', ceilingM: 304.8 },
      { id: 'Z1-2', name: 'Cake', ceilingM: expect.closeTo(482.84, 1) },
    ]);
    const [lon, lat] = areas[1].geometry.coordinates[0][0];
    expect(course({ lat, lon }, { lat: 0, lon: 0 }).distanceKm).toBeCloseTo(3, 2);
  });

  test('a zone with no name does not take that of its country', async () => {
    expect((await read(zone(disc(100), { identifier: 'Z2' }))).areas[0]).not.toHaveProperty('name');
  });

  test.each([0, -5, 'wide', null, 2e7])('a circle with the radius %s is no station', async (radius) => {
    await expect(read(zone(disc(radius)))).rejects.toThrow(/feature 1: .*radius/);
  });
});

test.each([
  ['OpenAir', OPENAIR, 6],
  ['ED-318', Buffer.from(JSON.stringify(JSON.parse(ZONES.toString()))), 1],
])('damaged %s is read into areas that fit a study, or is refused by name', async (_, bytes, faults) => {
  const random = seeded(318);
  const outcomes = new Set();
  for (let run = 0; run < 100; run++) {
    const length = run % 5 === 0 ? Math.floor(random() * bytes.length) : bytes.length;
    outcomes.add(await isReadOrRefused(scrambled(bytes, random, faults).subarray(0, length), AIR));
  }
  expect(outcomes).toEqual(new Set([true, false]));
});
