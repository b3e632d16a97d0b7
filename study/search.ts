import { RANK, rankOf, spellingsOf } from '../common/names.ts';

interface Named {
  id: string;
  name?: string;
}

/** An edit replaces an entry, so what is kept here never goes stale. */
const spellings = new WeakMap<Named, string[]>();

function spellingsOfEntry(entry: Named): string[] {
  let known = spellings.get(entry);
  if (!known) {
    known = entry.name ? spellingsOf(entry.name).concat(spellingsOf(entry.id)) : spellingsOf(entry.id);
    spellings.set(entry, known);
  }
  return known;
}

/** The entries whose name or id is, begins with or holds `text`, in that order. Blank text leaves them all. */
export function searchEntries<Item extends Named>(entries: Item[], text: string): Item[] {
  const literal = text.trim();
  if (literal === '') return entries;
  const typed = spellingsOf(literal);
  // Folding makes `s-1-1` and `S11` alike, so the one that was typed to the letter goes first.
  const exact: Item[] = [];
  const ranks: Item[][] = [[], [], []];
  for (const entry of entries) {
    if (entry.id === literal || entry.name === literal) exact.push(entry);
    else if (typed[0] !== '') ranks[rankOf(spellingsOfEntry(entry), typed)]?.push(entry);
    // Signs alone, such as "#", fold to nothing.
    else if (entry.id.includes(literal) || entry.name?.includes(literal)) ranks[RANK.within].push(entry);
  }
  return exact.concat(...ranks);
}
