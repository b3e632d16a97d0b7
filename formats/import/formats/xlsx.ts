import type { Archive } from '../archive.ts';
import type { Format } from '../source.ts';
import { hasPlace, recogniseColumns } from '../table/columns.ts';
import { STATION_FIELDS } from '../table/fields.ts';
import { tableOf } from '../table/header.ts';
import { readTabular } from '../tabular.ts';
import { readSheets } from './workbook.ts';

export const xlsx: Format = {
  name: 'XLSX',
  recognises: ({ archive }) => archive?.names.includes('xl/workbook.xml') ?? false,
  async read({ archive }, reading) {
    const tables = (await readSheets(archive as Archive, reading))
      .map(({ name, rows }) => ({ sheet: name, table: tableOf(() => rows, reading) }))
      .filter(({ table }) => table.headers.length > 0);
    if (tables.length === 0) throw reading.refusal('the workbook is empty.');

    const names = tables.map(({ sheet }) => sheet);
    const placed = tables.filter(({ table }) => hasPlace(recogniseColumns(table.headers, STATION_FIELDS)));
    const likely = (placed[0] ?? tables[0]).sheet;
    let name = likely;
    if (placed.length > 1) name = reading.ask('part', 'Several sheets hold places. Which is wanted?', likely, names);
    else if (tables.length > 1)
      name = reading.choose('part', likely, placed.length > 0 ? 'it holds places' : 'the first', names);
    const chosen = tables.find(({ sheet }) => sheet.toLowerCase() === name.toLowerCase());
    if (!chosen) throw reading.refusal(`there is no sheet "${name}". The sheets are ${names.join(', ')}.`);
    if (tables.length > 1) reading.note(`Read the sheet "${chosen.sheet}", of ${names.join(', ')}.`);
    await readTabular({ ...chosen.table, decimal: 'point' }, reading);
  },
};
