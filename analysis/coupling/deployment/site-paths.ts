/** The paths from the stations of a deployment to one victim, without the gain of either. */
import { cached } from '../../../common/cached.ts';
import { EARTH_RADIUS_KM } from '../../../common/earth.ts';
import { arcKm, type Vector } from '../../../common/ellipsoid.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../../common/numbers.ts';
import type { AirBound } from '../../../radio/air/bound.ts';
import { airClutterDb, airConditions, tabulated } from '../../../radio/air/conditions.ts';
import { FORMS } from '../../../radio/antennas/pattern.ts';
import { focusingDbPerDecade } from '../../../radio/p452/plain/line-of-sight.ts';
import { freeSpaceDb } from '../../../radio/p528/constants.ts';
import { fastDepartureDeg, fastElevationDeg } from '../../../radio/p528/elevation.ts';
import { modelHeightM } from '../../../radio/p528/shielded.ts';
import { blendLowDb, lowAircraftWeight } from '../../../radio/p528/shielding.ts';
import { clutterPercentOf } from '../../../radio/p2108.ts';
import { gasTable } from '../../../radio/slant/absorption.ts';
import { dot, lengthOf, minus, plus, scaled, type Vantage, vantageAt, wayOf } from '../../../radio/space/frames.ts';
import type { Pointing, Terminal, Transmitter } from '../../../radio/types.ts';
import type { Population } from '../../scene/deployment/population.ts';
import type { Pose } from '../../scene/motion/pose.ts';
import type { PartyRadio } from '../../scene/parties.ts';
import { directionTo, type Position } from '../../scene/position.ts';
import { type Ridge, Skyline } from '../../scene/skyline.ts';
import { airBoundFor, lowestLatitudeDeg } from '../bound.ts';
import { End } from '../end.ts';
import type { Meetings } from '../meeting.ts';
import { spacePath } from '../space-path.ts';
import { levelAt } from '../weather.ts';

/** Where a station of a deployment may stand. */
export interface Spot {
  position: Position;
  vantage: Vantage;
  skyline: Skyline | undefined;
}

export interface SitePath {
  /** The directions in which it leaves the station and the victim. */
  tx: Pointing;
  rx: Pointing;
  /** The same as a unit vector. */
  rxWay: Vector;
  distanceKm: number;
  /** At each node of the weather, or once for the weather that was asked for. The victim's clutter is in it. */
  lossDb: number[];
}

/** Many sites share a sum, so each needs its ridges only roughly in direction. */
const SKYLINE_SECTORS = 72;
const HIGHEST_RIDGE_DEG = 45;
/** A ridge so far under the ray takes nothing from it, and a smooth Earth that adds less than this is not in the way. */
const CLEAR_DEG = 0.4;
const CLEAR_EXCESS_DB = 3;
const GAS_STEP_M = 50;

interface Leg {
  station: Position;
  aircraft: Position;
  distanceKm: number;
  lengthKm: number;
}

function withoutGain(terminal: Terminal): Terminal {
  const pattern = { form: 'isotropic' as const, ...FORMS.isotropic.dimensions({}) };
  return {
    ...terminal,
    pattern,
    steering: { minElevationDeg: -90, maxElevationDeg: 90, aboveHorizon: false, limits: [] },
  };
}

export class SitePaths {
  private readonly meetings: Meetings;
  private readonly from: Terminal;
  private readonly to: Terminal;
  private readonly inOrbit: boolean;
  private readonly frequencyGHz: number;
  private readonly percents: number[];
  private readonly latitudeDeg: number;
  private readonly airBounds: AirBound[] = [];
  private readonly gasTables = cached<ReturnType<typeof gasTable>>(200);

  /** `percents` are the nodes of the weather. */
  constructor(
    meetings: Meetings,
    population: Population,
    victim: PartyRadio,
    frequencyGHz: number,
    percents: number[],
  ) {
    const { terminal, shape } = population;
    this.meetings = meetings;
    this.from = {
      ...withoutGain(terminal),
      tx: { ...(terminal.tx as Transmitter), frequencyGHz },
      clutterPercent: undefined,
    };
    this.to = withoutGain(victim.terminal);
    this.inOrbit = victim.platform.kind === 'satellite';
    this.frequencyGHz = frequencyGHz;
    this.percents = percents;
    const { south, north } = shape.bounds;
    this.latitudeDeg =
      south * north <= 0 ? 0 : 5 * Math.floor(lowestLatitudeDeg([south, north].map((lat) => ({ lat, lon: 0 }))) / 5);
  }

  spotAt(position: Position): Spot {
    const { terrain, options } = this.meetings.stage;
    const shielded = options.model === 'terrain' && !position.remote && !this.from.airborne && this.to.airborne;
    const skyline = shielded ? new Skyline(terrain, position, SKYLINE_SECTORS) : undefined;
    return { position, vantage: vantageAt(position, position.antennaM / 1000), skyline };
  }

  /** In any weather, as between two stations of the study. Undefined where a satellite is hidden. */
  inFull(spot: Spot, victim: Pose): SitePath | undefined {
    if (this.inOrbit) return this.toSatellite(spot, victim);
    const { paths, stage } = this.meetings;
    const remote = stage.options.model === 'terrain' && (spot.position.remote || victim.position.remote);
    const isAloft = this.from.airborne || this.to.airborne;
    if (remote && isAloft) {
      const each = this.percents.map((_, node) => this.throughAir(spot, victim, node));
      return { ...each[0], lossDb: each.map(({ lossDb }) => lossDb[0]) };
    }
    const ends: [End, End] = [new End(this.from, 0, spot.position), new End(this.to, -1, victim.position)];
    const distanceKm = groundKm(spot.vantage, victim.vantage);
    if (remote) {
      const [tx, rx] = [0, 1].map((end) =>
        directionTo(ends[end].position, ends[1 - end].position, false, stage.options.climate.deltaN),
      );
      // Beyond the horizon a signal leaves about level.
      const level = ({ azimuthDeg, elevationDeg }: Pointing): Pointing => ({
        azimuthDeg,
        elevationDeg: Math.max(elevationDeg, 0),
      });
      return {
        tx: level(tx),
        rx: level(rx),
        rxWay: wayOf(victim.vantage, level(rx)),
        distanceKm,
        lossDb: paths.mostDb(ends, this.percents).map((db) => -db),
      };
    }
    const couplings = paths.fast(ends, this.percents);
    const lossDb = couplings.map((each) => each.lossDb + each.clutterLossDb);
    const [{ txDirection: tx, rxDirection: rx }] = couplings;
    return { tx, rx, rxWay: wayOf(victim.vantage, rx), distanceKm, lossDb };
  }

  /** In one weather, for ends that are new at each trial. A path to an aircraft then needs no profile of its own. */
  atOnce(spot: Spot, victim: Pose, mark: number): SitePath | undefined {
    if (!this.inOrbit && (this.from.airborne || this.to.airborne)) return this.throughAir(spot, victim, mark);
    const path = this.inFull(spot, victim);
    return path && { ...path, lossDb: [levelAt(path.lossDb, mark)] };
  }

  private toSatellite({ vantage, skyline }: Spot, victim: Pose): SitePath | undefined {
    const where = this.from.airborne ? 'air' : 'ground';
    const { open, rangeKm } = spacePath(
      this.meetings.stage,
      { vantage, where, skyline },
      victim.vantage,
      this.frequencyGHz,
    );
    return (
      open && {
        tx: open.upwards,
        rx: open.downwards,
        rxWay: open.way,
        distanceKm: rangeKm,
        lossDb: [open.freeSpaceDb + open.gasDb + open.spreadingDb],
      }
    );
  }

  private airBound(node: number): AirBound {
    const which = { frequencyGHz: this.frequencyGHz, timePercent: this.percents[node] };
    const { climate } = this.meetings.stage.options;
    this.airBounds[node] ??= airBoundFor(
      tabulated(airConditions(this.from, this.to, which, climate)),
      this.latitudeDeg,
    );
    return this.airBounds[node];
  }

  private throughAir(spot: Spot, victim: Pose, mark: number): SitePath {
    const { stage } = this.meetings;
    const way = minus(spot.vantage.positionKm, victim.vantage.positionKm);
    const lengthKm = Math.max(lengthOf(way), 0.001);
    const distanceKm = groundKm(spot.vantage, victim.vantage);
    const fromM = spot.position.antennaM;
    const toM = victim.position.antennaM;
    const { east, north, up } = victim.vantage;
    const eastKm = dot(way, east);
    const northKm = dot(way, north);
    const tx = {
      azimuthDeg: 180 + Math.atan2(dot(way, spot.vantage.east), dot(way, spot.vantage.north)) * DEG_PER_RAD,
      elevationDeg: fastDepartureDeg(fromM, toM, distanceKm),
    };
    const rx = {
      azimuthDeg: Math.atan2(eastKm, northKm) * DEG_PER_RAD,
      elevationDeg: fastDepartureDeg(toM, fromM, distanceKm),
    };
    const rises = this.to.airborne;
    const station = rises ? spot.position : victim.position;
    const aircraft = rises ? victim.position : spot.position;
    let lossDb: number;
    if (stage.options.model === 'terrain') {
      const skyline = rises || station.remote ? spot.skyline : stage.skylineAt(station);
      const leg = { station, aircraft, distanceKm, lengthKm };
      lossDb = this.shieldedDb(leg, skyline, rises ? tx : rx, mark);
      lossDb += airClutterDb(clutterPercentOf(this.to, victim.position.heightM), this.frequencyGHz, rx.elevationDeg);
    } else
      lossDb =
        freeSpaceDb(1000 * this.frequencyGHz, lengthKm) + this.gasDb(station.antennaM, aircraft.antennaM, distanceKm);

    const rise = Math.sin(rx.elevationDeg * RAD_PER_DEG);
    const level = Math.sqrt((1 - rise * rise) / (eastKm * eastKm + northKm * northKm || 1));
    const rxWay = plus(plus(scaled(up, rise), east, level * eastKm), north, level * northKm);
    return { tx, rx, rxWay, distanceKm, lossDb: [lossDb] };
  }

  private gasDb(stationM: number, aircraftM: number, distanceKm: number): number {
    const { model, climate } = this.meetings.stage.options;
    if (model === 'free-space') return 0;
    // A higher station has less gas over it.
    const heightM = GAS_STEP_M * Math.ceil(stationM / GAS_STEP_M - 0.2);
    const medium = { frequencyGHz: this.frequencyGHz, waterVapourGm3: climate.waterVapourGm3 };
    return this.gasTables(`${heightM}`, () => gasTable(medium, heightM))(distanceKm, aircraftM);
  }

  /** P.528 behind the station's highest ridge, to which `leaving` is raised. */
  private shieldedDb(leg: Leg, skyline: Skyline | undefined, leaving: Pointing, mark: number): number {
    const { station, aircraft, distanceKm } = leg;
    const isLow = leaving.elevationDeg < HIGHEST_RIDGE_DEG;
    const edge = isLow ? skyline?.ridge(leaving.azimuthDeg, distanceKm, leaving.elevationDeg - CLEAR_DEG) : undefined;
    const aircraftDeg = edge
      ? fastElevationDeg(modelHeightM(station.antennaM), modelHeightM(aircraft.antennaM), distanceKm)
      : 0;
    if (edge) leaving.elevationDeg = Math.max(leaving.elevationDeg, edge.elevationDeg);
    const node = Math.floor(mark);
    const belowDb = this.atNodeDb(leg, edge, aircraftDeg, node);
    return mark === node
      ? belowDb
      : belowDb + (mark - node) * (this.atNodeDb(leg, edge, aircraftDeg, node + 1) - belowDb);
  }

  private atNodeDb(
    { station, aircraft, distanceKm, lengthKm }: Leg,
    edge: Ridge | undefined,
    aircraftDeg: number,
    node: number,
  ): number {
    const bound = this.airBounds[node] ?? this.airBound(node);
    const { fast } = bound;
    fast.span(station.antennaM, aircraft.antennaM, distanceKm);
    const isClear = fast.excessDb < CLEAR_EXCESS_DB && !(edge && edge.elevationDeg > aircraftDeg);
    const lossDb = edge ? fast.shieldedDb(aircraftDeg, edge, edge.elevationDeg) : fast.smoothDb;
    const lowWeight = this.from.airborne && this.to.airborne ? 0 : lowAircraftWeight(aircraft.heightM);
    if (lowWeight === 0) return lossDb;
    // For a low aircraft P.452 counts too: on a clear path as it is, and else by a floor under it.
    const span = {
      stationM: station.antennaM,
      aircraftM: aircraft.antennaM,
      aboveGroundM: aircraft.heightM,
      distanceKm,
    };
    const sightDb = bound.sightDb(lengthKm, focusingDbPerDecade(distanceKm));
    return blendLowDb(lossDb, isClear ? sightDb : Math.max(sightDb, bound.leastLowDb(span, edge)), lowWeight);
  }
}

/** The distance at sea level between the places under two points. */
export function groundKm(one: Vantage, other: Vantage): number {
  const way = minus(one.positionKm, other.positionKm);
  const lifted = (1 + one.altitudeKm / EARTH_RADIUS_KM) * (1 + other.altitudeKm / EARTH_RADIUS_KM);
  return Math.max(arcKm(Math.max(dot(way, way) - (one.altitudeKm - other.altitudeKm) ** 2, 0) / lifted), 0.001);
}
