import { cached } from '../../common/cached.ts';
import { course } from '../../common/geo.ts';
import type { Value } from '../../messages/values.ts';
import { say } from '../../messages/values.ts';
import { type AirConditions, airClutterDb, airConditions, tabulated } from '../../radio/air/conditions.ts';
import { AirSweep } from '../../radio/air/sweep.ts';
import { groundPath, linearPolarization } from '../../radio/p452/path.ts';
import { P452Sweep } from '../../radio/p452/radial.ts';
import { freeSpaceDb } from '../../radio/p528/constants.ts';
import { fastDepartureDeg } from '../../radio/p528/elevation.ts';
import { gasDbPerKm } from '../../radio/p676.ts';
import { groundClutterDb } from '../../radio/p2108.ts';
import { joiningRay } from '../../radio/slant/absorption.ts';
import { straightKm } from '../../radio/slant/chord.ts';
import type { Pointing } from '../../radio/types.ts';
import type { Climate } from '../../study/defaults.ts';
import type { PathView } from '../../study/results/explanation.ts';
import type { Fact } from '../../study/results/result.ts';
import { profileTo, reversed } from '../../terrain/profile.ts';
import type { Radial, Terrain } from '../../terrain/types.ts';
import { terrainHorizonDeg } from '../scene/beam.ts';
import { directionTo, type Position } from '../scene/position.ts';
import type { Radio } from '../scene/radio.ts';
import { airPath } from './air-path.ts';
import { airBoundFor, frequencyOf, isAloft, mostCouplingDb } from './bound.ts';
import { budgetGainDbi, type Coupling, couplingDb } from './budget.ts';
import { End, type Ends } from './end.ts';
import { decibels, figure } from './facts.ts';
import { groundPathFacts, groundPathView } from './ground-path.ts';
import { startsAtTransmitter } from './profile-order.ts';

/** `terrain` is P.452 on the ground and P.528 where an end is airborne. In free space not even the Earth is in the way. */
export type PathModel = 'terrain' | 'free-space' | 'free-space-gas';

export interface PathCoupling extends Coupling {
  /** The directions in which the path leaves each end. */
  txDirection: Pointing;
  rxDirection: Pointing;
}

export interface PlainCoupling extends PathCoupling {
  model: string;
  /** What `rlos loss` takes. */
  input?: unknown;
  facts: Fact<Value>[];
  view?(): PathView;
}

/** The path from any transmitter to any receiver. This is where the model is chosen. */
export class Paths {
  readonly terrain: Terrain;
  private readonly climate: Climate;
  private readonly model: PathModel;
  private readonly groundSweeps = cached<P452Sweep>(5000);
  private readonly airSweeps = cached<AirSweep>(60);
  private readonly surfaceGas = cached<number>(60);
  private readonly ends = new WeakMap<Position, End[]>();
  private readonly horizons: WeakMap<Position, Float64Array> | undefined;
  private profile: Radial | undefined;

  /** Without `horizons` no terrain limits a beam, which can only raise a coupling. */
  constructor(terrain: Terrain, climate: Climate, model: PathModel = 'terrain', horizons = true) {
    this.horizons = horizons ? new WeakMap() : undefined;
    this.terrain = terrain;
    this.climate = climate;
    this.model = model;
  }

  endOf({ terminal, index }: Pick<Radio, 'terminal' | 'index'>, position: Position): End {
    const ends = this.ends.get(position) ?? [];
    let end = ends.find((known) => known.terminal === terminal && known.radio === index);
    if (end) return end;
    end = new End(terminal, index, position, this.horizons && (() => this.horizonAt(position)));
    this.ends.set(position, [...ends, end]);
    return end;
  }

  horizonAt(position: Position): Float64Array {
    const horizonDeg = this.horizons?.get(position) ?? terrainHorizonDeg(this.terrain, position, this.climate.deltaN);
    this.horizons?.set(position, horizonDeg);
    return horizonDeg;
  }

  /** For each share of the time, a coupling that no terrain exceeds. */
  mostDb(ends: Ends, timePercents: number[]): number[] {
    return this.model === 'terrain'
      ? mostCouplingDb(ends, timePercents, this.climate)
      : this.fast(ends, timePercents).map(couplingDb);
  }

  /** For each share of the time. Within 0.01 dB of `plain` on the ground, and from tables in the air. */
  fast(ends: Ends, timePercents: number[]): PathCoupling[] {
    if (this.model !== 'terrain') return timePercents.map(() => this.inFreeSpace(ends));
    const [from, to] = ends;
    const [near, far] = inProfileOrder(ends);
    const frequencyGHz = frequencyOf(from);
    const { climate } = this;
    const conditionsOf = (timePercent: number): AirConditions =>
      tabulated(airConditions(from.terminal, to.terminal, { frequencyGHz, timePercent }, climate));
    if (near.terminal.airborne) {
      const [nearM, farM] = [near.position.antennaM, far.position.antennaM];
      const distanceKm = Math.max(course(near.position, far.position).distanceKm, 0.001);
      const terms = antennaTerms(
        ends,
        near,
        fastDepartureDeg(nearM, farM, distanceKm),
        fastDepartureDeg(farM, nearM, distanceKm),
      );
      return timePercents.map((timePercent) => {
        const { fast } = airBoundFor(conditionsOf(timePercent), 0);
        fast.span(nearM, farM, distanceKm);
        return { ...terms, lossDb: fast.smoothDb };
      });
    }

    const profile = profileTo(this.terrain, near.position, far.position, this.profile);
    this.profile = profile;
    if (far.terminal.airborne) {
      const cases = timePercents.map(conditionsOf);
      const latitudeDeg = 5 * Math.round(near.position.lat / 5);
      const key = `${cases[0].frequencyGHz} ${cases[0].polarization} ${timePercents} ${latitudeDeg}`;
      const sweep = this.airSweeps(key, () => new AirSweep(cases, latitudeDeg));
      sweep.start(profile, near.position.antennaM);
      sweep.moveTo(profile.count - 1, far.position.antennaM);
      const terms = antennaTerms(ends, near, sweep.stationElevationDeg, sweep.aircraftElevationDeg);
      return timePercents.map((_, i) => ({ ...terms, lossDb: sweep.lossDb(i) }));
    }
    const polarization = linearPolarization(near.terminal);
    const sweep = this.groundSweeps(`${frequencyGHz} ${polarization} ${timePercents}`, () => {
      const cases = timePercents.map((timePercent) => ({ frequencyGHz, timePercent }));
      return new P452Sweep({ climate, polarization, cases });
    });
    sweep.start(profile, near.position.heightM);
    sweep.moveTo(profile.count - 1, far.position.heightM);
    const terms = antennaTerms(ends, near, sweep.txElevationDeg, sweep.rxElevationDeg);
    return timePercents.map((_, i) => ({ ...terms, lossDb: sweep.lossDb(i, terms.txGainDbi + terms.rxGainDbi) }));
  }

  /** The coupling of `fast`, or any higher one that is still no more than `toBeatDb`. A horizon costs fifty paths. */
  fastDb(ends: Ends, timePercent: number, toBeatDb: number): number {
    const [from, to] = ends;
    if (toBeatDb > -Infinity && (from.unlimited !== from || to.unlimited !== to)) {
      const unlimitedDb = couplingDb(this.fast([from.unlimited, to.unlimited], [timePercent])[0]);
      if (unlimitedDb <= toBeatDb) return unlimitedDb;
    }
    return couplingDb(this.fast(ends, [timePercent])[0]);
  }

  /** The path that a verdict rests on. The tables of P.528 are for searching only. */
  settled(ends: Ends, timePercent: number): PathCoupling {
    return isAloft(ends) ? this.plain(ends, timePercent) : this.fast(ends, [timePercent])[0];
  }

  /** By the plain form of the model, with its terms. */
  plain(ends: Ends, timePercent: number): PlainCoupling {
    if (this.model !== 'terrain') return this.inFreeSpace(ends);
    const { terrain, climate } = this;
    const [from, to] = ends;
    const which = { frequencyGHz: frequencyOf(from), timePercent };
    if (isAloft(ends)) {
      const [start, finish] = ends.map(({ position, terminal }) => ({ ...position, airborne: terminal.airborne }));
      const path = airPath(terrain, start, finish, airConditions(from.terminal, to.terminal, which, climate));
      const { lossDb, input, facts, view, fromDirection, toDirection } = path;
      const terms = antennaTerms(ends, from, fromDirection.elevationDeg, toDirection.elevationDeg);
      return { ...terms, lossDb, model: 'p528', input, facts, view };
    }
    const [near, far] = inProfileOrder(ends);
    const profile = profileTo(terrain, near.position, far.position);
    const path = groundPath(near === from ? profile : reversed(profile), {
      ...which,
      climate,
      polarization: linearPolarization(near.terminal),
      txHeightM: from.position.heightM,
      rxHeightM: to.position.heightM,
      txGainDbi: (elevationDeg) => antennaTerms(ends, from, elevationDeg, 0).txGainDbi,
      rxGainDbi: (elevationDeg) => antennaTerms(ends, from, 0, elevationDeg).rxGainDbi,
    });
    return {
      ...antennaTerms(ends, from, path.txElevationDeg, path.rxElevationDeg),
      lossDb: path.result.lossDb,
      model: 'p452',
      input: path.input,
      facts: groundPathFacts(path),
      view: () => groundPathView(profile, near.position.antennaM, far.position.antennaM, climate.deltaN),
    };
  }

  private inFreeSpace(ends: Ends): PlainCoupling {
    const { model, climate } = this;
    const [from, to] = ends.map(({ position }) => position);
    const [frequencyGHz, aloft] = [frequencyOf(ends[0]), isAloft(ends)];
    const { distanceKm } = course(from, to);
    const lengthKm = Math.max(straightKm(from.antennaM, to.antennaM, distanceKm), 0.001);
    const spreadDb = freeSpaceDb(1000 * frequencyGHz, lengthKm);
    const facts = [
      figure(say('fact.length'), distanceKm, 3, 'km'),
      decibels(say('fact.free-space'), spreadDb, 'dB', 'P.525'),
    ];
    let gasDb = 0;
    if (model === 'free-space-gas') {
      const { pressureHpa, temperatureC, waterVapourGm3 } = climate;
      gasDb = aloft
        ? joiningRay({ frequencyGHz, waterVapourGm3 }, from.antennaM, to.antennaM, distanceKm).gasDb
        : lengthKm *
          this.surfaceGas(`${frequencyGHz}`, () =>
            gasDbPerKm(frequencyGHz, pressureHpa, temperatureC + 273.15, waterVapourGm3),
          );
      facts.push(decibels(say('fact.gases'), gasDb, 'dB', 'P.676'));
    }
    const [fromDeg, toDeg] = [
      directionTo(from, to, aloft, climate.deltaN),
      directionTo(to, from, aloft, climate.deltaN),
    ].map((way) => way.elevationDeg);
    const terms = antennaTerms([ends[0].unlimited, ends[1].unlimited], ends[0].unlimited, fromDeg, toDeg);
    return { ...terms, clutterLossDb: 0, lossDb: spreadDb + gasDb, model, facts };
  }
}

function inProfileOrder([from, to]: Ends): [near: End, far: End] {
  return startsAtTransmitter(from.terminal, to.terminal) ? [from, to] : [to, from];
}

/** Gains and clutter, from the elevations of the path at `near`, which is either end, and at the other. */
function antennaTerms(ends: Ends, near: End, nearDeg: number, farDeg: number): Omit<PathCoupling, 'lossDb'> {
  const [from, to] = ends;
  const { distanceKm, azimuthDeg, backAzimuthDeg } = course(from.position, to.position);
  const [txDeg, rxDeg] = near === from ? [nearDeg, farDeg] : [farDeg, nearDeg];
  const frequencyGHz = frequencyOf(from);
  return {
    txGainDbi: budgetGainDbi(from.beam, from.terminal.tx?.powerDbm, azimuthDeg, txDeg),
    rxGainDbi: budgetGainDbi(to.beam, undefined, backAzimuthDeg, rxDeg),
    clutterLossDb: isAloft(ends)
      ? airClutterDb(from.clutterPercent, frequencyGHz, txDeg) + airClutterDb(to.clutterPercent, frequencyGHz, rxDeg)
      : groundClutterDb(from.clutterPercent, to.clutterPercent, frequencyGHz, distanceKm),
    txDirection: { azimuthDeg, elevationDeg: txDeg },
    rxDirection: { azimuthDeg: backAzimuthDeg, elevationDeg: rxDeg },
  };
}
