import { InputError } from '../../../common/errors.ts';
import { say } from '../../../messages/values.ts';
import { unguard } from '../../../study/text/delimited.ts';
import { parseJson } from '../../../study/text/json.ts';
import { quote } from '../../../study/text/spelling.ts';
import { checkGeometry, type Feature } from '../feature.ts';
import { UNPROJECTED, unprojection } from '../projection.ts';
import type { Reading } from '../reading.ts';
import { THIRD_COORDINATE } from '../tracks.ts';
import type { Cells } from './cells.ts';
import { placeReader } from './places.ts';
import type { Table } from './table.ts';

const GEOMETRY = say('table.its-geometry');

/** The features of a table that has their geometry in one column, as WKT or GeoJSON. */
export async function featuresOfRows(table: Table, column: number, reading: Reading): Promise<Feature[]> {
  const unproject = reading.options.crs ? await unprojection('', reading) : UNPROJECTED;
  const features: Feature[] = [];
  for (const { cells, line, fault } of table.rows()) {
    reading.row(line, () => {
      if (fault) throw new InputError(fault);
      const text = String(cells[column] ?? '');
      const geometry = checkGeometry(text.startsWith('{') ? parseJson(text, GEOMETRY) : parseWkt(text), unproject);
      const entries = table.headers.map((header, i) => [
        header,
        table.guarded ? unguard(String(cells[i] ?? '')) : cells[i],
      ]);
      const properties = Object.fromEntries(entries.filter(([, cell], i) => i !== column && cell !== ''));
      features.push({ geometry, properties, place: line, altitudes: THIRD_COORDINATE });
    });
  }
  return features;
}

/** A list of corners, as an agreement gives an area: one polygon for each name. */
export async function featuresOfCorners(cells: Cells, reading: Reading): Promise<Feature[]> {
  const placeAt = await placeReader(cells, reading);
  if (!placeAt) return [];
  const rings = new Map<string, number[][]>();
  const names = cells.all('name');
  // Corners may be named one by one, and are then all of one area.
  const named = new Set(names).size <= names.length / 3;
  for (const [row, place] of cells.places.entries()) {
    reading.row(place, () => {
      const { lat, lon } = placeAt(row);
      const name = named ? String(names[row] ?? '') : '';
      if (!rings.get(name)?.push([lon, lat])) rings.set(name, [[lon, lat]]);
    });
  }
  reading.note('info', 'table.corners');
  return [...rings].map(([name, ring]) => ({
    geometry: { type: 'Polygon', coordinates: [ring] },
    properties: { name },
    place: say('table.at-outline', { name: quote(name) }),
    altitudes: THIRD_COORDINATE,
  }));
}

/** Well-known text has the structure of GeoJSON, in round brackets. */
function parseWkt(text: string): unknown {
  const match = /^(?:srid=\d+;)?\s*((?:multi)?(?:point|linestring|polygon))\s*(zm|z|m)?\s*(\([\s\S]*\))$/i.exec(text);
  if (!match) throw new InputError(text ? say('table.not-wkt', { text: quote(text) }) : say('import.no-geometry'));
  const [, type, dimensions = '', body] = match;
  const kept = dimensions.toLowerCase() === 'm' ? 2 : 3;
  const listed = body.replace(/[^(),]+/g, (numbers) =>
    numbers.trim() ? JSON.stringify(numbers.trim().split(/\s+/).slice(0, kept).map(Number)) : '',
  );
  const list = parseJson(listed.replaceAll('(', '[').replaceAll(')', ']'), GEOMETRY) as unknown[][];
  if (/^point$/i.test(type)) return { type, coordinates: list[0] };
  return { type, coordinates: /^multipoint$/i.test(type) ? list.map((point) => point.flat()) : list };
}
