import { say } from '../../../../messages/values.ts';
import { linesOf } from '../../../../study/text/lines.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import { addPattern } from '../../patterns.ts';
import type { Format } from '../../source.ts';
import type { PatternCut } from '../../types.ts';

/** Radio Mobile's `.ant`: a level for each degree of azimuth, then perhaps one for each degree from the zenith. */
export const radioMobile: Format = {
  name: say('format.radio-mobile'),
  recognises({ text }) {
    const levels = text.length < 50_000 ? levelsOf(text) : [];
    return (levels.length === 360 || levels.length === 720) && levels.every((level) => level <= 0);
  },
  read({ text }, reading) {
    const levels = levelsOf(text);
    const cut = (name: string, start: number): PatternCut => ({
      name,
      points: levels.slice(start, start + 360).map((level, angle) => [angle, level]),
    });
    addPattern({ levels: 'db', cuts: [cut('horizontal', 0), cut('vertical', 360)] }, reading);
  },
};

function levelsOf(text: string): number[] {
  return [...linesOf(text)].map((row) => parseDecimal(row.text));
}
