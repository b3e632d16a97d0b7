import { type Note, note } from '../../../../messages/notes.ts';
import { say } from '../../../../messages/values.ts';
import { linesOf } from '../../../../study/text/lines.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import { addPattern } from '../../patterns.ts';
import type { Format } from '../../source.ts';
import type { PatternCut } from '../../types.ts';
import { convert } from '../../units.ts';
import { addPair, refuseShortCuts } from './pairs.ts';

const KEYWORD = /^([A-Z][A-Z\d]{4,5}) ?:[,;\s]*(.*)/i;
/** The older form has no keywords. A cut begins with its two polarisations and its number of points: `HH 39`. */
const OLD_CUT = /^[ \t]*(EL)?([HV])([HV])[ \t,]+(\d+)[ \t,]*$/im;
const CROSS_POLAR = (count: number): Note => note('info', 'format.cross-polar', { count });

/** NSMA WG16.99.050 and TIA/EIA-804, and the envelopes of microwave dishes in the older NSMA form. */
export const nsma: Format = {
  name: 'NSMA',
  recognises: ({ head }) => /^\s*PATCUT ?:/im.test(head) || OLD_CUT.test(head),
  read({ text }, reading) {
    const keywords = new Map<string, string>();
    const counts = new Map<PatternCut, number>();
    const crossed = new Set<PatternCut>();
    let cut: PatternCut | undefined;
    for (const { text: whole, line } of linesOf(text)) {
      const content = whole.replace(/!.*/, '').trim();
      const old = OLD_CUT.exec(content.toUpperCase());
      const [, word, rest = ''] = KEYWORD.exec(content) ?? [];
      const [keyword, value] = [word?.toUpperCase(), rest.replace(/[,;\s]+$/, '')];
      if (old || keyword === 'PATCUT') {
        cut = { name: old ? old[0].split(/[\s,]/)[0] : value, points: [] };
        counts.set(cut, Number(old?.[4] ?? 0));
        if (old && old[2] !== old[3]) crossed.add(cut);
      } else if (cut && keyword === 'NUPOIN') counts.set(cut, Number(value) || 0);
      else if (cut && keyword === 'POLARI') {
        const [own, other = own] = value.toUpperCase().split(/\s*\/\s*/);
        if (own !== other) crossed.add(cut);
      } else if (keyword) keywords.set(keyword, keywords.get(keyword) ?? value);
      else if (cut && content) addPair(cut, { text: content, line }, reading);
    }
    refuseShortCuts(counts, reading);
    const number = (keyword: string): number => parseDecimal(keywords.get(keyword) ?? '');
    if (counts.size < number('NUMCUT'))
      throw reading.refusal(say('format.missing-cuts', { count: counts.size, stated: number('NUMCUT') }));
    reading.tally(CROSS_POLAR, crossed.size);

    // The unit of the gain, then that of the cuts: DBI/DBR.
    const [gainUnit, levelUnit] = (keywords.get('GUNITS') ?? 'DBI/DBR').toUpperCase().split(/\s*\/\s*/);
    const cuts = [...counts.keys()].filter((one) => !crossed.has(one));
    if (levelUnit === 'DBR' && cuts.some(({ points }) => points.some(([, level]) => level > 0.5))) {
      reading.note('caution', 'format.levels-above-peak');
    }
    const gain = number('MDGAIN');
    addPattern(
      {
        name: [keywords.get('ANTMAN'), keywords.get('MODNUM')].filter(Boolean).join(' '),
        gainDbi: Number.isNaN(gain) ? undefined : convert(gain, gainUnit === 'DBD' ? 'dBd' : 'dBi', 'gainUnit'),
        frequencyGHz: convert(number('PATFRE') || (number('LOWFRQ') + number('HGHFRQ')) / 2, 'MHz', 'frequencyUnit'),
        levels: levelUnit === 'LIN' ? 'field' : 'db',
        cuts,
      },
      reading,
    );
  },
};
