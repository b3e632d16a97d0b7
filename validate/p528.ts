// P.528-5 against the reference software's cases and every value of the ITU's tables.
import { p528 } from '../radio/p528/plain.ts';
import { report } from '../test/support/figures.ts';
import { sharedPath } from '../test/support/needs.ts';
import { csvRows, ituTableErrors, worstOf } from '../test/support/p528.ts';

const band = csvRows(sharedPath('reference/p528/band.csv')).map((row) => p528(row).lossDb - row.lossDb);
for (const [name, errors] of [
  ['cases of the reference software', band],
  ['values of the ITU’s tables', ituTableErrors(1)],
]) {
  const worstDb = worstOf(errors);
  report(`largest error in ${errors.length} ${name}`, `${worstDb.toFixed(4)} dB`, 'at most 0.1 dB', worstDb <= 0.1);
}
