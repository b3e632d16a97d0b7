import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { NetCDFReader } from 'netcdfjs';
import { COAST, coastClass, cornerOf, LAKE_SHIFT } from '../../terrain/cell.ts';
import { coastOf } from '../../terrain/coast.ts';
import { RELIEF } from '../../terrain/relief.ts';
import { packHeights, writePack } from './pack.ts';

/** ETOPO5 has the beds of some lakes and blurs the shores of all, so a large lake's own level replaces it. */
function withLakeM(heightM: number, lat: number, lon: number): number {
  const corner = cornerOf(lat, lon);
  const { lakes } = coastOf(corner);
  if (!lakes) return heightM;
  const lakeClass = coastClass(lakes, corner.south + 1 - lat, lon - Math.floor(lon));
  const [kind, levelM] = [lakeClass % 2 ** LAKE_SHIFT, lakes.levelsM[lakeClass >> LAKE_SHIFT]];
  if (kind === COAST.sea) return levelM;
  return kind === COAST.shore ? Math.max(heightM, levelM) : heightM;
}

/** ETOPO5 runs east from 0° and north from −90°. */
export function makeRelief(root: string): void {
  const file = readFileSync(join(root, 'usr/share/ferret-vis/data/etopo5.cdf'));
  const rose = new NetCDFReader(file).getDataVariable('ROSE') as number[];
  const { nodesPerDeg, blockDeg } = RELIEF;
  const width = 360 * nodesPerDeg;
  const size = blockDeg * nodesPerDeg + 1;
  const blocks = [];
  for (let north = 90; north > -90; north -= blockDeg) {
    for (let west = -180; west < 180; west += blockDeg) {
      const heights = new Int16Array(size * size).map((_, i) => {
        const row = (north + 90) * nodesPerDeg - Math.floor(i / size);
        const column = ((west + 360) * nodesPerDeg + (i % size)) % width;
        return Math.max(0, withLakeM(rose[row * width + column], row / nodesPerDeg - 90, column / nodesPerDeg));
      });
      blocks.push(packHeights(heights));
    }
  }
  writePack('relief.bin', blocks);
}

export function makeJacksboro(root: string): void {
  const archive = readFileSync(join(root, 'usr/share/matplotlib/mpl-data/sample_data/jacksboro_fault_dem.npz'));
  const array = Buffer.from(unzipSync(archive)['elevation.npy']);
  // A version 1 .npy file gives the length of its header at byte 8.
  const start = 10 + array.readUInt16LE(8);
  const heights = new Int16Array((array.length - start) / 2).map((_, i) => array.readInt16LE(start + 2 * i));
  writePack('jacksboro.bin', [packHeights(heights)]);
}
