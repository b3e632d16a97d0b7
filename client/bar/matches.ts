/** What the search offers for a text, and where each offer leads. */
import type { LatLon } from '../../common/geo.ts';
import { country, say, type Value } from '../../messages/values.ts';
import type { Place } from '../../study/api.ts';
import { type Entry, listOf } from '../../study/entries.ts';
import type { Station, Study } from '../../study/schema/study.ts';
import { searchEntries } from '../../study/search.ts';
import { parseCoordinates } from '../../study/text/coordinates.ts';
import { call } from '../api.ts';
import { withEnglishWest } from '../forms/text.ts';
import { studyBounds } from '../map/extent.ts';
import { watchedBounds } from '../map/satellites.ts';
import { nameOf } from '../state/terminals.ts';
import { camera, explainAt, lookAt, select } from '../state/view.ts';
import { formatPlace } from '../units.ts';

const ARRIVAL_ZOOM = 9.5;
const MOST_ENTRIES = 5;
const MOST_TOWNS = 7;
const KINDS = ['track', 'area', 'satellite', 'deployment', 'station'] as const;

export interface Match {
  key: string;
  name: string;
  /** The id or the other name by which it was found, where `name` would not show why. */
  matched?: string;
  detail: Value;
  go: () => void;
}

function goTo({ lat, lon }: LatLon): void {
  lookAt.value = { camera: { lat, lon, zoom: Math.max(camera.peek()?.zoom ?? 0, ARRIVAL_ZOOM) } };
}

function entryMatch(study: Study, entry: Entry, query: string): Match {
  const [id, name] = [entry.id, nameOf(entry)];
  const kind = KINDS.find((one) => listOf(study, `${one}s`).includes(entry)) ?? 'station';
  const list = `${kind}s` as const;
  const byName = searchEntries([{ id: name }], query).length > 0;
  return {
    key: `entry ${id}`,
    name,
    matched: byName ? undefined : id,
    detail: say(`search.${kind}`),
    go() {
      select({ list, id });
      if (kind === 'station') goTo(entry as Station);
      else lookAt.value = { bounds: kind === 'satellite' ? watchedBounds() : studyBounds({ [list]: [entry] }) };
    },
  };
}

const coordinatesIn = (query: string): LatLon | undefined => parseCoordinates(withEnglishWest(query));

/** Coordinates, then the study's entries: an id such as `33UXP04` may be read as either. */
export function matchesAtHand(study: Study, query: string): Match[] {
  const found = searchEntries(([] as Entry[]).concat(...KINDS.map((kind) => listOf(study, `${kind}s`))), query);
  const entries = found.slice(0, MOST_ENTRIES).map((entry) => entryMatch(study, entry, query));
  const place = coordinatesIn(query);
  if (!place) return entries;
  const go = (): void => {
    goTo(place);
    explainAt(place);
  };
  return [{ key: 'coordinates', name: formatPlace(place), detail: say('search.coordinates'), go }, ...entries];
}

export async function townMatches(query: string, signal: AbortSignal): Promise<Match[]> {
  if (coordinatesIn(query)) return [];
  const places = await call<Place[]>('/places', { query: { q: query }, signal });
  return places.slice(0, MOST_TOWNS).map((place) => ({
    key: `town ${place.name} ${place.lat} ${place.lon}`,
    name: place.name,
    matched: place.matchedName,
    detail: place.countryCode ? country(place.countryCode, place.country) : place.country,
    go: () => goTo(place),
  }));
}
