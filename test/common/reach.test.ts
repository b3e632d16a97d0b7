import { expect, test } from 'vitest';
import { course } from '../../common/geo.ts';
import { greatestKm } from '../../common/geometry/reach.ts';

/** A ragged ring with one narrow spike. */
const ringRound = ({ lat, lon }, vertices, spike) =>
  Array.from({ length: vertices + 1 }, (_, i) => {
    const turn = (2 * Math.PI * i) / vertices;
    const deg = 1 + 0.05 * Math.sin(37 * turn) + (i === spike ? 0.5 : 0);
    return [lon + 2 * deg * Math.sin(turn), lat + deg * Math.cos(turn)];
  });

function slowGreatestKm(site, lines) {
  let mostKm = 0;
  for (const line of lines)
    for (let i = 1; i < line.length; i++)
      for (let step = 0; step <= 20; step++) {
        const [lon, lat] = line[i].map((end, axis) => end + ((line[i - 1][axis] - end) * step) / 20);
        mostKm = Math.max(mostKm, course(site, { lat, lon }).distanceKm);
      }
  return mostKm;
}

test.each([
  { lat: 0, lon: 0 },
  { lat: 50, lon: 179.5 },
  { lat: -86, lon: 20 },
])('the greatest distance from $lat, $lon is that of the farthest point, rounded up to 0.1 km', (site) => {
  for (const spike of [0, 100, 251, 500, 777]) {
    const lines = [ringRound(site, 5, -1), ringRound(site, 1000, spike)];
    const overKm = greatestKm(site, lines) - slowGreatestKm(site, lines);
    expect(overKm).toBeGreaterThan(-0.001);
    expect(overKm).toBeLessThan(0.101);
  }
});
