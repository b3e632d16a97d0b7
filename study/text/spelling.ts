import { say, type Value } from '../../messages/values.ts';

/** "Did you mean …?" for the nearest of `known`, or nothing when none is near. `sentences` joins it on. */
export function suggestion(word: string, known: Iterable<string>): Value {
  const nearest = nearestTo(word, known);
  return nearest === undefined ? '' : say('text.did-you-mean', { nearest });
}

/** The one of `known` that the word may be a misspelling of. */
export function nearestTo(word: string, known: Iterable<string>): string | undefined {
  const typed = word.toLowerCase().slice(0, 60);
  let best: string | undefined;
  let least = Math.min(3, typed.length / 2);
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    // A name without its unit, or spelt out in full, is as near as two slips of the finger.
    const extended = Math.min(typed.length, lower.length) >= 3 && (lower.startsWith(typed) || typed.startsWith(lower));
    const near = Math.abs(lower.length - typed.length) < 3;
    const distance = Math.min(extended ? 1.4 : Infinity, near ? editDistance(typed, lower) : Infinity);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
    }
    above = row;
  }
  return above[b.length];
}

/** A value for a message: in quotes if it is text, and cut if it is long. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'null');
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}
