import { expect, test } from 'vitest';
import { highestInSquares, swapBytes, unexceededBits } from '../../terrain/bands.ts';
import { seeded } from '../support/analysis.ts';

/** With many ties, and in floats with holes. The larger sizes take several bands. */
function gridOf(Type, rows, columns) {
  const random = seeded(rows);
  const heights = Type.from({ length: rows * columns }, () =>
    Type === Float32Array && random() < 0.3 ? Number.NaN : Math.floor(9 * random()) - 4,
  );
  return { rows, columns, heights };
}

const GRIDS = [
  [Int16Array, 3, 3],
  [Float32Array, 5, 7],
  [Int16Array, 301, 333],
  [Float32Array, 13, 9001],
].map(([Type, rows, columns]) => [`${rows} × ${columns} of ${Type.name}`, gridOf(Type, rows, columns)]);

test.each(GRIDS)('each square of %s gets its greatest height', (_, { rows, columns, heights }) => {
  for (const side of [2, 4]) {
    const across = Math.ceil(columns / side);
    const expected = new Float32Array(across * Math.ceil(rows / side)).fill(-Infinity);
    heights.forEach((heightM, at) => {
      const square = Math.floor(at / columns / side) * across + Math.floor((at % columns) / side);
      if (heightM > expected[square]) expected[square] = heightM;
    });
    const highestM = new Float32Array(expected.length);
    highestInSquares(heights, columns, side, highestM);
    expect(highestM).toEqual(expected);
  }
});

test.each(GRIDS)('in %s, the marked inner nodes have data and no higher neighbour', (_, grid) => {
  const { rows, columns, heights } = grid;
  const bits = unexceededBits(grid);
  const around = [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => i * columns + j));
  const wrong = [...heights.keys()].filter((at) => {
    const [row, column] = [Math.floor(at / columns), at % columns];
    if (row === 0 || row === rows - 1 || column === 0 || column === columns - 1) return false;
    const top = !Number.isNaN(heights[at]) && !around.some((offset) => heights[at + offset] > heights[at]);
    return top !== Boolean((bits[at >> 5] >> at) & 1);
  });
  expect(wrong).toEqual([]);
});

test('big-endian heights are turned round, and the stretch with an odd one is handed back', () => {
  const expected = Int16Array.from({ length: 100_003 }, (_, i) => (i === 70_000 ? -32_768 : i % 8000));
  const heights = expected.slice();
  Buffer.from(heights.buffer).swap16();
  const stretches = [];
  swapBytes(heights, (first, end) => stretches.push([first, end]));
  expect(heights).toEqual(expected);
  expect(stretches.some(([first, end]) => first <= 70_000 && end > 70_000)).toBe(true);
});
