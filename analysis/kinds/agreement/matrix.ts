import { groupBy } from '../../../common/lists.ts';
import { round, wrap180 } from '../../../common/numbers.ts';
import { altitude, ghz, joined, metres, place, plain, say, type Value } from '../../../messages/values.ts';
import { patternTitle } from '../../../radio/antennas/pattern.ts';
import type { Cell, Column, Table } from '../../../study/results/result.ts';
import { criterionWords, pointingWords } from '../../../study/terminal/words.ts';
import type { Context } from '../../context.ts';
import { criteriaOf } from '../../coupling/budget.ts';
import { type Contribution, ownAndOther } from '../../coupling/contribution.ts';
import { PLACE_COLUMNS, placeCells } from '../../coupling/facts.ts';
import type { Case } from '../../coupling/pairing.ts';
import type { Touched } from '../../field/administrations.ts';
import { named } from '../../scene/platform.ts';
import type { Pair, System } from './setup.ts';
import { causesAt, type Zone } from './zones.ts';

/** A zone with its whole area, sea included, and its parts by country. */
export type DrawnZone = Zone & { areaKm2: number; touched: Touched[] };

type Row = Record<string, Cell<Value>>;

export const SOURCE_COLUMN: Column<Value> = { key: 'source', title: say('agreement.terminal'), names: 'entry' };

/** A type, with its height where two services have the same one. */
export function serviceName({ services }: System, { service, pairing }: Pick<Pair, 'service' | 'pairing'>): Value {
  const { type } = services[service];
  const { other, otherAltitudeM } = pairing;
  if (services.filter((one) => one.type === type).length === 1) return other.typeName;
  const height = otherAltitudeM === undefined ? metres(other.heightM) : altitude(otherAltitudeM);
  return say('agreement.numbered-service', { type: other.typeName, number: service + 1, height });
}

export function zoneTitle(system: System, pair: Pair): Value {
  return say('agreement.zone-of', {
    source: named(pair.source),
    service: serviceName(system, pair),
    way: pair.direction,
  });
}

export function pairCells(system: System, { source, service, direction }: Pair): Record<string, string | number> {
  return { source: source.id, against: system.services[service].type, service: service + 1, direction };
}

function causeCells({ request }: System, { source }: Zone, { strongest }: Contribution<Case>): Row {
  const { criterionDb, timePercent, frequencyGHz, direction, own, other, criterion } = strongest.terms;
  const [{ position }] = ownAndOther(strongest);
  const stated = criteriaOf(direction === 'transmit' ? other : own, { ...request, allowanceDb: 0 })[criterion];
  const binds = say('agreement.set-by', { criterion: criterionWords(stated), frequency: ghz(frequencyGHz) });
  const from = { place: place(position, 3), altitude: altitude(Math.round(position.antennaM)) };
  return {
    ...{ criterionDb: round(criterionDb, 2), timePercent, frequencyGHz },
    ...{ fromLat: round(position.lat, 6), fromLon: round(wrap180(position.lon), 6) },
    setBy: source.kind === 'station' ? binds : say('agreement.set-from', { binds, ...from }),
  };
}

/** Source by service by direction by country. A zone that touches none has one row, with no country. */
export async function matrixOf(system: System, zones: DrawnZone[], context: Context): Promise<Table<Value>> {
  const rows: Row[] = [];
  for (const own of groupBy(zones, ({ source }) => source).values()) {
    const spots = own.flatMap((zone) => zone.touched.map(({ deepest }) => ({ zone, place: deepest })));
    const causes = await causesAt(spots, context);
    for (const zone of own) {
      const pair = { ...pairCells(system, zone), name: plain(serviceName(system, zone)) };
      if (zone.touched.length === 0) rows.push({ ...pair, administration: null, areaKm2: round(zone.areaKm2, 2) });
      for (const { share, deepest } of zone.touched) {
        const { code: administration, areaKm2, depthKm, home } = share;
        const cause = causeCells(system, zone, causes[spots.findIndex((spot) => spot.place === deepest)]);
        rows.push({
          ...pair,
          administration,
          areaKm2,
          depthKm: home ? null : depthKm,
          ...placeCells(deepest),
          ...cause,
        });
      }
    }
  }
  const hidden = ['against', 'service', 'criterionDb', 'timePercent', 'frequencyGHz', 'fromLat', 'fromLon'];
  return {
    id: 'matrix',
    title: say('agreement.matrix'),
    columns: [
      SOURCE_COLUMN,
      { key: 'name', title: say('agreement.service') },
      {
        key: 'direction',
        title: say('agreement.direction'),
        terms: { transmit: say('agreement.disturbs'), receive: say('agreement.is-disturbed') },
      },
      { key: 'administration', title: say('zone.administration'), names: 'country' },
      { key: 'areaKm2', title: say('zone.area-touched'), unit: 'km²' },
      { key: 'depthKm', title: say('agreement.depth'), unit: 'km' },
      { key: 'setBy', title: say('agreement.what-sets-it') },
      ...PLACE_COLUMNS,
      ...hidden.map((key) => ({ key, title: key, hidden: true })),
    ],
    rows,
  };
}

/** What is assumed of each service's unknown station. */
export function servicesOf(system: System): Table<Value> {
  const rows = Array.from(
    groupBy(system.pairs, ({ service }) => service),
    ([service, pairs]): Row => {
      const { other, otherAltitudeM } = pairs[0].pairing;
      const [hears, sends] = ['transmit', 'receive'].map((way) => pairs.some(({ direction }) => direction === way));
      const criteria = criteriaOf(other, { ...system.request, allowanceDb: 0 }).map(criterionWords);
      return {
        ...{ service: service + 1, against: system.services[service].type, name: plain(serviceName(system, pairs[0])) },
        height: plain(otherAltitudeM === undefined ? metres(other.heightM) : altitude(otherAltitudeM)),
        gainDbi: round(other.pattern.gainDbi, 1),
        bandwidthMHz: (hears ? other.rx : other.tx)?.bandwidthMHz ?? null,
        noiseFigureDb: (hears ? other.rx?.noiseFigureDb : null) ?? null,
        powerDbm: sends && other.tx ? round(other.tx.powerDbm, 2) : null,
        antenna: plain(joined([patternTitle(other.pattern), pointingWords(other, [])], '; ')),
        protection: hears ? plain(joined(criteria, '; ')) : null,
      };
    },
  );
  return {
    id: 'services',
    title: say('agreement.services'),
    columns: [
      { key: 'name', title: say('agreement.service') },
      { key: 'height', title: say('agreement.height') },
      { key: 'gainDbi', title: say('agreement.gain'), unit: 'dBi' },
      { key: 'bandwidthMHz', title: say('agreement.bandwidth'), unit: 'MHz' },
      { key: 'noiseFigureDb', title: say('agreement.noise-figure'), unit: 'dB' },
      { key: 'powerDbm', title: say('fact.power'), unit: 'dBm' },
      { key: 'antenna', title: say('agreement.pattern-and-pointing') },
      { key: 'protection', title: say('agreement.protection') },
      ...['against', 'service'].map((key) => ({ key, title: key, hidden: true })),
    ],
    rows: rows.sort((a, b) => Number(a.service) - Number(b.service)),
  };
}
