import { isBlank } from '../../../../study/text/numbers.ts';
import type { Format } from '../../source.ts';
import { readTable } from '../../table/index.ts';
import { firstRows, type Row } from '../../table/table.ts';
import { refuseOtherKinds } from '../../tracks.ts';
import { rowsOf } from '../delimited.ts';

/** The first fields of a packet, which has no header. */
const HEADERS = [
  'IWG1',
  'Time (UTC)',
  'Latitude',
  'Longitude',
  'GPS MSL altitude (m)',
  'WGS 84 altitude (m)',
  'Pressure altitude (ft)',
  'Radar altitude (ft)',
];
const ALTITUDE_COLUMNS = [4, 5, 6, 7];
const PACKET = /^"?IWG1"?\s*([,;\t])\s*"?\d/im;

export const iwg1: Format = {
  name: 'IWG1',
  recognises: ({ head }) => PACKET.test(head),
  read({ text, head }, reading) {
    refuseOtherKinds(reading);
    const delimiter = PACKET.exec(head)?.[1] ?? ',';
    // A feed may carry the packets of other instruments, and one of names.
    function* packets(): Generator<Row> {
      for (const row of rowsOf(text, delimiter))
        if (/^IWG1$/i.test(String(row.cells[0])) && /\d/.test(String(row.cells[1]))) yield row;
    }
    const sample = firstRows(packets(), 5000);
    const filled = ALTITUDE_COLUMNS.find((column) => sample.some(({ cells }) => !isBlank(String(cells[column] ?? ''))));
    const fixed = { time: 1, lat: 2, lon: 3, altitude: filled ?? ALTITUDE_COLUMNS[0] };
    return readTable({ headers: HEADERS, rows: packets, fixed, decimal: 'point' }, reading, 'track');
  },
};
