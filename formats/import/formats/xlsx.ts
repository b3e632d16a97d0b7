import { joined, say } from '../../../messages/values.ts';
import type { Archive } from '../archive.ts';
import type { Format } from '../source.ts';
import { hasPlace, recogniseColumns } from '../table/columns.ts';
import { STATION_FIELDS } from '../table/fields.ts';
import { tableOf } from '../table/header.ts';
import { readTabular } from '../tabular.ts';
import { layoutOf } from './registers/columns.ts';
import { readSheets } from './workbook.ts';

export const xlsx: Format = {
  name: 'XLSX',
  recognises: ({ archive }) => archive?.names.includes('xl/workbook.xml') ?? false,
  async read({ archive }, reading) {
    const tables = (await readSheets(archive as Archive, reading))
      .map(({ name, rows }) => ({ sheet: name, table: tableOf(() => rows, reading) }))
      .filter(({ table }) => table.headers.length > 0);
    if (tables.length === 0) throw reading.refusal(say('format.empty-workbook'));

    const names = tables.map(({ sheet }) => sheet);
    const placed = tables.filter(
      ({ table }) => layoutOf(table) || hasPlace(recogniseColumns(table.headers, STATION_FIELDS)),
    );
    const likely = (placed[0] ?? tables[0]).sheet;
    let name = likely;
    if (placed.length > 1) name = reading.ask('part', say('format.which-sheet'), likely, names);
    else if (tables.length > 1)
      name = reading.choose('part', likely, placed.length > 0 ? 'reason.holds-places' : 'reason.first-sheet', names);
    const chosen = tables.find(({ sheet }) => sheet.toLowerCase() === name.toLowerCase());
    if (!chosen) throw reading.refusal(say('format.no-such-sheet', { name, sheets: joined(names, ', ') }));
    if (tables.length > 1)
      reading.note('info', 'format.sheet-read', { name: chosen.sheet, sheets: joined(names, ', ') });
    await readTabular({ ...chosen.table, decimal: 'point' }, reading);
  },
};
