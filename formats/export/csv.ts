import Papa from 'papaparse';
import type { Table } from '../../study/results/result.ts';
import { asText, fixesOf, type Shape } from './drawing.ts';

/** A spreadsheet would run text that starts so as a formula. An apostrophe keeps it text, and the importer removes it. */
const FORMULA = /^[=+\-@'\t\r]/;

function toCsv(fields: string[], rows: unknown[][]): string {
  const data = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? cell : asText(cell))));
  // The byte-order mark tells a spreadsheet that the text is UTF-8.
  return `\uFEFF${Papa.unparse({ fields, data }, { escapeFormulae: FORMULA }).trimEnd()}\r\n`;
}

export function tableToCsv({ columns, rows }: Table): string {
  const places = ['lat', 'lon'].filter((key) => rows.some((row) => key in row));
  const keys = [...new Set([...columns.map((column) => column.key), ...places])];
  return toCsv(
    keys,
    rows.map((row) => keys.map((key) => row[key])),
  );
}

/** Stations, areas or tracks of one layer. A track has a row for each fix. */
export function shapesToCsv(layer: string, shapes: Shape[]): string {
  const records = (layer === 'track' ? shapes.flatMap(fixesOf) : shapes).map(({ geometry, properties }) => {
    if (layer === 'area' || geometry.type !== 'Point') return { ...properties, geometry };
    const [lon, lat, altitudeM] = geometry.coordinates;
    return { ...properties, lat, lon, ...(altitudeM !== undefined && { altitudeM }) };
  });
  const keys = [...new Set(records.flatMap(Object.keys))];
  return toCsv(
    keys,
    records.map((record: Record<string, unknown>) => keys.map((key) => record[key])),
  );
}
