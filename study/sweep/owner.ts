/** Whose field a sweep varies, and how that field is changed. */
import { CATALOGUE } from '../../radio/catalogue/index.ts';
import { valuesInForce } from '../catalogue.ts';
import { DEFAULTS } from '../defaults.ts';
import { type Entry, type ListName, listOf, SHARING_LISTS, TERMINAL_LISTS } from '../entries.ts';
import { getIn, type Path, setIn } from '../paths.ts';
import type { Setting, Sweep, Variation } from '../schema/analyses/sweep.ts';
import type { Equipped } from '../schema/equipment.ts';
import type { Satellite } from '../schema/satellite.ts';
import type { Analysis, Study } from '../schema/study.ts';
import type { Track } from '../schema/track.ts';
import { aircraftFor, gdtIn } from '../terminal/inner.ts';
import { equippedSatellite, trace } from '../terminal/lookup.ts';
import { isObject, type JsonObject } from '../text/json.ts';

/** An entry, or without a list the study itself. */
export type Owner = { list: ListName; entry: Entry } | { list?: undefined; entry: JsonObject };

export const VARIED_TERMINALS = [...TERMINAL_LISTS, ...SHARING_LISTS];

/** Fields that would override the one that is varied, or be refused beside it. */
const RIVALS = [
  ['inrDb', 'levelDbw'],
  ['rateMmH', 'zone'],
  ['count', 'densityPerKm2'],
];
const STATION_RIVALS = [...RIVALS, ['heightM', 'altitudeM']];

export function ownerOf(
  study: Study,
  sweep: Pick<Sweep, 'analysis'>,
  { entry, list, field }: Variation,
): Owner | undefined {
  if (entry === undefined && field.split('.')[0] === 'climate') return { entry: study };
  const id = entry ?? sweep.analysis;
  for (const name of entry === undefined ? ['analyses' as const] : list ? [list] : VARIED_TERMINALS) {
    const found = listOf(study, name).find((one) => one.id === id);
    if (found) return { list: name, entry: found };
  }
  // A study's type may take the id of the built-in one that it changes.
  return list === 'types' && CATALOGUE.has(id) ? { list, entry: { id, base: id } } : undefined;
}

function ofAnalysis(study: Study, { kind, source }: Analysis, key: string): unknown {
  if (key === 'against') return { type: DEFAULTS.zone.against };
  if (key === 'receiver') return { type: DEFAULTS.exposure.receiver };
  if (key === 'terminal') return gdtIn(study, source as string | undefined);
  if (key === 'altitudesM') return DEFAULTS.coverage.altitudesM;
  if (key !== 'aircraft' || kind !== 'coverage') return undefined;
  return aircraftFor(
    study,
    study.stations.find(({ id }) => id === source),
  );
}

function usualOrbit(study: Study, satellite: Satellite): unknown {
  const { type } = equippedSatellite(satellite);
  const isKnown = CATALOGUE.has(type) || study.types?.some(({ id }) => id === type);
  return isKnown ? trace(study, { type }).base.inOrbit?.orbit : undefined;
}

/** What holds at a place in an entry: its own value, or else the default where that is known. */
export function inForce(study: Study, owner: Owner, path: Path): unknown {
  const { list, entry } = owner;
  if (path.length === 0) return entry;
  const [key, holder] = [String(path.at(-1)), inForce(study, owner, path.slice(0, -1))];
  const own = getIn(holder, [key]);
  if (own !== undefined) return own;
  if (!list) return getIn(DEFAULTS, path);
  if (holder === entry && list === 'analyses') return ofAnalysis(study, entry as Analysis, key);
  if (list === 'satellites' && key === 'orbit') return usualOrbit(study, entry as Satellite);
  const equipped = holder === entry && list === 'types' ? { type: entry.id } : holder;
  if (!isObject(equipped) || equipped.type === undefined) return undefined;
  return getIn(valuesInForce(study, equipped as Equipped), [key]);
}

function changedEntry(study: Study, owner: Owner, path: Path, value: Setting | Setting[]): JsonObject {
  let { entry } = owner;
  if (owner.list === 'tracks' && path[0] === 'altitudeM')
    return { ...entry, points: (entry as Track).points.map(([lon, lat]) => [lon, lat, value]) };
  // The defaults round the field are written out, so that nothing else changes.
  for (let end = 1; end < path.length; end++) {
    const outer = path.slice(0, end);
    const usual = owner.list && getIn(entry, outer) === undefined && inForce(study, owner, outer);
    if (usual) entry = setIn(entry, outer, usual);
  }
  entry = setIn(entry, path, value);
  const rivals = (owner.list === 'stations' ? STATION_RIVALS : RIVALS).find((keys) => keys.includes(`${path.at(-1)}`));
  for (const key of rivals ?? []) if (key !== path.at(-1)) entry = setIn(entry, path.with(-1, key), undefined);
  return entry;
}

export function withSetting(study: Study, owner: Owner, path: Path, value: Setting | Setting[]): Study {
  const changed = changedEntry(study, owner, path, value);
  if (!owner.list) return changed as Study;
  const entries = listOf(study, owner.list);
  const index = entries.indexOf(owner.entry);
  return { ...study, [owner.list]: index < 0 ? [...entries, changed] : entries.with(index, changed as Entry) };
}
