import { M_PER_DEG } from '../../common/earth.ts';
import { packedBlock, unpackHeights } from '../embedded.ts';
import { sharedFloat32 } from '../grid.ts';
import type { Source } from './source.ts';

const [ROWS, COLUMNS, PER_DEG] = [344, 403, 1200];
/** The first node: 36° 43′ 57″ N, 84° 24′ 48″ W. */
const [NORTH, WEST] = [36.7325, -84.41333333333333];
const NAME = 'Jacksboro DEM (3″)';

/** The embedded sample of real terrain, 30 by 32 km in Tennessee. */
export const JACKSBORO: Source = {
  origin: { id: 'jacksboro', name: NAME, kind: 'built-in', credit: 'Jacksboro DEM: the sample data of Matplotlib' },
  label: NAME,
  stamp: 'jacksboro',
  corner: { south: 36, west: -85 },
  extents: [{ south: NORTH - (ROWS - 1) / PER_DEG, north: NORTH, west: WEST, east: WEST + (COLUMNS - 1) / PER_DEG }],
  measure: async () => ({ spacingM: M_PER_DEG / PER_DEG, bytes: 4 * ROWS * COLUMNS, whole: false }),
  async read() {
    const inner = unpackHeights(packedBlock('jacksboro.bin', 0), new Int16Array(ROWS * COLUMNS));
    const [rows, columns] = [ROWS + 2, COLUMNS + 2];
    const heights = sharedFloat32(rows * columns).fill(Number.NaN);
    for (let row = 0; row < ROWS; row++) {
      heights.set(inner.subarray(row * COLUMNS, (row + 1) * COLUMNS), (row + 1) * columns + 1);
    }
    const [north, west] = [NORTH + 1 / PER_DEG, WEST - 1 / PER_DEG];
    return { grid: { north, west, rowsPerDeg: PER_DEG, columnsPerDeg: PER_DEG, rows, columns, heights } };
  },
};
