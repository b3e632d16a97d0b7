import type { Phrase } from '../../messages/values.ts';
import { say } from '../../messages/values.ts';
import { type Cut, type Dimensions, dishDimensions, efficiencyOffsetDb, type Form, mainLobeDbi } from './form.ts';

function s465Dbi(offAxisDeg: number): number {
  return offAxisDeg < 48 ? 32 - 25 * Math.log10(offAxisDeg) : -10;
}

function s580Dbi(offAxisDeg: number): number {
  if (offAxisDeg <= 20) return 29 - 25 * Math.log10(offAxisDeg);
  return offAxisDeg <= 26.3 ? -3.5 : s465Dbi(offAxisDeg);
}

/** S.465 and S.580 give only an envelope from a least angle on. The main lobe inside it is our convention. */
function envelopeCut(size: Dimensions, envelopeDbi: (offAxisDeg: number) => number): Cut {
  const { gainDbi, dOverLambda } = size;
  const startDeg = dOverLambda >= 50 ? Math.max(1, 100 / dOverLambda) : Math.max(2, 114 * dOverLambda ** -1.09);
  return {
    gainDbi(offAxisDeg: number): number {
      if (offAxisDeg >= startDeg) return Math.min(gainDbi, envelopeDbi(offAxisDeg));
      return Math.min(gainDbi, Math.max(mainLobeDbi(size, offAxisDeg), envelopeDbi(startDeg)));
    },
    cornersDeg: [startDeg, 20, 26.3, 48],
  };
}

/** `reliefDb` is 0 for a single interferer and 3 for many. */
function sa509Cut({ gainDbi, dOverLambda }: Dimensions, reliefDb: number): Cut {
  const halfBeamDeg = (20 * Math.sqrt(3)) / dOverLambda;
  const mainEndDeg = halfBeamDeg * Math.sqrt((17 + reliefDb) / 3);
  const plateauEndDeg = 10 ** ((49 - gainDbi) / 25);
  return {
    gainDbi(offAxisDeg: number): number {
      if (offAxisDeg < mainEndDeg) return gainDbi - 3 * (offAxisDeg / halfBeamDeg) ** 2;
      if (offAxisDeg < plateauEndDeg) return gainDbi - 17 - reliefDb;
      if (offAxisDeg < 48) return 32 - reliefDb - 25 * Math.log10(offAxisDeg);
      return (offAxisDeg >= 80 && offAxisDeg < 120 ? -5 : -10) - reliefDb;
    },
    cornersDeg: [mainEndDeg, plateauEndDeg, 48, 80, 120],
  };
}

function tooSmall({ dOverLambda }: Dimensions, least: number, name: string): Phrase | undefined {
  if (dOverLambda >= least) return undefined;
  return say('pattern.dish-too-small', { name, least, wavelengths: Math.round(dOverLambda) });
}

function sa509(title: Phrase, reliefDb: number): Form {
  return {
    title,
    dimensions: (known) => dishDimensions(known, efficiencyOffsetDb(0.6)),
    cut: (size) => sa509Cut(size, reliefDb),
    refusal: (size) => tooSmall(size, 100, 'SA.509'),
  };
}

export const EARTH_STATION_FORMS = {
  s465: {
    title: say('pattern.s465'),
    dimensions: (known) => dishDimensions(known, efficiencyOffsetDb(0.65)),
    cut: (size) => envelopeCut(size, s465Dbi),
  },
  s580: {
    title: say('pattern.s580'),
    dimensions: (known) => dishDimensions(known, efficiencyOffsetDb(0.65)),
    cut: (size) => envelopeCut(size, s580Dbi),
    refusal: (size) => tooSmall(size, 50, 'S.580'),
  },
  sa509: sa509(say('pattern.sa509'), 0),
  'sa509-multiple': sa509(say('pattern.sa509-multiple'), 3),
} satisfies Record<string, Form>;
