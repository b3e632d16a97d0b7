import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { offAxisDeg } from '../../radio/antennas/pattern.ts';
import { bendingDeg, OrbitView, seaHorizonDeg } from '../../radio/gso.ts';

const text = readFileSync(new URL('../fixtures/gso.csv', import.meta.url), 'utf8');
const rows = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

test.each([
  [0, 0, 0.758, 0.758, 0.496, 0.186, 0.049],
  [1, -0.876, 1.068, 0.649, 0.428, 0.162, 0.043],
  [3, -1.548, 1.248, 0.481, 0.321, 0.123, 0.033],
  [10, -2.959, 1.446, 0.176, 0.12, 0.047, 0.013],
  [20, -4.316, 1.502, 0.044, 0.031, 0.012, 0.003],
])('rays from %i km bend as in the mean atmosphere of P.834', (heightKm, horizonDeg, ...expectedDeg) => {
  expect(Math.abs(seaHorizonDeg(heightKm) - horizonDeg)).toBeLessThan(0.001);
  for (const [i, elevationDeg] of [seaHorizonDeg(heightKm), 0, 1, 5, 20].entries()) {
    expect(Math.abs(bendingDeg(heightKm, elevationDeg) - expectedDeg[i])).toBeLessThan(0.001);
  }
});

test('all 60 check values of the angle to the geostationary orbit are met within 0.005°', () => {
  expect(rows).toHaveLength(60);
  for (const row of rows) {
    const view = new OrbitView(row.lat_deg, row.lon_deg, 1000 * row.height_km);
    const beam = { azimuthDeg: row.beam_az_deg, elevationDeg: row.beam_el_deg };
    const satellite = row.target === 'satellite' ? view.satellite(row.satellite_lon_deg) : undefined;
    const angleDeg = row.target === 'arc' ? view.separationDeg(beam) : satellite && offAxisDeg(beam, satellite);
    if (row.sep_ray_deg === null) expect(angleDeg, JSON.stringify(row)).toBeUndefined();
    else expect(Math.abs(angleDeg - row.sep_ray_deg), JSON.stringify(row)).toBeLessThan(0.005);
  }
});
