import { say } from '../../messages/values.ts';
import {
  type Cut,
  type Dimensions,
  dishDimensions,
  efficiencyOffsetDb,
  type Form,
  gainBelowSideLobe,
  mainLobeDbi,
  mainLobeEndDeg,
} from './form.ts';

function firstSideLobeDbi({ dOverLambda }: Dimensions): number {
  return -1 + 15 * Math.log10(dOverLambda);
}

function cut(size: Dimensions): Cut {
  const plateauDbi = firstSideLobeDbi(size);
  const mainEndDeg = mainLobeEndDeg(size, plateauDbi);
  const plateauEndDeg = 15.85 * size.dOverLambda ** -0.6;
  return {
    gainDbi(offAxisDeg: number): number {
      if (offAxisDeg < mainEndDeg) return mainLobeDbi(size, offAxisDeg);
      if (offAxisDeg < plateauEndDeg) return plateauDbi;
      if (offAxisDeg < 10) return 29 - 25 * Math.log10(offAxisDeg);
      if (offAxisDeg < 34.1) return 34 - 30 * Math.log10(offAxisDeg);
      return offAxisDeg >= 80 && offAxisDeg < 120 ? -7 : -12;
    },
    cornersDeg: [mainEndDeg, plateauEndDeg, 10, 34.1, 80, 120],
  };
}

export const RA1631: Form = {
  title: say('pattern.ra1631'),
  dimensions: (known) => dishDimensions(known, efficiencyOffsetDb(1)),
  cut,
  refusal: (size) => gainBelowSideLobe(size, firstSideLobeDbi(size)),
};
