import { say } from '../../../../messages/values.ts';
import type { Line } from '../../../../study/text/lines.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import { quote } from '../../../../study/text/spelling.ts';
import type { Reading } from '../../reading.ts';
import type { PatternCut } from '../../types.ts';

/** The numbers of a line of a pattern file. A comma is a decimal mark only where something else parts them. */
export function numbersIn(text: string): number[] {
  const line = text.replace(/[,;\s]$/, '');
  const parts = /;|\d\s+[-+.\d]/.test(line) ? line.split(/,?[\s;]+/) : line.split(/,\s*/);
  return parts.filter(Boolean).map(parseDecimal);
}

/** Adds a line of an angle and a level to a cut, or lists it as bad. */
export function addPair(cut: PatternCut, { text, line }: Line, reading: Reading): void {
  const [angle, level = Number.NaN] = numbersIn(text);
  if (Number.isNaN(angle + level)) reading.badRow(line, say('format.not-a-pair', { text: quote(text) }));
  else cut.points.push([angle, level]);
}

/** Part of a cut would pass for the whole, and could hide a side lobe. */
export function refuseShortCuts(stated: Map<PatternCut, number>, reading: Reading): void {
  for (const [{ name, points }, count] of stated) {
    if (points.length + reading.result.badRowCount >= count) continue;
    throw reading.refusal(say('format.short-cut', { name, count: points.length, stated: count }));
  }
}
