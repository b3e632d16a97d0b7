import { InputError } from '../../common/errors.ts';
import { fixesAmong } from '../../common/geometry/rfc7946.ts';
import { option, say } from '../../messages/values.ts';
import { addAreas } from './areas.ts';
import { type Feature, nameOf, partsOf, propertyLike } from './feature.ts';
import { IMPORT_LIMITS } from './limits.ts';
import { layerOf, ownFields } from './own-fields.ts';
import type { Reading } from './reading.ts';
import { readTable } from './table/index.ts';
import { pointsTable } from './table/records.ts';
import { timeReader } from './table/time-column.ts';
import { settleAltitudes, TrackBuilder } from './tracks.ts';
import type { ImportKind } from './types.ts';

/** Points with a time each are `fixes`. Lines with times or altitudes are `flights`. */
type Group = 'points' | 'fixes' | 'flights' | 'lines' | 'polygons';
type Groups = Record<Group, Feature[]>;

const TIME = /^(time|timestamp|date_?time|when|utc)$/i;

/** Makes stations, areas and tracks of what a map file holds. */
export async function readFeatures(features: Feature[], reading: Reading): Promise<void> {
  reading.limit(features.length, IMPORT_LIMITS.records, 'features');
  for (const feature of features) {
    // Other programs have a `layer` too, but rarely with an id beside it.
    feature.layer = propertyLike(feature, /^id$/i) ? layerOf(propertyLike(feature, /^layer$/i)) : undefined;
  }
  const { as } = reading.options;
  if (as === 'pattern') throw reading.refusal(say('import.places-not-pattern'));
  const own = as ? [] : features.filter((feature) => feature.layer);
  await readOwn(own, reading);
  if (own.length === features.length) return;

  const groups: Groups = { points: [], fixes: [], flights: [], lines: [], polygons: [] };
  for (const feature of features) if (as || !feature.layer) groups[groupOf(feature)].push(feature);
  const kind = reading.choose('as', likelyKind(groups), 'reason.shapes', ['track', 'stations', 'area', 'border']);
  const take = (...names: Group[]): Feature[] => names.flatMap((name) => groups[name].splice(0));

  if (kind === 'track') {
    // Where timed points stand beside lines with no times, the lines only repeat them.
    const timedLines = groups.flights.some((flight) => flight.times);
    if (groups.fixes.length > 1 && !timedLines) await readPoints(take('fixes'), reading, 'track');
    else if (groups.flights.length + groups.lines.length === 0)
      await readPoints(take('fixes', 'points'), reading, 'track');
    else addFlights(as ? take('flights', 'lines') : take('flights'), reading);
  } else if (kind === 'stations') await readPoints(take('points', 'fixes'), reading, 'stations');
  else if (kind === 'border') addAreas(take('polygons', 'lines', 'flights'), reading);
  else {
    addAreas(as ? features : take('polygons', 'lines', 'flights'), reading);
    if (as) return;
    await readPoints(take('points', 'fixes'), reading, 'stations');
  }

  for (const [group, left] of Object.entries(groups) as [Group, Feature[]][]) {
    if (left.length === 0) continue;
    const code = group === 'flights' ? 'import.left-out-lines' : (`import.left-out-${group}` as const);
    reading.note('caution', code, { count: left.length, option: option('as') });
  }
}

async function readOwn(features: Feature[], reading: Reading): Promise<void> {
  const of = (...layers: string[]): Feature[] => features.filter(({ layer = '' }) => layers.includes(layer));
  const isPoint = ({ geometry }: Feature): boolean => geometry.type === 'Point';
  await readPoints(of('station'), reading, 'stations');
  addAreas(of('area', 'border', 'deployment'), reading);
  // A track of one point may have `times`; one that was written a point at a time has `time`.
  const isFix = (feature: Feature): boolean => isPoint(feature) && feature.properties.times === undefined;
  addFlights(
    of('track').filter((feature) => !isFix(feature)),
    reading,
  );
  await readPoints(of('track').filter(isFix), reading, 'track');
}

function groupOf(feature: Feature): Group {
  const { lines, polygons } = partsOf(feature.geometry);
  if (polygons.length > 0 || feature.airspace) return 'polygons';
  if (lines.length === 0) return propertyLike(feature, TIME) ? 'fixes' : 'points';
  return feature.times || lines.some((line) => line.some((position) => position[2])) ? 'flights' : 'lines';
}

function likelyKind({ points, fixes, flights, lines, polygons }: Groups): ImportKind {
  if (flights.some((flight) => flight.times)) return 'track';
  // Named places that bear the time of their survey are no flight.
  const places = fixes.length < 2 || fixes.some((fix) => propertyLike(fix, /freq|gain|eirp/i));
  if (!places && fixes.length > points.length) return 'track';
  if (polygons.length > 0) return 'area';
  if (flights.length > 0) return 'track';
  return lines.length > 0 ? 'area' : 'stations';
}

async function readPoints(features: Feature[], reading: Reading, kind: 'track' | 'stations'): Promise<void> {
  if (features.length > 0) await readTable(pointsTable(features, kind, reading), reading, kind);
}

/** Each feature is one track, and its lines are flown one after another. */
function addFlights(features: Feature[], reading: Reading): void {
  for (const feature of features) {
    reading.row(feature.place, () => {
      const own = feature.layer === 'track' ? ownFields(Object.entries(feature.properties), 'track') : undefined;
      const { points, lines } = partsOf(feature.geometry);
      const positions = lines.length > 0 ? lines.flat() : points;
      const times = (own?.times as string[] | undefined) ?? feature.times ?? [];
      if (times.length > 0 && times.length !== positions.length) {
        throw new InputError(say('import.times-mismatch', { positions: positions.length, times: times.length }));
      }
      delete own?.times;
      const timeAt = timeReader({ times }, reading);
      const track = new TrackBuilder(reading, own);
      const isFix = own ? fixesAmong(lines) : [];
      for (const [i, [lon, lat, altitude = Number.NaN]] of positions.entries()) {
        if (isFix[i] === false) continue;
        const line = feature.lines?.[i];
        reading.row(line ?? { item: 'fix', number: i + 1, within: feature.place }, () =>
          track.add(lon, lat, altitude, timeAt(i), String(times[i])),
        );
      }
      track.finish(nameOf(feature), () => (own ? feature.altitudes : settleAltitudes(reading, feature.altitudes)));
    });
  }
}
