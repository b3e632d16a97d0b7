/** The stations of a table that has a known layout. */
import { isSamePlace } from '../../../../common/geo.ts';
import { groupBy } from '../../../../common/lists.ts';
import { round } from '../../../../common/numbers.ts';
import { type Note, note } from '../../../../messages/notes.ts';
import { allOf, say } from '../../../../messages/values.ts';
import type { Station } from '../../../../study/schema/study.ts';
import { quote } from '../../../../study/text/spelling.ts';
import { modelledBand, TAKE_FEWER } from '../../band.ts';
import type { Reading } from '../../reading.ts';
import { recall } from '../../remembered.ts';
import { addSites, type Site } from '../../stations.ts';
import { chooseColumns } from '../../table/choose-columns.ts';
import { hasPlace } from '../../table/columns.ts';
import { STATION_FIELDS } from '../../table/fields.ts';
import { hasPlaceAt } from '../../table/places.ts';
import { noteColumnsRead, preview } from '../../table/preview.ts';
import { siteReader } from '../../table/station-rows.ts';
import type { Table } from '../../table/table.ts';
import { type CellReader, finderIn, settled, testIn, textIn } from './columns.ts';
import { refusingCut } from './cut-short.ts';
import { pairHops } from './hops.ts';
import type { Condition, Heading, Layout } from './layout.ts';

const NO_PLACE = (count: number): Note => note('caution', 'register.no-place', { count });
const ENDINGS = { transmit: 'tx', receive: 'rx', both: '' };

export async function readLayout(layout: Layout, given: Table, reading: Reading): Promise<void> {
  const { result, options } = reading;
  recall(given, reading);
  result.format = say('register.layout', { name: layout.name });
  result.origin = { administration: layout.administration, ...result.origin };
  modelledBand(reading);
  const table = settled(layout, refusingCut(given, reading));
  const columns = chooseColumns(table, STATION_FIELDS, reading);
  preview(table, columns, 'stations', reading);
  if (!hasPlace(columns))
    return void result.questions.push({ option: 'columns', text: say('table.which-place-columns') });
  noteColumnsRead(table, columns, reading);
  const others = otherHeadings(layout)
    .map(finderIn(table))
    .filter((column) => column >= 0);
  const reader = await siteReader(table, columns, reading, { own: false, others });
  if (!reader) return;

  const { cells, inBand, sitesAt } = reader;
  const { roles, hops, lapsed = [[], /(?!)/] } = layout;
  const [isLapsed, statusOf, keyOf] = [testIn(table, lapsed), textIn(table, lapsed[0]), textIn(table, layout.key)];
  const [roleOf, typeOf] = [chooserOf(table, roles ?? {}), chooserOf(table, options.type ? {} : layout.types)];
  const hopOf = textIn(table, (hops && ('id' in hops ? [hops.id, hops.farId] : hops.sharing)) || []);
  const statuses = new Map<string, number>();
  const ends: End[] = [];

  for (const [row, place] of cells.places.entries()) {
    const cell: CellReader = (column) => cells.at(column, row);
    reading.row(place, () => {
      if (!inBand(row)) return;
      if (isLapsed(cell)) return void statuses.set(statusOf(cell), (statuses.get(statusOf(cell)) ?? 0) + 1);
      if (!hasPlaceAt(cells, row)) return reading.tally(NO_PLACE);
      const sites = sitesAt(row);
      for (const [i, site] of sites.entries()) {
        const role = hasPlace(columns, '2') ? (['transmit', 'receive'] as const)[i] : (roleOf(cell) as Station['role']);
        completeSite(site, role, columns.has('id') ? '' : keyOf(cell));
        site.fields.type ??= typeOf(cell);
      }
      const [station] = addSites(reading, sites, TAKE_FEWER);
      if (hops) ends.push({ station, hop: hopOf(cell) });
    });
  }
  if (statuses.size > 0) {
    const count = [...statuses.values()].reduce((sum, one) => sum + one);
    reading.note('caution', 'register.lapsed', {
      count,
      statuses: allOf([...statuses.keys()].slice(0, 10).map(quote)),
    });
  }
  if (hops) pairEnds(hops, ends, reading);
}

/** A station, and the cells by which its far end is found. */
interface End {
  station: Station;
  hop: string;
}

function otherHeadings({ key, roles, lapsed, types, hops }: Layout): Heading[] {
  const conditions = [...Object.values(roles ?? {}), ...Object.values(types), ...(lapsed ? [lapsed] : [])];
  return [
    ...key,
    ...conditions.flatMap(([headings]) => headings),
    ...(hops ? ('id' in hops ? [hops.id, hops.farId] : hops.sharing) : []),
  ];
}

/** Gives the name of the first condition that a row meets. */
function chooserOf(table: Table, conditions: Record<string, Condition>): (cell: CellReader) => string | undefined {
  const tests = Object.entries(conditions).map(([name, condition]) => ({ name, test: testIn(table, condition) }));
  return (cell) => tests.find(({ test }) => test(cell))?.name;
}

/** Gives it its role and an id that lasts, such as `9900101/1-22078-tx`. */
function completeSite(site: Site, stated: Station['role'], key: string): void {
  const { fields } = site;
  const { frequencyGHz, txFrequencyGHz, rxFrequencyGHz } = fields;
  const oneWay = frequencyGHz === undefined && (txFrequencyGHz === undefined) !== (rxFrequencyGHz === undefined);
  const role = stated ?? (oneWay ? (txFrequencyGHz ? 'transmit' : 'receive') : undefined);
  fields.role = role;
  if (role === 'receive') fields.powerDbm = undefined;
  if (role === 'transmit') fields.noiseFigureDb = undefined;
  if (key.replaceAll('|', '') === '') return;
  const mhz = round(1000 * (frequencyGHz ?? txFrequencyGHz ?? rxFrequencyGHz ?? 0), 3);
  // The key has no frequency, so that a hop on a new channel is still the same hop.
  site.key = key;
  fields.id = [key.replaceAll('|', '-'), mhz, ENDINGS[role ?? 'both']].filter(Boolean).join('-');
}

function pairEnds(hops: NonNullable<Layout['hops']>, ends: End[], reading: Reading): void {
  if ('id' in hops) {
    const byId = new Map(ends.map(({ station, hop }) => [hop.split('|')[0], station]));
    for (const { station, hop } of ends) {
      const far = byId.get(hop.split('|')[1] || '|');
      if (!far || isSamePlace(far, station)) continue;
      station.partner = far.id;
      far.partner ??= station.id;
    }
  } else {
    for (const [shared, group] of groupBy(ends, ({ hop }) => hop))
      pairHops(
        group.map(({ station }) => station),
        hops.byPointing || shared === '',
      );
  }
  const links = ends.filter(({ station }) => station.type === 'fixed-link');
  const count = links.filter(({ station }) => station.partner === undefined).length;
  if ('sharing' in hops && hops.byPointing && count < links.length)
    reading.note('info', 'register.paired-by-pointing', { count: links.length - count });
  if (count > 0) reading.note('info', 'register.unpaired', { count });
}
