/** Which GDTs serve a flight. Its `servedBy` is the user's, so a GDT that comes later is offered and never slipped in. */
import { effect, untracked } from '@preact/signals';
import { roughDistanceKm } from '../../common/geo.ts';
import { thinned } from '../../common/lists.ts';
import { minOf } from '../../common/numbers.ts';
import { allOf, entry, say } from '../../messages/values.ts';
import type { Equipped } from '../../study/schema/equipment.ts';
import type { Area, Station, Study } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import { trace } from '../../study/terminal/lookup.ts';
import { statedTuning } from '../../study/terminal/radios.ts';
import { partnerType } from '../../study/terminal.ts';
import { toPlace } from '../map/extent.ts';
import { notify } from './notices.ts';
import { edit, study, studyId } from './study.ts';
import { gdtsOf, isGdt, typeOf } from './terminals.ts';

/** A flight, or an area that is flown in. */
export type Aircraft = Track | Area;

/** Each server adds a leg to work out along the whole flight, so no more than this are given or offered at once. */
const MOST_SERVERS = 8;
const PLACES_COMPARED = 8;
const MOST_NAMED = 3;

/** As the scene reads them: `servedBy`, or else the GDTs that are its partners. With none, any fixed GDT may serve it. */
function namedServers(within: Study, { id, servedBy, partner }: Aircraft): string[] {
  if (servedBy?.length) return servedBy;
  return [gdtsOf(within), within.areas.filter(isGdt)]
    .flatMap((gdts: (Station | Area)[]) => gdts.filter((gdt) => gdt.id === partner || gdt.partner === id))
    .map((gdt) => gdt.id);
}

/** Whether a GDT is of the aircraft's system, and states no other channel than the aircraft does. */
function talksTo(within: Study, aircraft: Aircraft): (gdt: Station | Area) => boolean {
  if (!typeOf(aircraft)?.airborne) return () => false;
  const lineage = trace(within, aircraft as Equipped);
  const air = statedTuning(lineage);
  const agree = (oneGHz?: number, otherGHz?: number): boolean => (oneGHz ?? otherGHz) === (otherGHz ?? oneGHz);
  return (gdt) => {
    const own = trace(within, gdt as Equipped);
    if (own.base.partner !== lineage.base.id) return false;
    const ground = statedTuning(own);
    return agree(ground.txGHz, air.rxGHz) && agree(ground.rxGHz, air.txGHz);
  };
}

/** The few that are nearest to a track, in the study's order. */
function nearestFew(gdts: Station[], { points }: Track): Station[] {
  if (gdts.length <= MOST_SERVERS) return gdts;
  const places = thinned(points, PLACES_COMPARED).map(toPlace);
  const awayKm = Float64Array.from(gdts, (gdt) => minOf(places, (place) => roughDistanceKm(gdt, place)));
  const withinKm = awayKm.toSorted()[MOST_SERVERS - 1];
  return gdts.filter((_, i) => awayKm[i] <= withinKm).slice(0, MOST_SERVERS);
}

/** The type of aircraft that the study's first GDT talks to. */
export function aircraftType(within: Study): string | undefined {
  const [first] = gdtsOf(within);
  return first && partnerType(first.type, within);
}

export function serversForNew(within: Study, track: Track): string[] {
  return nearestFew(gdtsOf(within).filter(talksTo(within, track)), track).map(({ id }) => id);
}

function unused<Gdt extends Station | Area>(within: Study, aircraft: Aircraft, gdts: Gdt[]): Gdt[] {
  const named = new Set(namedServers(within, aircraft));
  if (named.size === 0) return [];
  const talks = talksTo(within, aircraft);
  return gdts.filter((gdt) => !named.has(gdt.id) && talks(gdt));
}

function unusedStations(within: Study, aircraft: Aircraft, gdts: Station[]): Station[] {
  const found = unused(within, aircraft, gdts);
  return within.tracks.includes(aircraft as Track)
    ? nearestFew(found, aircraft as Track)
    : found.slice(0, MOST_SERVERS);
}

/** The GDTs, fixed or transportable, that could serve an aircraft but are left out by those that it names. */
export function unusedServers(within: Study, aircraft: Aircraft): string[] {
  // A new area has a GDT's type, even if it is drawn only to be searched, kept off or flown over.
  const marked = new Set(
    within.analyses.flatMap((one) =>
      one.kind === 'siting' ? [one.source, ...one.mission, ...(one.exclude ?? [])] : [],
    ),
  );
  const areas = within.areas.filter((area) => isGdt(area) && !marked.has(area.id));
  return [
    ...unusedStations(within, aircraft, gdtsOf(within)),
    ...unused(within, aircraft, areas).slice(0, MOST_SERVERS),
  ].map(({ id }) => id);
}

/** Adds to the servers of each aircraft, by its id. One that names none is left so, since it may use any. */
export function withServers(within: Study, added: ReadonlyMap<string, string[]>): Study {
  function served<Each extends Aircraft>(list: Each[]): Each[] {
    const changed = list.map((aircraft) => {
      const named = added.has(aircraft.id) ? namedServers(within, aircraft) : [];
      const ids = (added.get(aircraft.id) ?? []).filter((id) => !named.includes(id));
      return named.length > 0 && ids.length > 0 ? { ...aircraft, servedBy: [...named, ...ids] } : aircraft;
    });
    return changed.some((aircraft, i) => aircraft !== list[i]) ? changed : list;
  }
  return { ...within, tracks: served(within.tracks), areas: served(within.areas) };
}

export function addServer(aircraftId: string, serverId: string): void {
  edit((before) => withServers(before, new Map([[aircraftId, [serverId]]])));
}

/** For each aircraft, those of some GDTs that it could use and does not. */
function offersOf(within: Study, ids: ReadonlySet<string>): Map<string, string[]> {
  const gdts = gdtsOf(within).filter(({ id }) => ids.has(id));
  const offers = [...within.tracks, ...within.areas].map((aircraft): [string, string[]] => [
    aircraft.id,
    unusedStations(within, aircraft, gdts).map(({ id }) => id),
  ]);
  return new Map(offers.filter(([, servers]) => servers.length > 0));
}

function offer(ids: ReadonlySet<string>): void {
  const offers = offersOf(study.peek(), ids);
  if (offers.size === 0) return;
  const [flights, gdts] = [[...offers.keys()], [...new Set([...offers.values()].flat())]].map((list) =>
    list.map((id) => entry(id)),
  );
  const offeredIn = studyId.peek();
  // The study may have changed while the notice was shown.
  const run = (): void =>
    edit((before) => (studyId.peek() === offeredIn ? withServers(before, offersOf(before, ids)) : before));
  notify({
    text: say('servers.offer', {
      gdts: allOf(gdts, MOST_NAMED),
      count: gdts.length,
      flights: allOf(flights, MOST_NAMED),
    }),
    action: { label: say('servers.accept', { count: gdts.length }), run },
  });
}

/** The ids of the GDTs that are new, or of a new type. */
function arrivals(before: Station[], after: Station[]): Set<string> {
  const changed = after.filter(({ id, type }, i) => before[i]?.id !== id || before[i].type !== type);
  const typeById = new Map(changed.length > 0 ? before.map(({ id, type }) => [id, type]) : []);
  return new Set(changed.filter(({ id, type }) => typeById.get(id) !== type).map(({ id }) => id));
}

// It watches the study, so that a GDT is offered whichever way it comes.
let seen: { id?: string; gdts: Station[] } = { gdts: [] };
effect(() => {
  const before = seen;
  seen = { id: studyId.value, gdts: gdtsOf(study.value) };
  if (before.id !== seen.id || before.gdts === seen.gdts) return;
  const ids = arrivals(before.gdts, seen.gdts);
  if (ids.size > 0) untracked(() => offer(ids));
});
