// Holds P.528 to its reference values, for the tests and, in full, for `npm run validate`.
import { readdirSync, readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { P528Curve } from '../../radio/p528/curve.ts';
import { pathOf } from '../../radio/p528/plain/path.ts';
import { sharedPath } from './needs.ts';

export const csvRows = (path, header = true) =>
  Papa.parse(readFileSync(path, 'utf8'), { header, dynamicTyping: true, skipEmptyLines: true }).data;

export const worstOf = (errors) => errors.reduce((most, error) => Math.max(most, Math.abs(error)), 0);

/** Our loss less the ITU's, at every `stride`-th distance of each of its published tables. */
export function ituTableErrors(stride) {
  const folder = sharedPath('reference/p528/itu-tables');
  const tables = readdirSync(folder).map((name) => {
    const [frequencyMHz, timePercent] = name.match(/\d+/g).map(Number);
    const [, highsM, lowsM, , ...rows] = csvRows(`${folder}/${name}`, false);
    return { frequencyMHz, timePercent, highsM, lowsM, rows };
  });
  const errors = [];
  for (const frequencyMHz of new Set(tables.map((table) => table.frequencyMHz))) {
    const alike = tables.filter((table) => table.frequencyMHz === frequencyMHz);
    const { highsM, lowsM, rows } = alike[0];
    for (let column = 2; typeof highsM[column] === 'number'; column++) {
      const heights = { lowHeightM: lowsM[column], highHeightM: highsM[column] };
      const curve = new P528Curve(pathOf({ frequencyGHz: frequencyMHz / 1000, ...heights }), 'horizontal');
      for (let row = column % stride; row < rows.length; row += stride) {
        for (const { timePercent, rows: own } of alike) {
          // A loss of 0 marks two terminals in one place.
          if (own[row][column] !== 0) errors.push(curve.at(own[row][0], timePercent).result.lossDb - own[row][column]);
        }
      }
    }
  }
  return errors;
}
