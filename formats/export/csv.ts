import Papa from 'papaparse';
import type { Table } from '../../study/results/result.ts';
import { asText, type Shape } from './drawing.ts';
import { fixesOf } from './entries.ts';

/** A spreadsheet would run text that starts so as a formula. An apostrophe keeps it text, and the importer removes it. */
const FORMULA = /^[=+\-@'\t\r]/;

/** What an export says of the geometry. It comes last, so that the study's own columns keep their places. */
const TRAILING = ['zAbove', 'uncut'];

function toCsv(fields: string[], rows: unknown[][]): string {
  const data = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? cell : asText(cell))));
  // The byte-order mark tells a spreadsheet that the text is UTF-8.
  return `\uFEFF${Papa.unparse({ fields, data }, { escapeFormulae: FORMULA }).trimEnd()}\r\n`;
}

/** A CSV file has no place for a comment, so `notices` go in the first row of a last column. */
export function tableToCsv({ columns, rows }: Table, notices: string[]): string {
  const places = ['lat', 'lon'].filter((key) => rows.some((row) => key in row));
  const keys = [...new Set([...columns.map((column) => column.key), ...places])];
  const cells = rows.map((row): unknown[] => keys.map((key) => row[key]));
  if (notices.length === 0) return toCsv(keys, cells);
  return toCsv(
    [...keys, 'terrainNotice'],
    cells.map((row, i) => [...row, i === 0 ? notices.join(' ') : '']),
  );
}

/** Stations, areas or tracks of one layer. A track has a row for each fix. */
export function shapesToCsv(layer: string, shapes: Shape[]): string {
  const records = (layer === 'track' ? shapes.flatMap(fixesOf) : shapes).map(({ geometry, properties }) => {
    if (layer === 'area' || geometry.type !== 'Point') return { ...properties, geometry };
    const [lon, lat, altitudeM] = geometry.coordinates;
    return { ...properties, lat, lon, ...(altitudeM !== undefined && { altitudeM }) };
  });
  const keys = [...new Set(records.flatMap(Object.keys))].sort((a, b) => TRAILING.indexOf(a) - TRAILING.indexOf(b));
  return toCsv(
    keys,
    records.map((record: Record<string, unknown>) => keys.map((key) => record[key])),
  );
}
