/** The server writes its sentences for the study file and the command line too. These suit them to the page. */
import { flagOf, IMPORT_OPTIONS } from '../formats/import/options.ts';

/** From the gravest: a result that is not to be relied on, then one that is incomplete. */
const GRAVE = [
  /not fit for coordination|passes through the terrain/,
  /cut off by|not checked|nothing was checked|No ground is free/,
];
/** Cautions that come with most results, whatever the study. */
const ROUTINE =
  /is a surface model|to be confirmed|no authority|climate is a default|is an upper bound|radio astronomy/;

function rank(warning: string): number {
  const grave = GRAVE.findIndex((pattern) => pattern.test(warning));
  return grave >= 0 ? grave : GRAVE.length + Number(ROUTINE.test(warning));
}

/** Each once, the gravest first and the routine last. */
export function byGravity(warnings: string[]): string[] {
  return [...new Set(warnings)].sort((a, b) => rank(a) - rank(b));
}

const LABELS = new Map([
  ['radiusKm', 'Radius'],
  ['servedBy', 'Served by'],
  ['rain.rainHeightM', 'Rain height'],
  ...Object.entries(IMPORT_OPTIONS).map(([name, { label }]): [string, string] => [flagOf(name), label]),
]);

/** Names a field or a flag by its label. Quoted text is the user's own, and is left alone. */
export function withLabels(sentence: string): string {
  return sentence.replace(/"[^"]*"|--[a-z-]+|\w+(\.\w+)?/g, (word) =>
    LABELS.has(word) ? `“${LABELS.get(word)}”` : word,
  );
}
