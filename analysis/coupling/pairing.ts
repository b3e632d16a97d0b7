import { powerSumDb, ratioOf } from '../../common/decibels.ts';
import type { LatLon } from '../../common/geo.ts';
import { groupBy } from '../../common/lists.ts';
import { greatestBy, leastBy } from '../../common/numbers.ts';
import type { Note } from '../../messages/notes.ts';
import { say } from '../../messages/values.ts';
import type { Criterion, Terminal } from '../../radio/types.ts';
import { type Climate, climateNotes, climateOf, DEFAULTS } from '../../study/defaults.ts';
import type { Equipped } from '../../study/schema/equipment.ts';
import type { Study } from '../../study/schema/study.ts';
import { resolveAgainst } from '../../study/terminal.ts';
import type { Terrain } from '../../terrain/types.ts';
import { PARKED_HEIGHT_M } from '../scene/flight.ts';
import type { FieldPath } from '../scene/platform.ts';
import { faultAt } from '../scene/platform.ts';
import { mastAt, type Position, positionAt } from '../scene/position.ts';
import { type Radio, targetsOf } from '../scene/radio.ts';
import { tuningKey } from '../scene/tuning.ts';
import { airNotes } from './air-path.ts';
import { beamSumDb, type CriterionRequest, criteriaOf, type Terms, termsOf, thresholdDb } from './budget.ts';

/** Where beams differ, each is left at least this share of the criterion. */
const LEAST_SHARE = 0.01;
/** Of beams that differ only in frequency, those this far below the strongest need no sweep of their own. */
const MINOR_BEAM_DB = 10;

export type Direction = 'transmit' | 'receive';

/** One side of a pairing: a radio of the scene, or one that is only tried out. */
export type Side = Pick<Radio, 'terminal' | 'index' | 'beam'> & { aimed?: boolean };

/** One criterion between a radio of the source and one of the other station. */
export interface Case extends Terms {
  /** Of the source. */
  direction: Direction;
  own: Terminal;
  other: Terminal;
  /** The source's radio, whether it has aims, and the other station's radio. */
  radio: number;
  aimed: boolean;
  otherRadio: number;
  /** The transmitter's beam. */
  beam: number;
  /** The place of its criterion among the receiver's. */
  criterion: number;
  /** Where several zones are swept together: which it belongs to. */
  zone?: number;
}

/** A source, and another station that is tried everywhere round it. Plain data, for the workers. */
export interface Pairing {
  /** The first terminal of each. The others have the same mast. */
  own: Terminal;
  other: Terminal;
  /** Of the other station, above sea level. Without it, that station is its `heightM` above the ground. */
  otherAltitudeM?: number;
  /** For each criterion of each receiver, the cases whose powers add. */
  sums: Case[][];
  /** What a map sweeps. Each has its `offsetDb` raised for the other beams, so that no sum fails where all these pass. */
  cases: Case[];
  climate: Climate;
}

export interface PairingOptions {
  directions: Direction[];
  criteriaOf(receiver: Side, direction: Direction): Criterion[];
  /** Leaves out the pairs of radios for which it is false. */
  counts?(own: Side, other: Side): boolean;
  climate: Climate;
  otherAltitudeM?: number;
}

export function directionsOf(asked: Direction | 'both' = DEFAULTS.zone.direction): Direction[] {
  return asked === 'both' ? ['transmit', 'receive'] : [asked];
}

export function sidesOf(radios: Radio[]): Side[] {
  return radios.map((radio) => {
    const { terminal, index, beam } = radio;
    return { terminal, index, beam, aimed: targetsOf(radio).length > 0 };
  });
}

/** A station that is not in the scene, with its tunings. It has one of them at a time. */
export function visitorSides(terminals: Terminal[], airborne = false): Side[] {
  const distinct = new Map(terminals.map((terminal) => [tuningKey(terminal), terminal]));
  return [...distinct.values()].map((terminal, index) => ({
    terminal: airborne ? { ...terminal, airborne } : terminal,
    index,
    beam: 0,
  }));
}

export function pairUp(own: Side[], other: Side[], options: PairingOptions): Pairing {
  const { directions, counts = () => true, climate, otherAltitudeM } = options;
  const sums = directions.flatMap((direction) => {
    const sends = direction === 'transmit';
    return (sends ? other : own).flatMap((receiver) => {
      const transmitters = (sends ? own : other).filter(
        (side) => side.terminal.tx && (sends ? counts(side, receiver) : counts(receiver, side)),
      );
      return (transmitters.length > 0 ? options.criteriaOf(receiver, direction) : []).map((criterion, i) =>
        transmitters.map((transmitter): Case => {
          const [ours, theirs] = sends ? [transmitter, receiver] : [receiver, transmitter];
          return {
            ...termsOf(transmitter.terminal, receiver.terminal, criterion),
            ...{ direction, own: ours.terminal, other: theirs.terminal, radio: ours.index, aimed: ours.aimed ?? false },
            otherRadio: theirs.index,
            beam: transmitter.beam,
            criterion: i,
          };
        }),
      );
    });
  });
  const alike = groupBy(sums.flatMap(withShares), (each) => `${couplingKey(each)} ${each.criterion}`);
  const cases = Array.from(alike.values(), (some) => leastBy(some, thresholdDb));
  return { own: own[0].terminal, other: other[0].terminal, otherAltitudeM, sums, cases, climate };
}

type UnknownRequest = CriterionRequest & {
  direction?: Direction | 'both';
  against?: Equipped & { altitudeM?: number };
};

/**
 * A source against an unknown station, which takes the worst channel within its own band for each of the source's.
 * It has no cases if the two cannot meet in that direction. `againstPath` is where the station stands in the study.
 */
export function tryUnknown(study: Study, own: Side[], request: UnknownRequest, againstPath: FieldPath): Pairing {
  const against = request.against ?? { type: DEFAULTS.zone.against };
  const tunings = own.map(({ terminal }) => resolveAgainst(study, against, terminal, againstPath));
  const otherAltitudeM = request.against?.altitudeM;
  return pairUp(own, visitorSides(tunings, otherAltitudeM !== undefined), {
    directions: directionsOf(request.direction),
    criteriaOf: ({ terminal }) => criteriaOf(terminal, request),
    climate: climateOf(study),
    otherAltitudeM,
  });
}

/** The same for an analysis at `path`, which is refused if they cannot meet. */
export function pairWithUnknown(study: Study, own: Side[], request: UnknownRequest, path: FieldPath): Pairing {
  const pairing = tryUnknown(study, own, request, [...path, 'against']);
  if (pairing.cases.length > 0) return pairing;
  const asked = request.direction ?? DEFAULTS.zone.direction;
  const [from, to] = asked === 'receive' ? [pairing.other, pairing.own] : [pairing.own, pairing.other];
  const cause = say(from.tx ? 'pairing.does-not-receive' : 'pairing.does-not-transmit', {
    type: (from.tx ? to : from).typeName,
  });
  throw faultAt([...path, 'direction'], cause);
}

/** What the gains and the clutter of a case depend on. */
function antennasKey({ own, other, aimed, radio, direction }: Case): string {
  const antennas = [own, other].map(
    ({ heightM, pattern, steering, polarization, clutterPercent, clutterHeightM, aeronautical, tx }) => {
      const limitedDbm = steering.limits.length > 0 ? tx?.powerDbm : undefined;
      return [heightM, pattern, steering, polarization, clutterPercent, clutterHeightM, aeronautical, limitedDbm];
    },
  );
  return JSON.stringify([direction, aimed && radio, antennas]);
}

/** What the coupling of a case depends on. Power, masks, noise and criteria are not among it. */
export function couplingKey(each: Case): string {
  return `${antennasKey(each)} ${each.frequencyGHz} ${each.timePercent}`;
}

/**
 * Turns a sum into cases that can be judged one by one. Beams with like antennas rise and fall together, so their powers
 * add outright. Unlike ones each get a share of the criterion, in proportion to their strength.
 */
function withShares(sum: Case[]): Case[] {
  if (sum.every(({ beam }) => beam === sum[0].beam)) return sum;
  const groups = [...groupBy(sum, antennasKey).values()].map((cases) => {
    const offsetDb = beamSumDb(cases, (each) => each.offsetDb);
    return { cases, offsetDb, peakDb: offsetDb + cases[0].own.pattern.gainDbi + cases[0].other.pattern.gainDbi };
  });
  const wholeDb = powerSumDb(groups.map(({ peakDb }) => peakDb));
  const weights = groups.map(({ peakDb }) => Math.max(ratioOf(peakDb - wholeDb), LEAST_SHARE));
  const whole = weights.reduce((total, weight) => total + weight);
  return groups.flatMap(({ cases, offsetDb }, i) => {
    const strongestDb = Math.max(...cases.map((each) => each.offsetDb));
    return cases
      .filter((each) => each.offsetDb > strongestDb - MINOR_BEAM_DB)
      .map((each) => ({ ...each, offsetDb: offsetDb - 10 * Math.log10(weights[i] / whole) }));
  });
}

/** The same pairing with every criterion moved by `byDb`. */
export function withCriteria(pairing: Pairing, byDb: number): Pairing {
  const moved = (each: Case): Case => ({ ...each, criterionDb: each.criterionDb + byDb });
  return { ...pairing, cases: pairing.cases.map(moved), sums: pairing.sums.map((sum) => sum.map(moved)) };
}

/** Paths are reciprocal: the same pairing, seen from the other station. */
export function swapped(pairing: Pairing): Pairing {
  const turned = (each: Case): Case => ({
    ...each,
    ...{ own: each.other, other: each.own, radio: each.otherRadio, otherRadio: each.radio, aimed: false },
    direction: each.direction === 'transmit' ? 'receive' : 'transmit',
  });
  const { own, other, cases, sums, climate } = pairing;
  return { own: other, other: own, cases: cases.map(turned), sums: sums.map((sum) => sum.map(turned)), climate };
}

/** Whether an end is airborne. */
export function flies({ own, other }: Pairing): boolean {
  return own.airborne || other.airborne;
}

/** The other station's antenna above sea level, where the ground has this height. An aircraft is lifted out of it. */
export function otherAntennaM(
  { other, otherAltitudeM }: Pick<Pairing, 'other' | 'otherAltitudeM'>,
  groundM: number,
): number {
  return otherAltitudeM === undefined ? groundM + other.heightM : Math.max(otherAltitudeM, groundM + PARKED_HEIGHT_M);
}

/** The other station at a place. */
export function otherAt(pairing: Pick<Pairing, 'other' | 'otherAltitudeM'>, terrain: Terrain, place: LatLon): Position {
  if (pairing.otherAltitudeM === undefined) return mastAt(terrain, place, pairing.other.heightM);
  const groundM = terrain.heightM(place.lat, place.lon);
  return positionAt(place, groundM, otherAntennaM(pairing, groundM));
}

/** The criteria of a pairing, as a result's parameters give them. */
export function criteriaParameters({ sums }: Pairing): (Terms & { direction: Direction })[] {
  return sums.map((sum) => {
    const { direction, frequencyGHz, timePercent, criterionDb, powerDbm, fixedLossDb, fdrDb, noiseDbm, offsetDb } =
      greatestBy(sum, (each) => each.offsetDb);
    return { direction, frequencyGHz, timePercent, criterionDb, powerDbm, fixedLossDb, fdrDb, noiseDbm, offsetDb };
  });
}

/** What a result must say of the models on the paths of a pairing. */
export function pathNotes(study: Study, pairing: Pairing): Note[] {
  const { own, other, cases } = pairing;
  return [
    ...(flies(pairing) ? cases.flatMap(({ timePercent }) => airNotes(timePercent)) : []),
    ...(own.airborne && other.airborne ? [] : climateNotes(study)),
  ];
}
