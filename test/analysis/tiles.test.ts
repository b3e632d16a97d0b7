import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exportResult } from '../../formats/export/index.ts';
import { engineOn, layer, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

const CORNERS = [49, 50].flatMap((south) => [19, 20].map((west) => ({ south, west })));
const studyTo = (radiusKm) =>
  studyOf({
    stations: [{ id: 'gdt', type: 'm2114-s1-ground', lat: 50, lon: 20, heightM: 10 }],
    analyses: [
      { id: 'reach', kind: 'coverage', source: 'gdt', altitudesM: [510], kFactor: 1, radiusKm, resolutionM: 400 },
    ],
  });

test('a site on the corner of four level tiles of unequal spacing sees a whole disc', async () => {
  const folders = CORNERS.map((corner, i) => writeTiles([corner], () => 500, { side: i % 3 ? 401 : 121 }));
  const study = studyTo(30);
  const [{ geometry, properties }] = layer(await engineOn(folders).run(study, 'reach'), 'rlos');
  expect([geometry.type, geometry.coordinates.length]).toEqual(['Polygon', 1]);
  // Both ends are 10 m up, and each has its horizon at 11.3 km.
  expect(properties.areaKm2 / (Math.PI * 22.6 ** 2)).toBeCloseTo(1, 1);
});

test('every export of a result names the tile that was missing', async () => {
  const study = studyTo(5);
  const result = await engineOn([writeTiles(CORNERS.slice(0, 3), () => 500, { side: 401 })]).run(study, 'reach');
  for (const format of ['geojson', 'kml', 'kmz', 'shp', 'geotiff', 'csv', 'html']) {
    const files = await exportResult(format, { study, result, results: [result], borders: [] });
    const parts = files.flatMap(({ bytes }) => (/kmz|shp/.test(format) ? Object.values(unzipSync(bytes)) : [bytes]));
    expect(Buffer.concat(parts).includes('missing in N50E020'), format).toBe(true);
  }
});
