import type { Note } from '../../messages/notes.ts';
import type { Phrase } from '../../messages/values.ts';
import { quantity, say } from '../../messages/values.ts';
/** An axially symmetric pattern. */
export interface Cut {
  gainDbi(offAxisDeg: number): number;
  /** The angles of every step and local peak: between two of them the gain is greatest at an end. */
  cornersDeg: number[];
}

/** What is known of an antenna's size. A form takes the first of these that it can use. */
export interface AntennaSize {
  gainDbi?: number;
  beamwidthDeg?: number;
  /** Diameter over wavelength. */
  dOverLambda?: number;
}

export type Dimensions = Required<AntennaSize>;

/** One kind of reference pattern. */
export interface Form {
  title: Phrase;
  /** The shape is set by the beamwidth, not by the diameter, so a type's tabulated beamwidth applies. */
  byBeamwidth?: boolean;
  /** Fills in the figures that are not known from those that are. */
  dimensions(known: AntennaSize): Dimensions;
  cut(dimensions: Dimensions): Cut;
  /** Why these dimensions cannot be used, if they cannot. */
  refusal?(dimensions: Dimensions): Phrase | undefined;
  /** What a result on this pattern must say. */
  caution?: Note;
}

/** The beamwidth of a practical dish of a given gain (F.699). */
export function matchedBeamwidthDeg(gainDbi: number): number {
  return Math.min(10 ** ((44.5 - gainDbi) / 20), 360);
}

/** The gain of a lossless, uniformly lit circular aperture: no antenna of that beamwidth has more. */
export function apertureLimitDbi(beamwidthDeg: number): number {
  return 20 * Math.log10((Math.PI * 58.2125) / beamwidthDeg);
}

/** Sizes a dish whose gain is `20 lg(D/λ) + gainOffsetDb`, and whose beamwidth is `70 λ/D` (F.699). */
export function dishDimensions(known: AntennaSize, gainOffsetDb: number): Dimensions {
  const { gainDbi, beamwidthDeg } = known;
  if (known.dOverLambda === undefined && beamwidthDeg !== undefined) {
    return { gainDbi: gainDbi ?? 44.5 - 20 * Math.log10(beamwidthDeg), beamwidthDeg, dOverLambda: 70 / beamwidthDeg };
  }
  const dOverLambda = known.dOverLambda ?? 10 ** (((gainDbi ?? 0) - gainOffsetDb) / 20);
  return {
    gainDbi: gainDbi ?? 20 * Math.log10(dOverLambda) + gainOffsetDb,
    beamwidthDeg: Math.min(70 / dOverLambda, 360),
    dOverLambda,
  };
}

/** The `gainOffsetDb` of a dish with an aperture efficiency. */
export function efficiencyOffsetDb(efficiency: number): number {
  return 10 * Math.log10(efficiency * Math.PI ** 2);
}

/** The main lobe that F.699, F.1245 and RA.1631 share. */
export function mainLobeDbi({ gainDbi, dOverLambda }: Dimensions, offAxisDeg: number): number {
  return gainDbi - 0.0025 * (dOverLambda * offAxisDeg) ** 2;
}

/** The angle at which that lobe falls to the first side lobe. */
export function mainLobeEndDeg({ gainDbi, dOverLambda }: Dimensions, sideLobeDbi: number): number {
  return (20 / dOverLambda) * Math.sqrt(gainDbi - sideLobeDbi);
}

export function gainBelowSideLobe({ gainDbi }: Dimensions, sideLobeDbi: number): Phrase | undefined {
  if (gainDbi > sideLobeDbi) return undefined;
  return say('pattern.gain-below-side-lobe', {
    gain: quantity(gainDbi, 'dBi', 1),
    sideLobe: quantity(sideLobeDbi, 'dBi', 1),
  });
}
