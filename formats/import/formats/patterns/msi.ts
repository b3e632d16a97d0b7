import { linesOf } from '../../../../study/text/lines.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import { addPattern } from '../../patterns.ts';
import type { Reading } from '../../reading.ts';
import type { Format } from '../../source.ts';
import type { PatternCut } from '../../types.ts';
import { convert, unitNamed } from '../../units.ts';
import { addPair, refuseShortCuts } from './pairs.ts';

const CUT = /^[ \t]*(horizontal|vertical)[ \t]+(\d+)[ \t]*$/im;

/** Planet's format: keywords, then cuts of attenuation. */
export const msi: Format = {
  name: 'MSI',
  recognises: ({ head }) => CUT.test(head),
  read({ text }, reading) {
    const keywords = new Map<string, string>();
    const cuts = new Map<PatternCut, number>();
    let cut: PatternCut | undefined;
    for (const row of linesOf(text)) {
      const start = CUT.exec(row.text);
      const keyword = /^([a-z_]+)\s*(.*)/i.exec(row.text);
      if (start) {
        cut = { name: start[1].toLowerCase(), points: [] };
        cuts.set(cut, Number(start[2]));
      } else if (keyword) keywords.set(keyword[1].toUpperCase(), keyword[2]);
      else if (cut) addPair(cut, row, reading);
    }
    refuseShortCuts(cuts, reading);

    const [frequency, unit] = measureOf(keywords.get('FREQUENCY'));
    const values = [...cuts.keys()].flatMap(({ points }) => points.map(([, value]) => value));
    // Some makers write levels, which are negative, in place of attenuation.
    const negative = values.some((value) => value < -3) && values.every((value) => value <= 0);
    addPattern(
      {
        name: keywords.get('NAME') ?? keywords.get('FILENAME'),
        gainDbi: gainOf(keywords.get('GAIN'), reading),
        frequencyGHz: convert(frequency, unitNamed(unit, 'frequencyUnit') ?? 'MHz', 'frequencyUnit'),
        levels: negative ? 'db' : 'attenuation',
        cuts: [...cuts.keys()],
      },
      reading,
    );
  },
};

function measureOf(text = ''): [value: number, unit: string] {
  const [, digits = '', unit = ''] = /([-+]?[\d.,]*\d)[\s(]*([a-z]*)/i.exec(text.slice(0, 100)) ?? [];
  return [parseDecimal(digits), unit];
}

function gainOf(text: string | undefined, reading: Reading): number | undefined {
  const [gain] = measureOf(text);
  if (Number.isNaN(gain)) return undefined;
  const stated = /dbi/i.test(text ?? '') ? 'dBi' : /dbd/i.test(text ?? '') ? 'dBd' : undefined;
  const unit = reading.choose('gainUnit', stated ?? 'dBd', stated ? 'reason.file' : 'reason.format');
  if (!stated) reading.note('caution', 'format.gain-without-unit', { unit });
  return convert(gain, unit, 'gainUnit');
}
