import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '../support/server.ts';
import { writeTiles } from '../support/terrain.ts';

/** A level plain in Poland, on which answers have closed forms. */
export const PLAIN_M = 100;
export const SITE = { lat: 52.5, lon: 19.5 };
export const plainTiles = () => writeTiles([{ south: 52, west: 19 }], () => PLAIN_M, { side: 121 });

export const EMPTY = { format: 'rlos-study', version: 1 };

export const coverage = (changes = {}) => ({
  id: 'reach',
  kind: 'coverage',
  source: 'base',
  altitudesM: [PLAIN_M + 10],
  radiusKm: 30,
  resolutionM: 250,
  kFactor: 4 / 3,
  ...changes,
});

export const ZONE = {
  id: 'coord',
  kind: 'zone',
  source: 'base',
  direction: 'transmit',
  radiusKm: 10,
  resolutionM: 500,
  against: { type: 'fixed-link', heightM: 30 },
  criterionDb: -10,
  timePercent: 20,
};

export const studyOf = (analyses = [coverage()], station = {}) => ({
  ...EMPTY,
  name: 'Plain',
  stations: [{ id: 'base', type: 'm2114-s1-ground', ...SITE, heightM: 10, ...station }],
  analyses,
});

/** The lowest altitude in sight of a mast on the plain, beyond its horizon on a 4/3 Earth. */
export function lowestVisibleM(mastM, distanceKm) {
  const radiusM = (4 / 3) * 6_371_000;
  return PLAIN_M + (1000 * distanceKm - Math.sqrt(2 * radiusM * mastM)) ** 2 / (2 * radiusM);
}

export function fileOf(content, name = 'study.json') {
  const path = join(tempFolder(), name);
  writeFileSync(path, typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content));
  return path;
}

export const GPX = `<?xml version="1.0"?>
<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><trk><name>Survey</name><trkseg>
<trkpt lat="52.4" lon="19.4"><ele>60</ele></trkpt><trkpt lat="52.6" lon="19.6"><ele>1500</ele></trkpt>
</trkseg></trk></gpx>`;
