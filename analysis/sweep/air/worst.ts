import { course } from '../../../common/geo.ts';
import { gainTowards } from '../../../radio/antennas/pattern.ts';
import { worstBeam } from '../../../radio/beam.ts';
import { fastDepartureDeg } from '../../../radio/p528/elevation.ts';
import { powerLimitDbm } from '../../../radio/steering.ts';
import type { Pointing, Terminal } from '../../../radio/types.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';
import { airClutterDb } from '../../coupling/air-path.ts';
import { AirSweep } from '../../coupling/air-sweep.ts';
import { profileTo } from '../../coupling/ground-path.ts';
import { groupsOf, type Position } from '../../scene/position.ts';
import { Pair, Spot } from './pair.ts';
import type { Scenario } from './scenario.ts';

/** One position of each group is followed over the terrain first, then the others of the best few groups. */
const GRAIN = { sizeKm: 1.5, aimDeg: 3 };
const REFINED = { groups: 4, positions: 16 };

/** The gain towards a direction, on the worst of some aims or, with none, at the worst pointing. */
type Gain = (direction: Pointing, aims: Pointing[], transmits: boolean) => number;

/** For a transmitter, a limit on its power counts as less gain. */
function gainOf(terminal: Terminal): Gain {
  const beam = worstBeam(terminal);
  const towards = gainTowards(terminal.pattern);
  const powerDbm = terminal.tx?.powerDbm ?? 0;
  return (direction, aims, transmits) => {
    const { azimuthDeg, elevationDeg } = direction;
    if (aims.length === 0) {
      return transmits ? beam.eirpDbm(azimuthDeg, elevationDeg) - powerDbm : beam.gainDbi(azimuthDeg, elevationDeg);
    }
    const cutDb = (aim: Pointing): number => Math.max(0, powerDbm - powerLimitDbm(terminal.steering, aim.azimuthDeg));
    return Math.max(...aims.map((aim) => towards(aim, direction) - (transmits ? cutDb(aim) : 0)));
  };
}

interface Entry {
  position: Position;
  spot: Spot;
  group: number;
}

/** Finds the position of the source that couples best with a station, on exact profiles but with the tables' losses. */
export class WorstSearch {
  private readonly scenario: Scenario;
  private readonly terrain: Terrain;
  private readonly entries: Entry[];
  private readonly ownGain: Gain;
  private readonly otherGain: Gain;
  private readonly pair: Pair;
  private profile: Radial | undefined;
  private sweep: { latitudeDeg: number; sweep: AirSweep } | undefined;

  constructor(scenario: Scenario, terrain: Terrain, positions: Position[], latitudeDeg: number) {
    this.scenario = scenario;
    this.terrain = terrain;
    this.pair = new Pair(scenario, latitudeDeg);
    this.ownGain = gainOf(scenario.own);
    this.otherGain = gainOf(scenario.other);
    const groups = groupsOf(positions, scenario.ownAirborne ? GRAIN : { sizeKm: GRAIN.sizeKm });
    this.entries = groups.flatMap((members, group) => members.map((position) => entryOf(position, group)));
  }

  /** The gains of the source and of the other station, and the clutter, when the path leaves each in a direction. */
  terms(
    caseIndex: number,
    position: Position,
    own: Pointing,
    other: Pointing,
  ): { ownDbi: number; otherDbi: number; clutterDb: number } {
    const { scenario } = this;
    const { direction, frequencyGHz } = scenario.cases[caseIndex];
    return {
      ownDbi: this.ownGain(own, position.aims, direction === 'transmit'),
      otherDbi: this.otherGain(other, [], direction === 'receive'),
      clutterDb:
        (scenario.ownAirborne ? 0 : airClutterDb(scenario.own, frequencyGHz, own.elevationDeg)) +
        (scenario.otherAirborne ? 0 : airClutterDb(scenario.other, frequencyGHz, other.elevationDeg)),
    };
  }

  /** For each case, the best few of the positions within `withinKm` of the station: the best first. */
  find(station: Position, further: Position[], withinKm: number): Position[][] {
    const { pair } = this;
    const here = Spot.of(station);
    const entries = [...this.entries, ...further.map((position, i) => entryOf(position, -1 - i))];
    const seen = entries
      .filter(({ spot }) => spot.distanceKm(here) <= withinKm)
      .map((entry) => {
        pair.join(entry.spot, here);
        return { ...entry, ceilingsDb: pair.cases.map((_, i) => pair.ceilingDb(i)) };
      });
    const couplings = new Map<Position, number[]>();
    return pair.cases.map((_, i) => {
      const tried: { position: Position; group: number; couplingDb: number }[] = [];
      let bestDb = -Infinity;
      const follow = ({ position, group }: Entry): void => {
        if (!couplings.has(position)) couplings.set(position, this.couplingsDb(position, station));
        const couplingDb = (couplings.get(position) as number[])[i];
        bestDb = Math.max(bestDb, couplingDb);
        tried.push({ position, group, couplingDb });
      };
      seen.sort((a, b) => b.ceilingsDb[i] - a.ceilingsDb[i]);
      const counts = new Map<number, number>();
      for (const entry of seen) {
        if (entry.ceilingsDb[i] <= bestDb) break;
        if (!counts.has(entry.group)) follow(entry);
        counts.set(entry.group, (counts.get(entry.group) ?? 0) + 1);
      }
      const byCoupling = (): typeof tried => tried.sort((a, b) => b.couplingDb - a.couplingDb);
      for (const { group } of byCoupling().slice(0, REFINED.groups)) {
        const members = seen.filter((entry) => entry.group === group).slice(1, REFINED.positions);
        for (const entry of members) if (entry.ceilingsDb[i] > bestDb) follow(entry);
      }
      return byCoupling()
        .slice(0, 2)
        .map(({ position }) => position);
    });
  }

  private couplingsDb(position: Position, station: Position): number[] {
    const { pair, scenario } = this;
    const { azimuthDeg, backAzimuthDeg } = course(position, station);
    const path = pair.shielded ? this.overTerrain(position, station) : this.throughAir(position, station);
    const own = { azimuthDeg, elevationDeg: path.ownDeg };
    const other = { azimuthDeg: backAzimuthDeg, elevationDeg: path.otherDeg };
    return scenario.cases.map((_, i) => {
      const { ownDbi, otherDbi, clutterDb } = this.terms(i, position, own, other);
      return ownDbi + otherDbi - clutterDb - path.lossDb(i);
    });
  }

  private overTerrain(position: Position, other: Position): FastPath {
    const { ownAirborne, conditions } = this.scenario;
    const [station, aircraft] = ownAirborne ? [other, position] : [position, other];
    const latitudeDeg = Math.round(station.lat);
    if (this.sweep?.latitudeDeg !== latitudeDeg)
      this.sweep = { latitudeDeg, sweep: new AirSweep(conditions, latitudeDeg) };
    const { sweep } = this.sweep;
    this.profile = profileTo(this.terrain, station, aircraft, this.profile);
    sweep.start(this.profile, station.antennaM);
    sweep.moveTo(this.profile.count - 1, aircraft.antennaM);
    const { stationElevationDeg, aircraftElevationDeg } = sweep;
    return {
      ownDeg: ownAirborne ? aircraftElevationDeg : stationElevationDeg,
      otherDeg: ownAirborne ? stationElevationDeg : aircraftElevationDeg,
      lossDb: (caseIndex) => sweep.lossDb(caseIndex),
    };
  }

  private throughAir(position: Position, other: Position): FastPath {
    const distanceKm = Math.max(course(position, other).distanceKm, 0.001);
    return {
      ownDeg: fastDepartureDeg(position.antennaM, other.antennaM, distanceKm),
      otherDeg: fastDepartureDeg(other.antennaM, position.antennaM, distanceKm),
      lossDb: (caseIndex) => {
        const { fast } = this.pair.cases[caseIndex].bound;
        fast.span(position.antennaM, other.antennaM, distanceKm);
        return fast.smoothDb;
      },
    };
  }
}

interface FastPath {
  ownDeg: number;
  otherDeg: number;
  lossDb(caseIndex: number): number;
}

/** The position itself, with no slack. */
function entryOf(position: Position, group: number): Entry {
  const aims = position.aims.map((aim) => ({ ...aim, slackDeg: 0 }));
  return { position, group, spot: Spot.of({ ...position, slackKm: 0, slackM: 0, aims }) };
}
