import { describe, expect, test } from 'vitest';
import { destination } from '../../common/geo.ts';
import { containedIn, engineOn, layer, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

const coverageAt = (station, request) =>
  studyOf({
    stations: [{ id: 'gdt', type: 'm2114-s1-ground', ...station }],
    analyses: [{ id: 'reach', kind: 'coverage', source: 'gdt', ...request }],
  });

const factOf = ({ sections }, title, label) =>
  sections.find((section) => section.title === title)?.facts.find((fact) => fact.label === label);

describe('an explanation of a coverage', () => {
  const site = { lat: 30, lon: -40 };
  const world = engineOn();

  test('has a budget at each altitude in RLOS, which closes to 383 km', async () => {
    const study = coverageAt(site, { altitudesM: [100, 12_000], fadeMarginDb: 0 });
    const places = [375, 391].map((km) => destination(site, 70, km));
    const [near, far] = await world.explain(study, 'reach', places);
    const at = 'at 12000 m above sea level';
    expect(factOf(near, `Link ${at}`, 'Link').value).toBe('closes');
    expect(factOf(far, `Link ${at}`, 'Link').note).toMatch(/uplink is .* dB too weak/);
    expect(factOf(near, 'Link at 100 m above sea level', 'Link')).toBeUndefined();
    const frequencyGHz = factOf(near, `Uplink ${at}`, 'Frequency').value;
    const freeSpaceDb = 92.45 + 20 * Math.log10(frequencyGHz * Math.hypot(375, 12));
    expect(factOf(near, `Uplink ${at}`, 'Free-space loss').value).toBeCloseTo(freeSpaceDb, 1);
  });

  test('says when a sector is to blame', async () => {
    const study = coverageAt({ ...site, sector: { fromDeg: 0, toDeg: 90 } }, { altitudesM: [1000] });
    const [behind] = await world.explain(study, 'reach', [destination(site, 200, 30)]);
    expect(factOf(behind, 'Link at 1000 m above sea level', 'Link').note).toMatch(/outside the sector/);
  });
});

test('each of ten altitudes has its own link layer, a quarter of its area in RLOS for a sector of 90°', async () => {
  const station = { lat: 30, lon: -40, sector: { fromDeg: 0, toDeg: 90 } };
  const altitudesM = Array.from({ length: 10 }, (_, i) => 50 + 10 * i);
  const result = await engineOn().run(coverageAt(station, { altitudesM, resolutionM: 600 }), 'reach');
  const [rlos, link] = ['rlos', 'link'].map((name) => layer(result, name).map(({ properties }) => properties.areaKm2));
  expect(link).toHaveLength(10);
  for (let i = 0; i < 10; i++) expect(link[i] / rlos[i]).toBeCloseTo(0.25, 1);
});

describe('over rolling ground, with a link that runs out', () => {
  const site = { lat: 52.5, lon: 19.5 };
  const hills = (lat, lon) => Math.round(200 + 60 * Math.sin(130 * lat) * Math.cos(90 * lon));
  const engine = engineOn([writeTiles([{ south: 52, west: 19 }], hills)]);

  test.each([
    ['sea', 'sea level', 700],
    ['ground', 'the ground', 500],
  ])('the link layer above %s agrees with the budgets nearly everywhere', async (above, datum, altitudeM) => {
    const request = { altitudesM: [altitudeM], above, radiusKm: 25, resolutionM: 100, fadeMarginDb: 46 };
    const study = coverageAt({ ...site, heightM: 40, sector: { fromDeg: 40, toDeg: 340 } }, request);
    const inLayer = containedIn(layer(await engine.run(study, 'reach'), 'link'));
    const places = Array.from({ length: 300 }, (_, i) => destination(site, 137.508 * i, 24 * Math.sqrt((i + 1) / 300)));
    const links = (await engine.explain(study, 'reach', places)).map((one) =>
      factOf(one, `Link at ${altitudeM} m above ${datum}`, 'Link'),
    );
    expect(links.filter((link) => link?.value === 'closes').length).toBeGreaterThan(30);
    expect(links.filter((link) => /too weak/.test(link?.note)).length).toBeGreaterThan(30);
    const agreeing = places.filter((place, i) => inLayer(place) === (links[i]?.value === 'closes'));
    expect(agreeing.length).toBeGreaterThanOrEqual(0.98 * places.length);
  });
});
