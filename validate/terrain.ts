// Measures the terrain layer on the 66 SRTM tiles of Poland, and holds radials to exact geodesics.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { course, destination } from '../common/geo.ts';
import { openSnapshot } from '../terrain/snapshot.ts';
import { TerrainStore } from '../terrain/store.ts';

const tiles = join(process.env.RLOS_SHARED ?? join(import.meta.dirname, '../../shared'), 'terrain/srtm3');
const MOST_ERROR_M = 0.2;
const MOST_MEMORY_MIB = 1024;

async function cpuMs(work: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function measure(store: TerrainStore): Promise<void> {
  const site = { lat: 52, lon: 19.5 };
  const nearMs = await cpuMs(() => store.load({ points: [site], radiusKm: 100 }));
  console.log(`Loading 100 km of zipped tiles: ${nearMs.toFixed(0)} ms of CPU`);

  const terrain = openSnapshot((await store.load({ points: [site], radiusKm: 600 })).snapshot);
  const memoryMib = process.resourceUsage().maxRSS / 1024;
  console.log(`All 66 tiles and 600 km of relief: ${memoryMib.toFixed(0)} MiB at the peak`);

  const radial = terrain.radial(site, 0, 330, 92.6);
  const sweep = (): void => {
    for (let i = 0; i < 3600; i++) terrain.radial(site, i / 10, 330, 92.6, radial);
  };
  sweep();
  console.log(`Radials of 330 km: ${(((await cpuMs(sweep)) * 1e6) / (3600 * radial.count)).toFixed(1)} ns a sample`);

  if (memoryMib > MOST_MEMORY_MIB) process.exitCode = 1;
}

if (existsSync(tiles)) await measure(new TerrainStore({ demPaths: [tiles], offline: true }));
else console.log('Real ground skipped: the reference tiles are not in ../shared.');

const store = new TerrainStore({ offline: true });
let worstM = 0;
for (const lat of [-88, -60, -17, 0, 35, 52, 78, 89.5]) {
  const from = { lat, lon: 179 };
  const ground = openSnapshot((await store.load({ points: [from], radiusKm: 400 })).snapshot);
  for (let azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 7) {
    const path = ground.radial(from, azimuthDeg, 400, 90);
    for (let i = 0; i < path.count; i += 13) {
      const exact = destination(from, azimuthDeg, path.distanceKm[i]);
      worstM = Math.max(worstM, 1000 * course(exact, { lat: path.lat[i], lon: path.lon[i] }).distanceKm);
    }
  }
}
console.log(`Greatest distance from the exact geodesic, from 88° S to 89.5° N: ${worstM.toFixed(3)} m`);
if (!(worstM < MOST_ERROR_M)) process.exitCode = 1;
