/** A download that broke off. A publisher's program writes every row in full, so its last line tells. */
import { say } from '../../../../messages/values.ts';
import type { Reading } from '../../reading.ts';
import type { Table } from '../../table/table.ts';

/** The same table, which is refused when a row is reached that is broken off. */
export function refusingCut(table: Table, reading: Reading): Table {
  const width = table.headers.length;
  return {
    ...table,
    *rows() {
      let [narrowest, fewestDecimals] = [width, Infinity];
      for (const row of table.rows()) {
        const { cells, fault, line, unended } = row;
        const decimals = /^-?\d+\.(\d*)$/.exec(String(cells[width - 1]))?.[1].length;
        if (unended && (fault || cells.length < narrowest || decimals === 0))
          throw reading.refusal(say('register.cut-short'), line);
        if (unended && fewestDecimals < Infinity && (decimals ?? Infinity) < fewestDecimals)
          reading.note('caution', 'register.maybe-cut');
        narrowest = Math.min(narrowest, cells.length);
        fewestDecimals = Math.min(fewestDecimals, decimals ?? Infinity);
        yield row;
      }
    },
  };
}
