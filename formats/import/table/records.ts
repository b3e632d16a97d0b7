import { say } from '../../../messages/values.ts';
import { MAX_COLUMNS } from '../../../study/text/delimited.ts';
import type { JsonObject } from '../../../study/text/json.ts';
import { type Feature, partsOf } from '../feature.ts';
import type { Reading } from '../reading.ts';
import type { Cell, Table } from './table.ts';

/** Points as rows, so that their properties are recognised as the columns of any other table are. */
export function pointsTable(features: readonly Feature[], kind: 'track' | 'stations', reading: Reading): Table {
  const keys = keysOf(
    features.map(({ properties }) => properties),
    reading,
  );
  const high = (feature: Feature): boolean => partsOf(feature.geometry).points.some((position) => position[2]);
  const { altitudes, layer } = features.find(high) ?? features[0];
  const [lon, lat, third] = [keys.length, keys.length + 1, keys.length + 2];
  const fixed: Table['fixed'] = { lon, lat };
  // Zeros give way to an altitude among the properties.
  if (kind === 'track' && (features.some(high) || !keys.some((key) => /alt|^ele/i.test(key)))) fixed.altitude = third;
  const mast =
    kind === 'stations' && !layer && altitudes.above === 'ground' && !keys.some((key) => /height/i.test(key));
  if (mast && features.some(high)) fixed.height = third;
  return {
    headers: [...keys, 'geometry: longitude', 'geometry: latitude', 'geometry: third coordinate (m)'],
    titles: {
      [lon]: say('table.geometry-lon'),
      [lat]: say('table.geometry-lat'),
      [third]: say('table.geometry-third'),
    },
    fixed,
    altitudes,
    decimal: 'point',
    *rows() {
      for (const { geometry, properties, place } of features) {
        for (const [x, y, z] of partsOf(geometry).points) {
          yield {
            cells: [...keys.map((key) => cellOf(properties[key])), x, y, (mast ? z || '' : z) ?? ''],
            line: place,
          };
        }
      }
    },
  };
}

/** A JSON list of objects as rows. */
export function recordsTable(records: readonly JsonObject[], reading: Reading): Table {
  const headers = keysOf(records, reading);
  return {
    headers,
    fixed: {},
    decimal: 'point',
    *rows() {
      for (const [i, record] of records.entries()) {
        yield { cells: headers.map((key) => cellOf(record[key])), line: { item: 'entry', number: i + 1 } };
      }
    },
  };
}

function keysOf(records: readonly JsonObject[], reading: Reading): string[] {
  const keys = new Set<string>();
  for (const record of records) {
    for (const key in record) keys.add(key);
    reading.limit(keys.size, MAX_COLUMNS, 'properties');
  }
  return [...keys];
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  return value === null ? '' : (JSON.stringify(value) ?? '');
}
