import { joined, say, sentences } from '../../../messages/values.ts';
import { addAreas } from '../areas.ts';
import { type Layer, layerOf } from '../own-fields.ts';
import type { Reading } from '../reading.ts';
import { recall } from '../remembered.ts';
import type { ImportKind } from '../types.ts';
import { Cells } from './cells.ts';
import { chooseColumns, fieldNamed } from './choose-columns.ts';
import { hasPlace, recogniseColumns } from './columns.ts';
import { type Field, PATTERN_FIELDS, STATION_FIELDS, TRACK_FIELDS } from './fields.ts';
import { completePatternColumns, looksLikePattern, readPatternRows } from './pattern-rows.ts';
import { COLUMNS_NAMED, FIELDS, noteColumnsRead, noteColumnsUnread, preview } from './preview.ts';
import { featuresOfCorners } from './shape-rows.ts';
import { readStationRows } from './station-rows.ts';
import { columnName, firstRows, type Table } from './table.ts';
import { readTrackRows } from './track-rows.ts';

const RADIO = /frequency|bandwidth|eirp|erp|gain|emission|lat2|position2/i;

/** Reads a table whose rows are fixes, stations, corners or angles. `settled` is given where the format tells which. */
export async function readTable(table: Table, reading: Reading, settled?: ImportKind): Promise<void> {
  const { result } = reading;
  const layer = ownLayer(table);
  if (!layer) recall(table, reading);
  const kind =
    settled ??
    reading.choose(
      'as',
      layer === 'track' ? 'track' : layer ? 'stations' : likelyKind(table, reading),
      'reason.columns',
    );
  const columns = chooseColumns(table, FIELDS[kind], reading);
  if (kind === 'pattern') completePatternColumns(table, columns, reading);
  result.kind = kind;
  preview(table, columns, kind, reading);

  if (kind === 'pattern' ? !columns.has('level') : !hasPlace(columns)) {
    if (!result.table?.rows.some((cells) => cells.some((cell) => /\d/.test(cell)))) {
      throw reading.refusal(say('table.no-table'));
    }
    const headings = joined(
      table.headers.slice(0, COLUMNS_NAMED).map((_, i) => columnName(table, i)),
      ', ',
    );
    const known = table.headers.some(Boolean) ? say('table.headings', { headings }) : say('table.no-header');
    const wanted = say(kind === 'pattern' ? 'table.which-pattern-columns' : 'table.which-place-columns');
    result.questions.push({ option: 'columns', text: sentences(known, wanted) });
    return;
  }
  const entries = (): number =>
    result.stations.length +
    result.tracks.length +
    result.areas.length +
    result.borders.length +
    result.patterns.length;
  const before = entries();
  if (!layer) {
    noteColumnsRead(table, columns, reading);
    noteColumnsUnread(table, columns, kind, reading);
  }
  if (kind === 'track') await readTrackRows(table, columns, reading, layer === 'track');
  else if (kind === 'stations') await readStationRows(table, columns, reading, layer === 'station');
  else if (kind === 'pattern') readPatternRows(table, columns, reading);
  else addAreas(await featuresOfCorners(new Cells(table, columns, reading), reading), reading);
  if (entries() === before && result.badRows.length > 0 && result.questions.length === 0 && !table.fixed) {
    result.questions.push({
      option: 'columns',
      text: say('table.no-row-read', { first: result.badRows[0].message }),
    });
  }
}

/** What rlos wrote the table as, if it did. */
export function ownLayer(table: Table): Layer | undefined {
  const headers = table.headers.map((header) => header.toLowerCase());
  return headers.includes('id') ? layerOf(firstRows(table.rows(), 1)[0]?.cells[headers.indexOf('layer')]) : undefined;
}

function likelyKind(table: Table, reading: Reading): ImportKind {
  const given = Object.keys(reading.options.columns ?? {});
  const fieldsOf = (fields: Record<string, Field>): string[] => [
    ...recogniseColumns(table.headers, fields).keys(),
    ...given.flatMap((key) => fieldNamed(key, fields) ?? []),
  ];
  const [station, track] = [fieldsOf(STATION_FIELDS), fieldsOf(TRACK_FIELDS)];
  if (!station.some((field) => /^(lat|position|x)$/.test(field))) {
    const patterned =
      given.includes('level') || looksLikePattern(table, recogniseColumns(table.headers, PATTERN_FIELDS));
    if (patterned) return 'pattern';
  }
  if (station.some((field) => RADIO.test(field))) return 'stations';
  const dateColumn = recogniseColumns(table.headers, TRACK_FIELDS).get('date')?.indices[0] ?? -1;
  const timed =
    track.includes('time') || firstRows(table.rows(), 3).some(({ cells }) => /\d:\d\d/.test(String(cells[dateColumn])));
  // Named places with no altitude may bear the time of their survey.
  if (timed && (track.includes('altitude') || !station.includes('name'))) return 'track';
  const sited =
    station.some((field) => /^(id|name|type|height|power|azimuth)$/.test(field)) ||
    table.headers.some((header) => /antenna|site|station|mast|tower/i.test(header));
  return track.includes('altitude') && (!sited || (track.includes('flight') && !station.includes('height')))
    ? 'track'
    : 'stations';
}
