import { degrees, say } from '../../../../messages/values.ts';
import { linesOf } from '../../../../study/text/lines.ts';
import { addPattern } from '../../patterns.ts';
import type { Format } from '../../source.ts';
import type { PatternCut } from '../../types.ts';
import { addPair, numbersIn } from './pairs.ts';

/** SPLAT!'s `.az` begins with a rotation and its `.el` with a tilt and a bearing. Then come ratios of field strength. */
export const splat: Format = {
  name: say('format.splat'),
  recognises({ head }) {
    const [first, ...rest] = [...linesOf(head)].slice(0, 20).map(({ text }) => numbersIn(text));
    if (
      rest.length < 10 ||
      first.some(Number.isNaN) ||
      !rest.every((pair) => pair.length === 2 && pair[1] >= 0 && pair[1] <= 1)
    )
      return false;
    return first.length === 1 ? rest[0][0] === 0 : first.length === 2 && rest[0][0] === -10 && first[0] > -10;
  },
  read({ text }, reading) {
    const [first, ...rest] = linesOf(text);
    const mounting = numbersIn(first.text);
    const cut: PatternCut = { name: mounting.length === 1 ? 'azimuth' : 'elevation', points: [] };
    for (const row of rest) addPair(cut, row, reading);
    if (mounting[0] !== 0) reading.note('caution', 'format.splat-turn', { angle: degrees(mounting[0]) });
    addPattern({ levels: 'field', cuts: [cut] }, reading);
  },
};
