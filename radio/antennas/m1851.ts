import { DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';
import { note } from '../../messages/notes.ts';
import { say } from '../../messages/values.ts';
import { type AntennaSize, type Cut, type Dimensions, dishDimensions, type Form, matchedBeamwidthDeg } from './form.ts';

/** A uniformly lit aperture of Rec. ITU-R M.1851. Levels are in dB relative to the peak. */
interface Aperture {
  /** The pattern's argument is `π · widthFactor · sin φ / beamwidth`. */
  widthFactor: number;
  theoryDb(argument: number): number;
  /** The arguments at which the side lobes above the floor peak. */
  sideLobes: number[];
  /** The peak mask, at an angle given in beamwidths. */
  maskDb(beamwidths: number): number;
  averageBelowPeakDb: number;
  breakDeg(beamwidthDeg: number, average: boolean): number;
  floorDb: number;
}

const LINE: Aperture = {
  widthFactor: 50.8,
  theoryDb: (x) => (x === 0 ? 0 : 20 * Math.log10(Math.abs(Math.sin(x) / x))),
  // The roots of tan x = x.
  sideLobes: Array.from({ length: 10 }, (_, k) => (k + 1.5) * Math.PI - 1 / ((k + 1.5) * Math.PI)),
  maskDb: (beamwidths) => -8.584 * Math.log(2.876 * beamwidths),
  averageBelowPeakDb: 3.72,
  // Where the main lobe falls to −12.16 dB and to −5.75 dB.
  breakDeg: (beamwidthDeg, average) => angleDeg(LINE, average ? 2.482698 : 1.858803, beamwidthDeg),
  floorDb: -30,
};

const CIRCLE: Aperture = {
  widthFactor: 58.2125,
  // Past 22 every lobe is under the floor, and the series would lose its digits.
  theoryDb: (u) => (u > 22 ? -Infinity : 20 * Math.log10(Math.abs(airyField(u)))),
  // The zeros of J2.
  sideLobes: [5.1356, 8.4172, 11.6198, 14.796, 17.9598],
  maskDb: (beamwidths) => -28.9 * Math.log10(beamwidths) - 11.9,
  averageBelowPeakDb: 4,
  breakDeg: (beamwidthDeg, average) => Math.min((average ? 1.051 : 0.8537) * beamwidthDeg, 90),
  floorDb: -35,
};

/** 2 J1(u) / u, by its power series. */
function airyField(u: number): number {
  let sum = 1;
  for (let k = 1, term = 1; Math.abs(term) > 1e-10; k++) {
    term *= (-u * u) / (4 * k * (k + 1));
    sum += term;
  }
  return sum;
}

function angleDeg(aperture: Aperture, argument: number, beamwidthDeg: number): number {
  return Math.asin(Math.min((argument * beamwidthDeg) / (Math.PI * aperture.widthFactor), 1)) * DEG_PER_RAD;
}

type Envelope = 'peak' | 'average' | 'theoretical';

function cut(aperture: Aperture, envelope: Envelope, { gainDbi, beamwidthDeg }: Dimensions): Cut {
  const scale = (Math.PI * aperture.widthFactor) / beamwidthDeg;
  const theoretical = envelope === 'theoretical';
  const breakDeg = theoretical ? 90 : aperture.breakDeg(beamwidthDeg, envelope === 'average');
  const belowPeakDb = envelope === 'average' ? aperture.averageBelowPeakDb : 0;
  const lobesDeg = theoretical ? aperture.sideLobes.map((lobe) => angleDeg(aperture, lobe, beamwidthDeg)) : [];

  function levelDb(offAxisDeg: number): number {
    if (offAxisDeg <= breakDeg) return aperture.theoryDb(scale * Math.sin(offAxisDeg * RAD_PER_DEG));
    return theoretical ? aperture.floorDb : Math.min(aperture.maskDb(offAxisDeg / beamwidthDeg) - belowPeakDb, 0);
  }
  return {
    gainDbi: (offAxisDeg) => gainDbi + Math.max(levelDb(offAxisDeg), aperture.floorDb),
    cornersDeg: [...lobesDeg, breakDeg],
  };
}

function dimensions(known: AntennaSize): Dimensions {
  const dish = dishDimensions(known, 7.7);
  const fittedDeg = known.dOverLambda === undefined ? matchedBeamwidthDeg(dish.gainDbi) : dish.beamwidthDeg;
  return { ...dish, beamwidthDeg: known.beamwidthDeg ?? fittedDeg };
}

function form(aperture: Aperture, envelope: Envelope): Form {
  return {
    title: say('pattern.m1851', { aperture: aperture === LINE ? 'line' : 'circle', envelope }),
    byBeamwidth: true,
    dimensions,
    cut: (size) => cut(aperture, envelope, size),
    caution: envelope === 'theoretical' ? note('caution', 'pattern.has-nulls') : undefined,
  };
}

export const M1851_FORMS = {
  m1851: form(LINE, 'peak'),
  'm1851-average': form(LINE, 'average'),
  'm1851-theoretical': form(LINE, 'theoretical'),
  'm1851-circular': form(CIRCLE, 'peak'),
  'm1851-circular-average': form(CIRCLE, 'average'),
  'm1851-circular-theoretical': form(CIRCLE, 'theoretical'),
  matched: {
    ...form(LINE, 'peak'),
    title: say('pattern.matched'),
    dimensions(known: AntennaSize): Dimensions {
      const stated = dimensions(known);
      return { ...stated, beamwidthDeg: Math.min(stated.beamwidthDeg, matchedBeamwidthDeg(stated.gainDbi)) };
    },
  },
} satisfies Record<string, Form>;
