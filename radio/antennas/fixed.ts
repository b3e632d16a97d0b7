import type { Phrase } from '../../messages/values.ts';
import { say } from '../../messages/values.ts';
import {
  type Cut,
  type Dimensions,
  dishDimensions,
  type Form,
  gainBelowSideLobe,
  mainLobeDbi,
  mainLobeEndDeg,
} from './form.ts';

/** What follows the main lobe: the first side lobe's level up to `plateauEndDeg`, a slope to 48°, then `backDbi`. */
interface SideLobes {
  plateauEndDeg: number;
  atOneDegreeDbi: number;
  backDbi: number;
}

function firstSideLobeDbi({ dOverLambda }: Dimensions): number {
  return 2 + 15 * Math.log10(dOverLambda);
}

function f699SideLobes(dOverLambda: number): SideLobes {
  if (dOverLambda > 100) return { plateauEndDeg: 15.85 * dOverLambda ** -0.6, atOneDegreeDbi: 32, backDbi: -10 };
  const sizeDb = 10 * Math.log10(dOverLambda);
  return { plateauEndDeg: 100 / dOverLambda, atOneDegreeDbi: 52 - sizeDb, backDbi: 10 - sizeDb };
}

function f1245SideLobes(dOverLambda: number): SideLobes {
  if (dOverLambda > 100) return { plateauEndDeg: 12.02 * dOverLambda ** -0.6, atOneDegreeDbi: 29, backDbi: -13 };
  const sizeDb = 5 * Math.log10(dOverLambda);
  return { plateauEndDeg: 0, atOneDegreeDbi: 39 - sizeDb, backDbi: -3 - sizeDb };
}

function cut(size: Dimensions, { plateauEndDeg, atOneDegreeDbi, backDbi }: SideLobes): Cut {
  const plateauDbi = firstSideLobeDbi(size);
  const mainEndDeg = mainLobeEndDeg(size, plateauDbi);
  return {
    gainDbi(offAxisDeg: number): number {
      if (offAxisDeg < mainEndDeg) return mainLobeDbi(size, offAxisDeg);
      if (offAxisDeg < plateauEndDeg) return plateauDbi;
      return Math.min(offAxisDeg < 48 ? atOneDegreeDbi - 25 * Math.log10(offAxisDeg) : backDbi, size.gainDbi);
    },
    cornersDeg: [mainEndDeg, plateauEndDeg, 48],
  };
}

function form(title: Phrase, sideLobes: (dOverLambda: number) => SideLobes): Form {
  return {
    title,
    dimensions: (known) => dishDimensions(known, 7.7),
    cut: (size) => cut(size, sideLobes(size.dOverLambda)),
    refusal: (size) => gainBelowSideLobe(size, firstSideLobeDbi(size)),
  };
}

export const FIXED_FORMS = {
  f699: form(say('pattern.f699'), f699SideLobes),
  f1245: form(say('pattern.f1245'), f1245SideLobes),
} satisfies Record<string, Form>;
