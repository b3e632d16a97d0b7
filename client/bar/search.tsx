import { Search as SearchIcon } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { LatLon } from '../../common/geo.ts';
import { country, say, type Value } from '../../messages/values.ts';
import type { Place } from '../../study/api.ts';
import { parseCoordinates } from '../../study/text/coordinates.ts';
import { call } from '../api.ts';
import { withEnglishWest } from '../forms/text.ts';
import { study } from '../state/study.ts';
import { nameOf } from '../state/terminals.ts';
import { camera, explainAt, lookAt, select } from '../state/view.ts';
import { useReply } from '../ui/use-reply.ts';
import { formatPlace } from '../units.ts';
import { t, text } from '../words.ts';

const ARRIVAL_ZOOM = 9.5;
const MOST_STATIONS = 4;
const MOST_PLACES = 7;

interface Match {
  name: string;
  detail: Value;
  place: LatLon;
  /** What choosing it does, besides going there. */
  arrive?: () => void;
}

async function find(query: string, signal: AbortSignal): Promise<Match[]> {
  const typed = parseCoordinates(withEnglishWest(query));
  if (typed)
    return [
      { name: formatPlace(typed), detail: say('search.coordinates'), place: typed, arrive: () => explainAt(typed) },
    ];
  const stations = study
    .peek()
    .stations.filter((station) => nameOf(station).toLowerCase().includes(query.toLowerCase()));
  const places = await call<Place[]>('/places', { query: { q: query }, signal });
  return [
    ...stations.slice(0, MOST_STATIONS).map((station) => ({
      name: nameOf(station),
      detail: say('search.station'),
      place: station,
      arrive: () => select({ list: 'stations', id: station.id }),
    })),
    ...places.slice(0, MOST_PLACES).map((place) => ({
      name: place.name,
      detail: place.countryCode ? country(place.countryCode, place.country) : place.country,
      place,
    })),
  ];
}

export function Search(): VNode {
  const [typed, setTyped] = useState('');
  const [focused, setFocused] = useState(false);
  const [index, setIndex] = useState(0);
  const query = typed.trim();
  const {
    reply: matches = [],
    error,
    pending,
  } = useReply((signal) => (query ? find(query, signal) : undefined), [query], 120);
  const open = focused && query !== '';

  function go(match: Match | undefined): void {
    if (!match) return;
    const { lat, lon } = match.place;
    lookAt.value = { camera: { lat, lon, zoom: Math.max(camera.peek()?.zoom ?? 0, ARRIVAL_ZOOM) } };
    match.arrive?.();
    setTyped('');
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (step !== undefined) {
      event.preventDefault();
      setIndex((index + step) % Math.max(matches.length, 1));
    }
    if (event.key !== 'Enter' || !query) return;
    // Enter may come before the matches. A failure is shown by the search that is under way.
    if (pending)
      find(query, new AbortController().signal).then(
        ([first]) => go(first),
        () => {},
      );
    else go(matches[index]);
  }

  return (
    <div class="search">
      <SearchIcon size={15} />
      <input
        type="text"
        // biome-ignore lint/a11y/noRedundantRoles: the matches are our own list, not a datalist
        role="combobox"
        list={undefined}
        aria-label={t('search.name')}
        aria-expanded={open && matches.length > 0}
        aria-controls="search-matches"
        aria-activedescendant={open && matches[index] ? `search-match-${index}` : undefined}
        placeholder={t('search.prompt')}
        autocomplete="off"
        value={typed}
        onInput={(event) => {
          setTyped(event.currentTarget.value);
          setIndex(0);
        }}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        onKeyDown={onKeyDown}
      />
      <div class="menu-list" hidden={!open || (pending && matches.length === 0)}>
        <div id="search-matches" role="listbox" aria-label={t('search.matches')} hidden={matches.length === 0}>
          {matches.map((match, i) => (
            <div
              key={`${match.name} ${match.place.lat}`}
              id={`search-match-${i}`}
              class="menu-item"
              role="option"
              tabIndex={-1}
              aria-selected={i === index}
              onPointerDown={() => go(match)}
            >
              {match.name} <small>{text(match.detail)}</small>
            </div>
          ))}
        </div>
        {matches.length === 0 && (
          <p class={`menu-note ${error ? 'field-error' : 'help'}`} role="status">
            {text(error ?? say('search.nothing'))}
          </p>
        )}
      </div>
    </div>
  );
}
