import { say } from '../../../../messages/values.ts';
import { type ElementSet, setOfLines } from '../../../../study/space/sets.ts';
import { nameIn, tleFault } from '../../../../study/space/tle.ts';
import { type Line, linesOf } from '../../../../study/text/lines.ts';
import { quote } from '../../../../study/text/spelling.ts';
import { addSatellites } from '../../satellites.ts';
import type { Format } from '../../source.ts';

/** Loose enough to know a set whose spaces were lost, so that it is refused for that. */
const FIRST_LINE = /^[^\S\n]*1\s+[A-Z]?\d{1,5}([UCS]\s.{0,20}\d\.\d{4}|\s.{0,20}\d\.\d{4}.{0,40}\d{5}[-+]\d)/m;
const NUMBERED = /^[12] +[A-Z]?\d/;
const LONGEST_NAME = 200;

/** Two-line element sets, each perhaps under a line with its name. */
export const tle: Format = {
  name: 'TLE',
  recognises: ({ head, root, json }) => root === undefined && json === undefined && FIRST_LINE.test(head),
  read({ text }, reading) {
    const sets: ElementSet[] = [];
    // A copy from a web page has spaces that do not break.
    const lines = [...linesOf(text.replaceAll('\u00a0', ' '))].filter((line) => !line.text.startsWith('#'));
    const isLine = (which: 1 | 2, line?: Line): boolean => !!line?.text.startsWith(`${which} `);
    let name: string | undefined;
    for (let i = 0; i < lines.length; i++) {
      const [first, second] = [lines[i], lines[i + 1]];
      const isName = !NUMBERED.test(first.text);
      if (isName) {
        if (!second || !NUMBERED.test(second.text))
          reading.badRow(first.line, say('elements.stray-line', { text: quote(first.text) }));
      } else if (isLine(2, first)) reading.badRow(first.line, say('elements.line-missing', { line: 1 }));
      else if (!isLine(2, second)) reading.badRow(first.line, say('elements.line-missing', { line: 2 }));
      else {
        const fault = tleFault([first.text, second.text]);
        if (fault) reading.badRow(lines[i + fault.line].line, fault.cause);
        else sets.push(setOfLines([first.text, second.text], name));
        i++;
      }
      name = isName ? nameIn(first.text)?.slice(0, LONGEST_NAME) : undefined;
    }
    addSatellites(sets, reading);
  },
};
