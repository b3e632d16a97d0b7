/** The paths from the stations of a deployment to one victim, without the gain of either. */
import { cached } from '../../../common/cached.ts';
import { EARTH_RADIUS_KM } from '../../../common/earth.ts';
import { arcKm, type Vector } from '../../../common/ellipsoid.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../../common/numbers.ts';
import type { AirBound } from '../../../radio/air/bound.ts';
import { airClutterDb, airConditions, tabulated } from '../../../radio/air/conditions.ts';
import { FORMS } from '../../../radio/antennas/pattern.ts';
import type { Beam } from '../../../radio/beam.ts';
import { focusingDbPerDecade } from '../../../radio/p452/plain/line-of-sight.ts';
import { freeSpaceDb } from '../../../radio/p528/constants.ts';
import { fastDepartureDeg, fastElevationDeg } from '../../../radio/p528/elevation.ts';
import { modelHeightM } from '../../../radio/p528/shielded.ts';
import { blendLowDb, lowAircraftWeight } from '../../../radio/p528/shielding.ts';
import { clutterPercentOf } from '../../../radio/p2108.ts';
import { gasTable } from '../../../radio/slant/absorption.ts';
import { opticalRadiusKm } from '../../../radio/slant/atmosphere.ts';
import { seaHorizonKm } from '../../../radio/slant/horizon.ts';
import { dot, lengthOf, minus, pointingOf, type Vantage, vantageAt, wayOf } from '../../../radio/space/frames.ts';
import type { Pointing, Terminal, Transmitter } from '../../../radio/types.ts';
import type { Population } from '../../scene/deployment/population.ts';
import type { Pose } from '../../scene/motion/pose.ts';
import type { ParticipantRadio } from '../../scene/participants.ts';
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
  /** The refractive index there times the distance from the Earth's centre. */
  opticalKm: number;
}

export interface SitePath {
  /** The direction in which it leaves the station, and as a unit vector that in which it leaves the victim. */
  tx: Pointing;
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
const SNELL_M = 500;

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
  private victim = { antennaM: Number.NaN, opticalKm: 0 };
  private readonly airBounds: AirBound[] = [];
  private readonly gasTables = cached<ReturnType<typeof gasTable>>(200);

  /** `percents` are the nodes of the weather. */
  constructor(
    meetings: Meetings,
    population: Population,
    victim: ParticipantRadio,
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
    const { terrain, options } = this.meetings.sharing;
    const shielded = options.model === 'terrain' && !position.remote && !this.from.airborne && this.to.airborne;
    const skyline = shielded ? new Skyline(terrain, position, SKYLINE_SECTORS) : undefined;
    return {
      position,
      vantage: vantageAt(position, position.antennaM / 1000),
      skyline,
      opticalKm: opticalRadiusKm(position.antennaM / 1000),
    };
  }

  /** In any weather, as between two stations of the study. Undefined where a satellite is hidden. */
  inFull(spot: Spot, victim: Pose): SitePath | undefined {
    if (this.inOrbit) return this.toSatellite(spot, victim);
    const { paths, sharing } = this.meetings;
    const remote = sharing.options.model === 'terrain' && (spot.position.remote || victim.position.remote);
    const isAloft = this.from.airborne || this.to.airborne;
    if (remote && isAloft) {
      const each = this.percents.map((_, node) => this.throughAir(spot, victim, node));
      return { ...each[0], lossDb: each.map(({ lossDb }) => lossDb[0]) };
    }
    const ends: [End, End] = [new End(this.from, 0, spot.position), new End(this.to, -1, victim.position)];
    const distanceKm = groundKm(spot.vantage, victim.vantage);
    if (remote) {
      const [tx, rx] = [0, 1].map((end) =>
        directionTo(ends[end].position, ends[1 - end].position, false, sharing.options.climate.deltaN),
      );
      // Beyond the horizon a signal leaves about level.
      const level = ({ azimuthDeg, elevationDeg }: Pointing): Pointing => ({
        azimuthDeg,
        elevationDeg: Math.max(elevationDeg, 0),
      });
      return {
        tx: level(tx),
        rxWay: wayOf(victim.vantage, level(rx)),
        distanceKm,
        lossDb: paths.mostDb(ends, this.percents).map((db) => -db),
      };
    }
    const couplings = paths.fast(ends, this.percents);
    const lossDb = couplings.map((each) => each.lossDb + each.clutterLossDb);
    const [{ txDirection: tx, rxDirection: rx }] = couplings;
    return { tx, rxWay: wayOf(victim.vantage, rx), distanceKm, lossDb };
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
      this.meetings.sharing,
      { vantage, where, skyline },
      victim.vantage,
      this.frequencyGHz,
    );
    return (
      open && {
        tx: open.upwards,
        rxWay: open.way,
        distanceKm: rangeKm,
        lossDb: [open.freeSpaceDb + open.gasDb + open.spreadingDb],
      }
    );
  }

  private airBound(node: number): AirBound {
    const which = { frequencyGHz: this.frequencyGHz, timePercent: this.percents[node] };
    const { climate } = this.meetings.sharing.options;
    this.airBounds[node] ??= airBoundFor(
      tabulated(airConditions(this.from, this.to, which, climate)),
      this.latitudeDeg,
    );
    return this.airBounds[node];
  }

  private throughAir(spot: Spot, victim: Pose, mark: number): SitePath {
    const { sharing } = this.meetings;
    const way = minus(spot.vantage.positionKm, victim.vantage.positionKm);
    const distanceKm = groundKm(spot.vantage, victim.vantage);
    const fromM = spot.position.antennaM;
    const toM = victim.position.antennaM;
    const rises = this.to.airborne;
    const leg = {
      station: rises ? spot.position : victim.position,
      aircraft: rises ? victim.position : spot.position,
      distanceKm,
      lengthKm: Math.max(lengthOf(way), 0.001),
    };
    const tx = {
      azimuthDeg: 180 + Math.atan2(dot(way, spot.vantage.east), dot(way, spot.vantage.north)) * DEG_PER_RAD,
      elevationDeg: fastDepartureDeg(fromM, toM, distanceKm),
    };
    if (toM !== this.victim.antennaM) this.victim = { antennaM: toM, opticalKm: opticalRadiusKm(toM / 1000) };
    // Well above the station, Snell's law gives the other end of the ray for far less than tracing it.
    const cosine = (spot.opticalKm * Math.cos(tx.elevationDeg * RAD_PER_DEG)) / this.victim.opticalKm;
    let rise =
      toM > fromM + SNELL_M
        ? -Math.sqrt(1 - cosine * cosine)
        : Math.sin(fastDepartureDeg(toM, fromM, distanceKm) * RAD_PER_DEG);
    const { east, north, up } = victim.vantage;
    const eastKm = dot(way, east);
    const northKm = dot(way, north);

    let lossDb: number;
    if (sharing.options.model !== 'terrain')
      lossDb =
        freeSpaceDb(1000 * this.frequencyGHz, leg.lengthKm) +
        this.gasDb(leg.station.antennaM, leg.aircraft.antennaM, distanceKm);
    else if (rises) lossDb = this.shieldedDb(leg, spot.skyline, tx, mark);
    else {
      const rx = { azimuthDeg: Math.atan2(eastKm, northKm) * DEG_PER_RAD, elevationDeg: Math.asin(rise) * DEG_PER_RAD };
      lossDb = this.shieldedDb(leg, leg.station.remote ? undefined : sharing.skylineAt(leg.station), rx, mark);
      lossDb += airClutterDb(clutterPercentOf(this.to, victim.position.heightM), this.frequencyGHz, rx.elevationDeg);
      rise = Math.sin(rx.elevationDeg * RAD_PER_DEG);
    }
    const level = Math.sqrt((1 - rise * rise) / (eastKm * eastKm + northKm * northKm || 1));
    const along = (axis: number): number => rise * up[axis] + level * (eastKm * east[axis] + northKm * north[axis]);
    return { tx, rxWay: [along(0), along(1), along(2)], distanceKm, lossDb: [lossDb] };
  }

  private gasDb(stationM: number, aircraftM: number, distanceKm: number): number {
    const { model, climate } = this.meetings.sharing.options;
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
    const isBeyond = edge !== undefined && distanceKm > seaHorizonKm(aircraft.antennaM);
    const aircraftDeg = isBeyond
      ? fastElevationDeg(modelHeightM(station.antennaM), modelHeightM(aircraft.antennaM), distanceKm)
      : leaving.elevationDeg;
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

/** The victim's gain towards a path. */
export function gainAlong(beam: Beam, { vantage }: Pose, { rxWay }: SitePath): number {
  const { azimuthDeg, elevationDeg } = pointingOf(vantage, rxWay);
  return beam.gainDbi(azimuthDeg, elevationDeg);
}

/** The distance at sea level between the places under two points. */
export function groundKm(one: Vantage, other: Vantage): number {
  const way = minus(one.positionKm, other.positionKm);
  const lifted = (1 + one.altitudeKm / EARTH_RADIUS_KM) * (1 + other.altitudeKm / EARTH_RADIUS_KM);
  return Math.max(arcKm(Math.max(dot(way, way) - (one.altitudeKm - other.altitudeKm) ** 2, 0) / lifted), 0.001);
}
