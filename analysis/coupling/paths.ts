import { course } from '../../common/geo.ts';
import { round } from '../../common/numbers.ts';
import { P452Sweep } from '../../radio/p452/radial.ts';
import { fastDepartureDeg } from '../../radio/p528/elevation.ts';
import { FastLoss } from '../../radio/p528/fast.ts';
import type { Pointing } from '../../radio/types.ts';
import type { Climate } from '../../study/defaults.ts';
import type { PathView } from '../../study/results/explanation.ts';
import type { Fact } from '../../study/results/result.ts';
import type { Radial, Terrain } from '../../terrain/types.ts';
import { type AirConditions, airCaseOf, airClutterDb, airPath, pathPolarization } from './air-path.ts';
import { AirSweep } from './air-sweep.ts';
import type { End } from './end.ts';
import {
  groundClutterDb,
  groundPath,
  groundPathFacts,
  groundPathView,
  linearPolarization,
  profileTo,
  reversed,
} from './ground-path.ts';

/** The terms that lie between a transmitter's output and a receiver's input, feeders and radomes apart. */
export interface Coupling {
  /** Less any limit on the power in that direction. */
  txGainDbi: number;
  rxGainDbi: number;
  lossDb: number;
  clutterLossDb: number;
  /** The directions in which the path leaves each end. */
  txDirection: Pointing;
  rxDirection: Pointing;
}

export interface PlainCoupling extends Coupling {
  model: 'p452' | 'p528';
  /** What `rlos loss` takes. */
  input: unknown;
  facts: Fact[];
  view(): PathView;
}

export function couplingDb({ txGainDbi, rxGainDbi, lossDb, clutterLossDb }: Coupling): number {
  return txGainDbi + rxGainDbi - lossDb - clutterLossDb;
}

export function frequencyOf({ terminal }: End): number {
  if (!terminal.tx) throw new Error('A path must start at a transmitter.');
  return terminal.tx.frequencyGHz;
}

/** Each table of P.528 takes time and memory, so channels within 50 MHz of one frequency share it. */
export function tabulatedGHz(frequencyGHz: number): number {
  return round(frequencyGHz, 1);
}

export function tabulatedConditions(from: End, to: End, timePercent: number, climate: Climate): AirConditions {
  const frequencyGHz = tabulatedGHz(frequencyOf(from));
  return { frequencyGHz, timePercent, climate, polarization: pathPolarization(from.terminal, to.terminal) };
}

/** A function of a key that remembers its last values. */
export function cached<Value>(most: number): (key: string, make: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, make) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= most) values.clear();
      value = make();
      values.set(key, value);
    }
    return value;
  };
}

/** The paths from any transmitter to any receiver: by P.452 on the ground, and by P.528 where an end is airborne. */
export class Paths {
  private readonly terrain: Terrain;
  private readonly climate: Climate;
  private readonly groundSweeps = cached<P452Sweep>(200);
  private readonly airSweeps = cached<AirSweep>(60);
  private readonly airLosses = cached<FastLoss>(60);
  private profile: Radial | undefined;

  constructor(terrain: Terrain, climate: Climate) {
    this.terrain = terrain;
    this.climate = climate;
  }

  /** For each share of the time. Within 0.01 dB of `plain` on the ground, and from tables in the air. */
  fast(from: End, to: End, timePercents: number[]): Coupling[] {
    if (from.airborne && to.airborne) return timePercents.map((percent) => this.betweenAircraft(from, to, percent));
    const [near, far] = inProfileOrder(from, to);
    const profile = profileTo(this.terrain, near, far, this.profile);
    this.profile = profile;
    if (far.airborne) {
      const cases = timePercents.map((percent) => tabulatedConditions(from, to, percent, this.climate));
      const latitudeDeg = 5 * Math.round(near.lat / 5);
      const key = `${cases[0].frequencyGHz} ${cases[0].polarization} ${timePercents} ${latitudeDeg}`;
      const sweep = this.airSweeps(key, () => new AirSweep(cases, latitudeDeg));
      sweep.start(profile, near.antennaM);
      sweep.moveTo(profile.count - 1, far.antennaM);
      const terms = antennaTerms(from, to, near, sweep.stationElevationDeg, sweep.aircraftElevationDeg);
      return timePercents.map((_, i) => ({ ...terms, lossDb: sweep.lossDb(i) }));
    }
    const frequencyGHz = frequencyOf(from);
    const polarization = linearPolarization(near.terminal);
    const sweep = this.groundSweeps(`${frequencyGHz} ${polarization} ${timePercents}`, () => {
      const cases = timePercents.map((timePercent) => ({ frequencyGHz, timePercent }));
      return new P452Sweep({ climate: this.climate, polarization, cases });
    });
    sweep.start(profile, near.heightM);
    sweep.moveTo(profile.count - 1, far.heightM);
    const terms = antennaTerms(from, to, near, sweep.txElevationDeg, sweep.rxElevationDeg);
    return timePercents.map((_, i) => ({ ...terms, lossDb: sweep.lossDb(i, terms.txGainDbi + terms.rxGainDbi) }));
  }

  /** By the plain form of the model, with its terms. */
  plain(from: End, to: End, timePercent: number): PlainCoupling {
    const { terrain, climate } = this;
    const common = { frequencyGHz: frequencyOf(from), timePercent, climate };
    if (from.airborne || to.airborne) {
      const path = airPath(terrain, from, to, {
        ...common,
        polarization: pathPolarization(from.terminal, to.terminal),
      });
      const { lossDb, input, facts, view, fromDirection, toDirection } = path;
      const terms = antennaTerms(from, to, from, fromDirection.elevationDeg, toDirection.elevationDeg);
      return { ...terms, lossDb, model: 'p528', input, facts, view };
    }
    const [near, far] = inProfileOrder(from, to);
    const profile = profileTo(terrain, near, far);
    const path = groundPath(near === from ? profile : reversed(profile), {
      ...common,
      polarization: linearPolarization(near.terminal),
      txHeightM: from.heightM,
      rxHeightM: to.heightM,
      txGainDbi: (elevationDeg) => antennaTerms(from, to, from, elevationDeg, 0).txGainDbi,
      rxGainDbi: (elevationDeg) => antennaTerms(from, to, from, 0, elevationDeg).rxGainDbi,
    });
    return {
      ...antennaTerms(from, to, from, path.txElevationDeg, path.rxElevationDeg),
      lossDb: path.result.lossDb,
      model: 'p452',
      input: path.input,
      facts: groundPathFacts(path),
      view: () => groundPathView(profile, near.antennaM, far.antennaM, climate.deltaN),
    };
  }

  private betweenAircraft(from: End, to: End, timePercent: number): Coupling {
    const distanceKm = Math.max(course(from, to).distanceKm, 0.001);
    const conditions = tabulatedConditions(from, to, timePercent, this.climate);
    const key = `${conditions.frequencyGHz} ${conditions.polarization} ${timePercent}`;
    const loss = this.airLosses(key, () => new FastLoss(airCaseOf(conditions), 0));
    loss.span(from.antennaM, to.antennaM, distanceKm);
    const fromDeg = fastDepartureDeg(from.antennaM, to.antennaM, distanceKm);
    const toDeg = fastDepartureDeg(to.antennaM, from.antennaM, distanceKm);
    return { ...antennaTerms(from, to, from, fromDeg, toDeg), lossDb: loss.smoothDb };
  }
}

/** A profile starts on the ground, and at the terminal that follows aircraft, so that it has the steps of its zone. */
function inProfileOrder(from: End, to: End): [near: End, far: End] {
  if (from.airborne || to.airborne) return from.airborne ? [to, from] : [from, to];
  return to.terminal.aeronautical && !from.terminal.aeronautical ? [to, from] : [from, to];
}

/** Gains and clutter, from the elevations of the path at `near`, which is either end, and at the other. */
function antennaTerms(from: End, to: End, near: End, nearDeg: number, farDeg: number): Omit<Coupling, 'lossDb'> {
  const { distanceKm, azimuthDeg, backAzimuthDeg } = course(from, to);
  const [txDeg, rxDeg] = near === from ? [nearDeg, farDeg] : [farDeg, nearDeg];
  const frequencyGHz = frequencyOf(from);
  const slantDb = (end: End, elevationDeg: number): number =>
    end.airborne ? 0 : airClutterDb(end.terminal, frequencyGHz, elevationDeg);
  return {
    txGainDbi: from.beam.eirpDbm(azimuthDeg, txDeg) - (from.terminal.tx?.powerDbm ?? 0),
    rxGainDbi: to.beam.gainDbi(backAzimuthDeg, rxDeg),
    clutterLossDb:
      from.airborne || to.airborne
        ? slantDb(from, txDeg) + slantDb(to, rxDeg)
        : groundClutterDb(from.terminal, to.terminal, frequencyGHz, distanceKm),
    txDirection: { azimuthDeg, elevationDeg: txDeg },
    rxDirection: { azimuthDeg: backAzimuthDeg, elevationDeg: rxDeg },
  };
}
