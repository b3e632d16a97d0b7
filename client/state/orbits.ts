/** Where the study's satellites are at the moment that the map shows. */
import { batch, computed, effect, signal } from '@preact/signals';
import { wordsOf } from '../../common/errors.ts';
import { type LatLon, roughDistanceKm } from '../../common/geo.ts';
import { thinned } from '../../common/lists.ts';
import { greatestBy, leastBy, maxOf, sumOf } from '../../common/numbers.ts';
import type { Value } from '../../messages/values.ts';
import type { Satellite } from '../../study/schema/satellite.ts';
import type { SatellitePicture } from '../../study/space/picture.ts';
import type { Spacecraft } from '../../study/space/satellite.ts';
import { DAY_MS, parseTime } from '../../study/text/times.ts';
import { boundsOf, positionsOf, toPosition } from '../map/extent.ts';
import { FRAME_MS, flight, moment, PLAY_MS } from './flight.ts';
import { attempt } from './notices.ts';
import { study, studyId } from './study.ts';
import { drawerTab, drawnStudy, lookAt, reveal, selection } from './view.ts';

/** More could not be moved at each frame. */
const MOST_MARKS = 2000;
const USUAL_PERIOD_S = 6000;
const OPENED_MS = 60_000 * Math.floor(Date.now() / 60_000);
const NONE: Satellite[] = [];

/** One satellite of an entry, which may be a constellation. */
export interface Member {
  id: string;
  member: number;
}

export interface SatelliteMark extends LatLon {
  entry: Satellite;
  member: number;
  members: number;
}

const library = signal<typeof import('../../study/space/picture.ts') | undefined>(undefined);
const satellites = computed(() => drawnStudy.value.satellites ?? NONE);
const ownTypes = computed(() => study.value.types);

const fleet = computed(() => {
  const [loaded, types] = [library.value, ownTypes.value];
  const crafts = new Map<Satellite, Spacecraft>();
  const faults = new Map<string, Value>();
  for (const entry of satellites.value) {
    try {
      if (loaded) crafts.set(entry, loaded.spacecraftOf({ types }, entry));
    } catch (error) {
      faults.set(entry.id, wordsOf(error));
    }
  }
  return { crafts, faults };
});

/** The time of the aircraft on the timeline, if its flight is dated. */
export const flightTimeMs = computed(() => {
  const start = flight.value?.details.startTime;
  return start && moment.value ? parseTime(start) + 1000 * moment.value.timeS : undefined;
});

const chosenMs = signal<number | undefined>(undefined);
/** An element set holds only near its own date. */
const firstMs = computed(() => {
  const newestMs = maxOf(fleet.value.crafts.values(), ({ orbit }) => orbit.epochMs ?? -Infinity);
  return Number.isFinite(newestMs) ? 1000 * Math.round(newestMs / 1000) : OPENED_MS;
});
export const orbitTimeMs = computed(() => flightTimeMs.value ?? chosenMs.value ?? firstMs.value);
export const orbiting = signal(false);

/** The entry whose element set is furthest from the moment shown, if that is too far to trust. */
export const stalest = computed(() => {
  const timeMs = orbitTimeMs.value;
  const ages = [...fleet.value.crafts].flatMap(([{ id }, { orbit }]) => {
    const { epochMs, oldestEpochMs = epochMs } = orbit;
    if (epochMs === undefined || oldestEpochMs === undefined) return [];
    const days = Math.round(Math.max(timeMs - oldestEpochMs, epochMs - timeMs) / DAY_MS);
    return days > (library.value?.FRESH_DAYS ?? Infinity) ? { id, days } : [];
  });
  return ages.length > 0 ? greatestBy(ages, ({ days }) => days) : undefined;
});

/** The member that was clicked, or the victim whose worst moment is shown. */
export const pickedMember = signal<Member | undefined>(undefined);

/** The satellite whose track and beam are drawn. */
const watched = computed(() => {
  const [selected, picked] = [selection.value, pickedMember.value];
  const id = selected?.list === 'satellites' ? selected.id : selected?.list === 'analyses' && picked?.id;
  const entry = satellites.value.find((one) => one.id === id);
  const craft = entry && fleet.value.crafts.get(entry);
  if (!entry || !craft) return undefined;
  return { entry, craft, member: picked?.id === entry.id && picked.member < craft.orbit.members ? picked.member : 0 };
});

export const watchedPicture = computed<(SatellitePicture & SatelliteMark) | undefined>(() => {
  if (!watched.value || !library.value) return undefined;
  const { entry, craft, member } = watched.value;
  try {
    const picture = library.value.pictureOf(study.value, entry, orbitTimeMs.value, member);
    return { ...picture, ...picture.place, entry, member, members: craft.orbit.members };
  } catch {
    // Its mark, or else its form, tells what is wrong.
    return undefined;
  }
});

/** Each entry keeps a mark, and the large constellations share what is left. */
const drawnMembers = computed(() => {
  const crafts = [...fleet.value.crafts];
  const share = MOST_MARKS / sumOf(crafts, ([, { orbit }]) => orbit.members);
  return thinned(crafts, MOST_MARKS).map(([entry, { orbit }]) => {
    const all = Array.from({ length: orbit.members }, (_, member) => member);
    return { entry, orbit, members: thinned(all, Math.ceil(share * orbit.members)) };
  });
});

/** `faults` has the first thing wrong with each entry. A member that has decayed leaves the others on the map. */
export const sky = computed(() => {
  const marks: SatelliteMark[] = [];
  const faults = new Map(fleet.value.faults);
  for (const { entry, orbit, members } of drawnMembers.value) {
    for (const member of members) {
      try {
        const place = library.value?.subPointOf(orbit.at(orbitTimeMs.value, member).positionKm);
        if (place) marks.push({ ...place, entry, member, members: orbit.members });
      } catch (error) {
        if (!faults.has(entry.id)) faults.set(entry.id, wordsOf(error));
      }
    }
  }
  return { marks, faults };
});

/** As text, so that those who ask are drawn again only when a fault changes, and not at each frame. */
const faultsAsText = computed(() => JSON.stringify([...sky.value.faults]));

export function faultOf(id: string): Value | undefined {
  return faultsAsText.value ? sky.peek().faults.get(id) : undefined;
}

/** Geostationary satellites alone need no clock, until one is selected. */
export const hasClock = computed(
  () =>
    satellites.value.some(({ id }) => selection.value?.list === 'satellites' && selection.value.id === id) ||
    [...fleet.value.crafts.values()].some(({ orbit }) => orbit.speedKmS > 0) ||
    watched.value !== undefined,
);

export function setOrbitTime(timeMs: number): void {
  batch(() => {
    orbiting.value = false;
    chosenMs.value = timeMs;
  });
}

/** It may be one that the thinning of a constellation left off the map. */
function memberOver(id: string, place: LatLon, timeMs: number): number {
  const orbit = [...fleet.peek().crafts].find(([entry]) => entry.id === id)?.[1].orbit;
  const loaded = library.peek();
  if (!orbit || !loaded) return 0;
  return leastBy([...Array(orbit.members).keys()], (member) => {
    try {
      return roughDistanceKm(loaded.subPointOf(orbit.at(timeMs, member).positionKm), place);
    } catch {
      return Infinity;
    }
  });
}

/** Goes to the moment at which a victim was at a place, and fits the map to it and to those `interferers` that are on the map. */
export function showMoment(id: string, place: LatLon, timeMs: number, interferers: string[]): void {
  batch(() => {
    if (flightTimeMs.peek() !== undefined) drawerTab.value = undefined;
    setOrbitTime(timeMs);
    pickedMember.value = { id, member: memberOver(id, place, timeMs) };
    reveal(place);
    const ground = positionsOf(study.peek(), interferers);
    if (ground.length > 0) lookAt.value = { bounds: boundsOf([toPosition(place), ...ground]), marginKm: 10 };
  });
}

/** One turn of what is watched takes as long to play as a flight. */
function play(): () => void {
  const craft = watched.value?.craft;
  const periodS = (craft?.user ?? (craft?.orbit.speedKmS ? craft.orbit : undefined))?.periodS ?? USUAL_PERIOD_S;
  const [fromMs, began] = [orbitTimeMs.peek(), performance.now()];
  const timer = setInterval(() => {
    chosenMs.value = fromMs + 1000 * Math.round((periodS * (performance.now() - began)) / PLAY_MS);
  }, FRAME_MS);
  return () => clearInterval(timer);
}

export function startOrbiting(): void {
  computed(() => satellites.value.length > 0).subscribe((wanted) => {
    if (!wanted) return;
    void attempt(async () => {
      library.value = await import('../../study/space/picture.ts');
    });
  });
  studyId.subscribe(() => {
    orbiting.value = false;
    chosenMs.value = undefined;
    pickedMember.value = undefined;
  });
  // The satellites stay where the flight left them.
  flightTimeMs.subscribe((timeMs) => timeMs !== undefined && setOrbitTime(timeMs));
  effect(() => (orbiting.value && hasClock.value ? play() : undefined));
}
