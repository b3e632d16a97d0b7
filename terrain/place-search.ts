import { folded, RANK, rankOf, spellingsOf } from '../common/names.ts';
import { LANGUAGES } from '../messages/languages.ts';
import { allPlaces, otherPlaceNames, type Place } from './basemap.ts';

export interface FoundPlace extends Omit<Place, 'region'> {
  /** The name that matched, where that is not `name`. */
  matchedName?: string;
}

interface Town {
  place: Place;
  /** Its own name first. */
  names: string[];
  /** The index of the last name that is in common use. */
  lastUsual: number;
  /** For each name. */
  spellings: string[][];
}

/** Found by a rare or former name, a town counts as this share of its size, so that "New Delhi" is not Delhi. */
const RARE_NAME_WEIGHT = 0.02;

let towns: Town[] | undefined;

function allTowns(): Town[] {
  towns ??= otherPlaceNames().map((others, i) => {
    const place = allPlaces()[i];
    const names = [place.name, ...others.names];
    return { place, names, lastUsual: others.usual, spellings: names.map(spellingsOf) };
  });
  return towns;
}

const countries = new Map<string, string[]>();

/** A country's folded names, in our languages and in its own. */
function namesOfCountry(region: string): string[] {
  let names = countries.get(region);
  if (!names) {
    const languages = [...LANGUAGES, new Intl.Locale('und', { region }).maximize().language];
    names = languages.flatMap((language) =>
      spellingsOf(new Intl.DisplayNames([language, 'en'], { type: 'region' }).of(region) ?? region),
    );
    countries.set(region, names);
  }
  return names;
}

function search(name: string, country: string, limit: number): FoundPlace[] {
  const [typed, typedCountry] = [spellingsOf(name), folded(country)];
  const found: { town: Town; rank: number; which: number; weight: number }[] = [];
  for (const town of allTowns()) {
    let [rank, which] = [RANK.none, 0];
    for (let i = 0; i < town.spellings.length; i++) {
      const next = rankOf(town.spellings[i], typed);
      if (next < rank) [rank, which] = [next, i];
    }
    if (rank === RANK.none) continue;
    if (typedCountry && !namesOfCountry(town.place.region).some((each) => each.startsWith(typedCountry))) continue;
    found.push({ town, rank, which, weight: town.place.population * (which > town.lastUsual ? RARE_NAME_WEIGHT : 1) });
  }
  return found
    .sort((a, b) => a.rank - b.rank || b.weight - a.weight)
    .slice(0, limit)
    .map(({ town, which }) => {
      const { region: _region, ...place } = town.place;
      return which > 0 ? { ...place, matchedName: town.names[which] } : place;
    });
}

/** Places with a name that is, begins with or holds `text`, in that order and then by size. "Name, country" narrows it. */
export function searchPlaces(text: string, limit = 10): FoundPlace[] {
  const [name, country = ''] = text.split(',');
  const found = search(name, country, limit);
  // The comma may be part of the name, as in "Washington, D.C.".
  return found.length > 0 || country === '' ? found : search(text, '', limit);
}
