import { HIGHEST_GROUND_M } from '../common/earth.ts';
import { COAST, COAST_SIZE, type Coast, type Corner, coastClass } from './cell.ts';
import { packedBlock, unpackHeights } from './embedded.ts';
import { type Grid, gridHeightM, latOfRow, lonOfColumn, sharedFloat32, tileLattice } from './grid.ts';

/** ETOPO5 is packed in square blocks that share their edges, from the north-west of the world. */
export const RELIEF = { nodesPerDeg: 12, blockDeg: 10 };
const BLOCK_NODES = RELIEF.nodesPerDeg * RELIEF.blockDeg + 1;

/** All 648 together take 19 MB. */
const blocks = new Map<number, Grid>();

function blockAt(lat: number, lon: number): Grid {
  const { nodesPerDeg, blockDeg } = RELIEF;
  const row = Math.min(Math.floor((90 - lat) / blockDeg), 180 / blockDeg - 1);
  const column = Math.min(Math.floor((lon + 180) / blockDeg), 360 / blockDeg - 1);
  const number = (row * 360) / blockDeg + column;
  let block = blocks.get(number);
  if (!block) {
    block = {
      north: 90 - row * blockDeg,
      west: column * blockDeg - 180,
      rowsPerDeg: nodesPerDeg,
      columnsPerDeg: nodesPerDeg,
      rows: BLOCK_NODES,
      columns: BLOCK_NODES,
      heights: unpackHeights(packedBlock('relief.bin', number), new Int16Array(BLOCK_NODES ** 2)),
    };
    blocks.set(number, block);
  }
  return block;
}

/** From the worldwide relief, for −180 ≤ lon ≤ 180. Never below 0, as its depths on land are not to be trusted. */
export function reliefHeightM(lat: number, lon: number): number {
  return gridHeightM(blockAt(lat, lon), lat, lon);
}

/** The relief of one cell. Where there is a coast it is on the mask's finer lattice, so that the sea is level. */
export function reliefTile({ south, west }: Corner, coast: Coast): Grid {
  const hasCoast = typeof coast.classes !== 'number' && coast.classes.includes(COAST.sea);
  const size = (hasCoast ? COAST_SIZE : RELIEF.nodesPerDeg) + 1;
  const lattice = tileLattice(south, west, size, size);
  const heights = sharedFloat32(size * size);
  const block = blockAt(south + 0.5, west + 0.5);
  for (let row = 0, at = 0; row < size; row++) {
    const lat = latOfRow(lattice, row);
    for (let column = 0; column < size; column++, at++) {
      const lon = lonOfColumn(lattice, column);
      const isSea = coastClass(coast, south + 1 - lat, lon - west) === COAST.sea;
      heights[at] = isSea ? coast.seaLevelM : gridHeightM(block, lat, lon);
    }
  }
  return { ...lattice, heights };
}

/** A height that the real ground is unlikely to exceed where the relief, which is the mean of 9 km, has this one. */
export function summitOverM(reliefM: number): number {
  return Math.min(HIGHEST_GROUND_M, 1.5 * Math.max(reliefM, 0) + 300);
}
