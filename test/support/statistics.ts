import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect } from 'vitest';
import { destination } from '../../common/geo.ts';
import { engineOn, layer, studyOf } from './analysis.ts';
import { sharedPath } from './needs.ts';

/** In the South Pacific, where the ground is the sea. */
export const SEA = { lat: -40, lon: -120 };

/** With 0 dBm in the whole of the receiver's channel, an I/N is the level in dBm less this. */
export const NOISE_DBM = -113.975 + 10 * Math.log10(200);
export const PLAIN = { type: 'isotropic', frequencyGHz: 26, bandwidthMHz: 200, powerDbm: 0 };

/** What 1 mW at 26 GHz delivers at 1 km, in dBm. */
export const AT_ONE_KM_DBM = -120.747;

export const spaceRows = (name) =>
  Papa.parse(readFileSync(sharedPath('reference/space', name), 'utf8'), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;

export function ring(centre, radiusKm, corners = 180) {
  // The polygon has the area of its circle.
  const cornerKm = radiusKm * Math.sqrt((2 * Math.PI) / (corners * Math.sin((2 * Math.PI) / corners)));
  const places = Array.from({ length: corners }, (_, i) => destination(centre, (-360 * i) / corners, cornerKm));
  return [...places, places[0]].map(({ lat, lon }) => [lon, lat]);
}

export const disc = (centre, radiusKm, holeKm = 0) => ({
  type: 'Polygon',
  coordinates: holeKm ? [ring(centre, radiusKm), ring(centre, holeKm).reverse()] : [ring(centre, radiusKm)],
});

const atSea = engineOn();

/** The result of one analysis, with the properties of its worst victim and the level at each percentage. */
export async function statisticsOf(parts, request = {}, engine = atSea) {
  const study = studyOf({ ...parts, analyses: [{ id: 'odds', kind: 'statistics', ...request }] });
  const result = await engine.run(study, 'odds');
  const victim = layer(result, 'victim')[0].properties;
  return { result, victim, at: (percent) => victim.exceeded.find((each) => each.percent === percent) };
}

export function expectWithin(value, expected, tolerance, label = '') {
  expect(Math.abs(value - expected), `${label} ${value} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** From the 95 % interval of a result to the 99.9 % one, which a test with many levels needs. */
export function expectHolds({ inrDb, lowDb, highDb }, expectedDb, slackDb = 0.02, label = '') {
  const reach = 3.29 / 1.96;
  const [low, high] = [inrDb - reach * (inrDb - lowDb) - slackDb, inrDb + reach * (highDb - inrDb) + slackDb];
  expect(highDb, label).not.toBeNull();
  expect(low <= expectedDb && expectedDb <= high, `${label} ${expectedDb} within ${low} to ${high}`).toBe(true);
}
