import { InputError } from '../../../../common/errors.ts';
import { thinned } from '../../../../common/lists.ts';
import { leastBy, sumOf } from '../../../../common/numbers.ts';
import { say } from '../../../../messages/values.ts';
import { UniqueIds } from '../../../../study/edits/ids.ts';
import { equipment } from '../../../../study/schema/equipment.ts';
import type { Study } from '../../../../study/schema/study.ts';
import type { Track } from '../../../../study/schema/track.ts';
import type { Platform } from '../../../scene/platform.ts';
import { withTargets } from '../../../scene/region.ts';
import type { Scene } from '../../../scene/scene.ts';
import type { Agreed } from './terminals.ts';

const EQUIPMENT_FIELDS = ['type', 'servedBy', 'relay', 'speedKmh', ...Object.keys(equipment)];
/** What says where and when a flight is. A file of waypoints has no more than this. */
const ROUTE_FIELDS = ['name', 'points', 'above', 'times', 'startTime', 'speedKmh', 'silent'];

function picked(entry: Record<string, unknown>, keys: string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(entry).filter(([key]) => keys.includes(key)));
}

/** A plan of bare flights. Each gets the equipment of the agreed aircraft that it is nearest to, and that one's GDTs. */
export function planOfFlights(flights: Track[], study: Study, scene: Scene, agreement: Agreed[]): Study {
  const aloft = agreement.filter(({ airborne }) => airborne);
  if (aloft.length === 0) throw new InputError(say('check.no-aircraft'));
  const models = flights.map(({ points }) => {
    const places = thinned(points, 50).map(([lon, lat]) => ({ lat, lon }));
    return leastBy(aloft, ({ space }) => sumOf(places, (place) => space(place).outsideKm)).platform;
  });
  const servers = new Set<Platform>();
  for (let found = models; found.length > 0; ) {
    found = withTargets(scene, found).filter((one) => !servers.has(one) && !models.includes(one));
    for (const one of found) servers.add(one);
  }
  const kept = <Entry extends { id: string }>(entries: Entry[]): Entry[] =>
    entries.filter((entry) => [...servers].some((one) => one.id === entry.id));
  const ids = new UniqueIds([...servers]);
  const ownIds = flights.map(({ id }) => ids.take(id));
  const renamed = (id: string): string => ownIds[models.findIndex((model) => model.id === id)] ?? id;
  const tracks = flights.map(
    (flight, i) =>
      ({ ...picked(models[i].entry, EQUIPMENT_FIELDS), ...picked(flight, ROUTE_FIELDS), id: ownIds[i] }) as Track,
  );
  // A relay flies when its aircraft do, whatever day it was drawn for.
  const relays = kept(study.tracks).map(({ times: _times, startTime: _start, ...relay }) => relay as Track);
  const relinked = <Entry extends Pick<Track, 'partner' | 'servedBy'>>(entry: Entry): Entry => ({
    ...entry,
    ...(entry.partner && { partner: renamed(entry.partner) }),
    ...(entry.servedBy && { servedBy: entry.servedBy.map(renamed) }),
  });
  const { format, version, types, patterns } = study;
  return {
    ...{ format, version, name: flights[0].name ?? flights[0].id, types, patterns, analyses: [] },
    stations: kept(study.stations).map(relinked),
    areas: kept(study.areas).map(relinked),
    tracks: [...relays, ...tracks].map(relinked),
  };
}
