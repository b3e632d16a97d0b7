import { say } from '../../messages/values.ts';
import {
  type AntennaSize,
  type Cut,
  type Dimensions,
  dishDimensions,
  efficiencyOffsetDb,
  type Form,
  matchedBeamwidthDeg,
} from './form.ts';

const EFFICIENCY = 0.6;
/** In half beamwidths: where the level side lobes of S.672 and S.1528 end. */
const PLATEAU_END = 6.32;

/** Lacking a beamwidth, that of a practical dish of the gain (our convention). */
function byGain(known: AntennaSize): Dimensions {
  const { gainDbi, dOverLambda } = dishDimensions(known, efficiencyOffsetDb(EFFICIENCY));
  return { gainDbi, dOverLambda, beamwidthDeg: known.beamwidthDeg ?? matchedBeamwidthDeg(gainDbi) };
}

/** S.672 Annex 1. `mainEnd` is its `a`. */
function s672Cut({ gainDbi, beamwidthDeg }: Dimensions, sideLobeDb: number, mainEnd: number): Cut {
  const halfDeg = beamwidthDeg / 2;
  return {
    gainDbi(offAxisDeg: number): number {
      const x = offAxisDeg / halfDeg;
      if (x <= mainEnd) return gainDbi - 3 * x * x;
      if (x <= PLATEAU_END) return gainDbi + sideLobeDb;
      return Math.max(0, gainDbi + sideLobeDb + 20 - 25 * Math.log10(x));
    },
    cornersDeg: [mainEnd * halfDeg, PLATEAU_END * halfDeg],
  };
}

/** S.1528 §1.2, for a circular beam. */
function s1528Cut({ gainDbi, beamwidthDeg }: Dimensions, sideLobeDb: number): Cut {
  const halfDeg = beamwidthDeg / 2;
  return {
    gainDbi(offAxisDeg: number): number {
      const x = offAxisDeg / halfDeg;
      if (x <= 2.58) return gainDbi - 3 * x ** 1.5;
      if (x <= PLATEAU_END) return gainDbi + sideLobeDb;
      if (offAxisDeg <= 90) return Math.max(0, gainDbi + sideLobeDb - 25 * Math.log10(x / PLATEAU_END));
      return Math.max(0, 15 + sideLobeDb + gainDbi / 4);
    },
    cornersDeg: [2.58 * halfDeg, PLATEAU_END * halfDeg, 90],
  };
}

/** S.1528 §1.3. */
function lowOrbitCut({ gainDbi, beamwidthDeg }: Dimensions): Cut {
  return {
    gainDbi(offAxisDeg: number): number {
      const x = (2 * offAxisDeg) / beamwidthDeg;
      return x <= 1.5 ? gainDbi - 3 * x * x : Math.max(5, gainDbi - 6.75 - 25 * Math.log10(x / 1.5));
    },
    cornersDeg: [0.75 * beamwidthDeg],
  };
}

/** RS.1813. `reliefDb` is 0 for the peak form and 7 for the average one. */
function rs1813Cut({ gainDbi, dOverLambda }: Dimensions, reliefDb: number): Cut {
  const efficiency = 10 ** (gainDbi / 10) / (Math.PI * dOverLambda) ** 2;
  const mainEndDeg = (22 / dOverLambda) * Math.sqrt(Math.max(0, 5.5 + 5 * Math.log10(dOverLambda * efficiency ** 2)));
  const sizeDb = 5 * Math.log10(dOverLambda) + reliefDb;
  return {
    gainDbi(offAxisDeg: number): number {
      const mainDbi = gainDbi - 0.0018 * (dOverLambda * offAxisDeg) ** 2;
      if (offAxisDeg <= mainEndDeg) return mainDbi;
      const sideDbi = offAxisDeg <= 69 ? Math.max(mainDbi, 40 - sizeDb - 25 * Math.log10(offAxisDeg)) : -6 - sizeDb;
      return Math.max(sideDbi, -23);
    },
    cornersDeg: [mainEndDeg, 69],
  };
}

function s672(sideLobeDb: number, mainEnd: number): Form {
  return {
    title: say('pattern.satellite', { name: 'S.672', level: sideLobeDb }),
    dimensions: byGain,
    cut: (size) => s672Cut(size, sideLobeDb, mainEnd),
  };
}

function s1528(sideLobeDb: number): Form {
  return {
    title: say('pattern.satellite', { name: 'S.1528', level: sideLobeDb }),
    dimensions: byGain,
    cut: (size) => s1528Cut(size, sideLobeDb),
  };
}

function rs1813(envelope: 'peak' | 'average'): Form {
  return {
    title: say('pattern.rs1813', { envelope }),
    dimensions: (known) => dishDimensions(known, efficiencyOffsetDb(EFFICIENCY)),
    cut: (size) => rs1813Cut(size, envelope === 'peak' ? 0 : 7),
    refusal: ({ dOverLambda }) => (dOverLambda > 2 ? undefined : say('pattern.sensor-too-small')),
  };
}

export const SATELLITE_FORMS = {
  s672: s672(-20, 2.58),
  's672-25': s672(-25, 2.88),
  's672-30': s672(-30, 3.16),
  's1528-15': s1528(-15),
  s1528: s1528(-20),
  's1528-25': s1528(-25),
  's1528-30': s1528(-30),
  's1528-low': { title: say('pattern.s1528-low'), dimensions: byGain, cut: lowOrbitCut },
  rs1813: rs1813('peak'),
  'rs1813-average': rs1813('average'),
} satisfies Record<string, Form>;
