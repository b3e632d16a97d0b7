import { expect, test } from 'vitest';
import { Scanner } from '../../analysis/kinds/coverage/scanner.ts';
import { engineOn, studyOf } from '../support/analysis.ts';
import { writeTiles } from '../support/terrain.ts';

/** Low hills, with a tall spike at about one node in 3,000. */
function spiky(lat, lon) {
  const chance = Math.abs(Math.sin(12_989.8 * lat + 78_233.1 * lon) * 43_758.5) % 1;
  return Math.round(200 + 20 * Math.sin(130 * lat) * Math.cos(90 * lon) + (chance < 3e-4 ? 2e6 * chance : 0));
}

test.each([
  ['at 52 N', { lat: 52.5, lon: 19.5 }, 30, undefined, 260],
  ['from a 500 m tower', { lat: 52.5, lon: 19.5 }, 15, undefined, 700],
  ['at 84 N, across the antimeridian', { lat: 84.5, lon: 179.9 }, 9, 1, 260],
])(
  '%s, a scan that skips ground finds the ray that every point gives',
  async (_, place, radiusKm, kFactor, antennaM) => {
    const south = Math.floor(place.lat);
    const wests = place.lon > 179 ? [179, -180] : [19];
    const tiles = wests.map((west) => ({ south, west }));
    const engine = engineOn([writeTiles(tiles, spiky)]);
    const ground = await engine.context(studyOf({})).ground({ points: [place], radiusKm });
    const site = { ...place, groundM: 200, antennaM };
    const scanner = new Scanner({ site, kFactor, radiusKm }, ground, 1024);
    const { rays, sight, stepKm } = scanner;
    let [worstM, skipped] = [0, 0];
    for (let azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 0.37) {
      scanner.heightM.fill(Number.NaN);
      scanner.scan(azimuthDeg, false);
      const { count, distanceKm, heightM } = ground.radial(site, azimuthDeg, radiusKm, 1000 * stepKm);
      let elevationDeg = -90;
      for (let i = 1; i < count; i++) {
        elevationDeg = Math.max(elevationDeg, rays.elevationDeg(distanceKm[i], heightM[i]));
        worstM = Math.max(worstM, Math.abs(sight.floorM[i] - rays.rayHeightM(elevationDeg, distanceKm[i])));
        if (Number.isNaN(scanner.heightM[i])) skipped++;
      }
    }
    // The grid keeps altitudes in steps of 0.5 m.
    expect(worstM).toBeLessThan(0.5);
    expect(skipped).toBeGreaterThan(0);
  },
);
