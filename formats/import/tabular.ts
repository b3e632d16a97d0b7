import { say } from '../../messages/values.ts';
import { readFeatures } from './features.ts';
import { layoutOf } from './formats/registers/columns.ts';
import { readLayout } from './formats/registers/stations.ts';
import { layerOf } from './own-fields.ts';
import type { Reading } from './reading.ts';
import { GEOMETRY_HEADING } from './table/header.ts';
import { ownLayer, readTable } from './table/index.ts';
import { featuresOfRows } from './table/shape-rows.ts';
import { firstRows, type Table } from './table/table.ts';

/** Reads a sheet or a text table. It may have geometry in a column, and one from rlos may mix several layers. */
export async function readTabular(table: Table, reading: Reading): Promise<void> {
  const layout = (reading.options.as ?? 'stations') === 'stations' ? layoutOf(table) : undefined;
  if (layout?.archive) throw reading.refusal(say('register.one-table', { layout: layout.name }));
  if (layout) return readLayout(layout, table, reading);
  for (const part of ownLayer(table) ? byLayer(table) : [table]) {
    const sample = firstRows(part.rows(), 20);
    const isShape = (cell: unknown): boolean =>
      /^(\{|(srid=\d+;)?(multi)?(point|linestring|polygon))/i.test(String(cell));
    const column = part.headers.findIndex(
      (header, i) => GEOMETRY_HEADING.test(header) && sample.some(({ cells }) => isShape(cells[i])),
    );
    if (column < 0) await readTable(part, reading);
    else await readFeatures(await featuresOfRows(part, column, reading), reading);
  }
}

function byLayer(table: Table): Table[] {
  const column = table.headers.findIndex((header) => header.toLowerCase() === 'layer');
  const layers = new Set<string | undefined>();
  for (const { cells } of table.rows()) layers.add(layerOf(cells[column]));
  return [...layers].map((layer) => ({
    ...table,
    *rows() {
      for (const row of table.rows()) if (layerOf(row.cells[column]) === layer) yield row;
    },
  }));
}
