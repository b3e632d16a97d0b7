import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import { DEG_PER_RAD, RAD_PER_DEG, wrap360 } from '../../common/numbers.ts';
import { knifeEdgeLossDb } from '../knife-edge.ts';
import type { RainRay } from '../rain.ts';
import { gasTable, joiningRay } from '../slant/absorption.ts';
import { straightKm } from '../slant/chord.ts';
import { type Refraction, refraction } from '../slant/refraction.ts';
import type { Pointing, Terminal } from '../types.ts';
import { type Aim, aimer } from './aim.ts';
import { canHear, type Direction, direction, type LinkConditions } from './direction.ts';

/** Two ends at one place are taken as this far apart. */
const LEAST_DISTANCE_KM = 0.001;

/** Where the two ends of a link are. The *server* is the GDT, or a relay's second terminal. */
export interface Leg {
  rangeKm: number;
  /** Of the aircraft from the server, and of the server from the aircraft. */
  azimuthDeg: number;
  backAzimuthDeg: number;
  /** Above sea level. */
  serverM: number;
  aircraftM: number;
  /** The least clearance over land, in radii of the first Fresnel zone at `LinkBudget.fresnelGHz`. */
  fresnelClearance: number;
}

/** One direction of a link on one leg, term by term. */
export interface OneWay {
  direction: Direction;
  powerDbm: number;
  pointingLossDb: number;
  freeSpaceDb: number;
  gasDb: number;
  rainDb: number;
  diffractionDb: number;
  receivedDbm: number;
  /** What is left after the fade margin: the direction closes at 0 or more. */
  marginDb: number;
}

export interface LegBudget {
  distanceKm: number;
  /** The apparent elevation of the aircraft from the server, and of the server from the aircraft. */
  elevationDeg: number;
  backElevationDeg: number;
  server: Aim;
  aircraft: Aim;
  /** A link may run one way only. */
  uplink: OneWay | undefined;
  downlink: OneWay | undefined;
  /** The lesser of the two margins; −∞ where an antenna cannot point at the other. */
  marginDb: number;
}

/** The fast form of the budget, with one end at a fixed height. It takes the two ends to be in RLOS. */
export interface FastLink {
  rays: Refraction;
  /** `LegBudget.marginDb`, with the other end at that range, height above sea level and azimuth. */
  marginDb(rangeKm: number, altitudeM: number, azimuthDeg: number, fresnelClearance?: number): number;
  closes(rangeKm: number, altitudeM: number, azimuthDeg: number, fresnelClearance?: number): boolean;
}

/** Whether two terminals make a link: one direction at least, and each direction for which both are equipped. */
function canTalk(a: Terminal, b: Terminal): boolean {
  const equipped = [a.tx && b.rx && canHear(a, b), b.tx && a.rx && canHear(b, a)].filter((way) => way !== undefined);
  return equipped.length > 0 && equipped.every(Boolean);
}

/** The budget of a wanted link, in both directions, along the refracted ray. */
export class LinkBudget {
  /** The lower frequency of the two, which has the wider Fresnel zone. */
  readonly fresnelGHz: number;
  readonly conditions: LinkConditions;
  private readonly uplink: Direction | undefined;
  private readonly downlink: Direction | undefined;
  private readonly aimServer: (target: Pointing) => Aim;
  private readonly aimAircraft: (target: Pointing) => Aim;
  private readonly talks: boolean;

  constructor(conditions: LinkConditions, server: Terminal, aircraft: Terminal) {
    this.conditions = conditions;
    this.talks = canTalk(server, aircraft);
    this.uplink = direction(conditions, server, aircraft);
    this.downlink = direction(conditions, aircraft, server);
    this.aimServer = aimer(server);
    this.aimAircraft = aimer(aircraft);
    this.fresnelGHz = Math.min(server.tx?.frequencyGHz ?? Infinity, aircraft.tx?.frequencyGHz ?? Infinity);
  }

  /** The plain form: each direction's own ray is traced. */
  at(leg: Leg): LegBudget {
    const { kFactor } = this.conditions;
    const [up, down] = [this.uplink, this.downlink].map(
      (way) => way && joiningRay(way.medium, leg.serverM, leg.aircraftM, leg.rangeKm),
    );
    const ray = up ?? down ?? joiningRay({ frequencyGHz: 1, kFactor }, leg.serverM, leg.aircraftM, leg.rangeKm);
    return this.sum(leg, ray.fromElevationDeg, ray.toElevationDeg, up?.gasDb ?? 0, down?.gasDb ?? 0);
  }

  /** The fast form, from tables for one end at `heightM` above sea level. Azimuths are the server's either way. */
  from(end: 'server' | 'aircraft', heightM: number): FastLink {
    const rays = refraction(heightM, this.conditions.kFactor);
    const [upGas, downGas] = [this.uplink, this.downlink].map((way) => way && gasTable(way.medium, heightM));
    const earthRadiusM = 1000 * EARTH_RADIUS_KM * (this.conditions.kFactor ?? 1);
    const fromServer = end === 'server';

    const marginDb: FastLink['marginDb'] = (rangeKm, altitudeM, azimuthDeg, fresnelClearance = Infinity) => {
      const nearDeg = rays.elevationDeg(rangeKm, altitudeM);
      const backKm = rangeKm / 100;
      const climb = (altitudeM - rays.rayHeightM(nearDeg, rangeKm - backKm)) / (1000 * backKm);
      const farDeg = rangeKm > 1 ? -Math.atan(climb / (1 + altitudeM / earthRadiusM)) * DEG_PER_RAD : -nearDeg;
      const leg = {
        rangeKm,
        azimuthDeg,
        backAzimuthDeg: wrap360(azimuthDeg + 180),
        serverM: fromServer ? heightM : altitudeM,
        aircraftM: fromServer ? altitudeM : heightM,
        fresnelClearance,
      };
      const upGasDb = upGas?.(rangeKm, altitudeM) ?? 0;
      const downGasDb = downGas?.(rangeKm, altitudeM) ?? 0;
      return this.sum(leg, fromServer ? nearDeg : farDeg, fromServer ? farDeg : nearDeg, upGasDb, downGasDb).marginDb;
    };
    return {
      rays,
      marginDb,
      closes: (rangeKm, altitudeM, azimuthDeg, clearance) => marginDb(rangeKm, altitudeM, azimuthDeg, clearance) >= 0,
    };
  }

  private sum(leg: Leg, serverDeg: number, aircraftDeg: number, upGasDb: number, downGasDb: number): LegBudget {
    const { rain, fadeMarginDb } = this.conditions;
    const server = this.aimServer({ azimuthDeg: leg.azimuthDeg, elevationDeg: serverDeg });
    const aircraft = this.aimAircraft({ azimuthDeg: leg.backAzimuthDeg, elevationDeg: aircraftDeg });
    const distanceKm = Math.max(straightKm(leg.serverM, leg.aircraftM, leg.rangeKm), LEAST_DISTANCE_KM);
    const pointingLossDb = server.pointingLossDb + aircraft.pointingLossDb;
    const diffractionDb = knifeEdgeLossDb(-Math.SQRT2 * leg.fresnelClearance);
    const wetRay = rain && rainRay(leg, distanceKm, serverDeg, aircraftDeg);

    const oneWay = (way: Direction, powerDbm: number, gasDb: number): OneWay => {
      const freeSpaceDb = 92.45 + 20 * Math.log10(way.medium.frequencyGHz * distanceKm);
      const rainDb = rain && wetRay && way.rain ? way.rain.rayDb(wetRay, rain.rainHeightM / 1000, rain.latitudeDeg) : 0;
      const lossDb = freeSpaceDb + gasDb + rainDb + diffractionDb + pointingLossDb + way.fixedLossDb + way.mismatchDb;
      const receivedDbm = powerDbm + way.txGainDbi + way.rxGainDbi - lossDb;
      const marginDb = receivedDbm + way.processingGainDb - way.sensitivityDbm - fadeMarginDb;
      return {
        direction: way,
        powerDbm,
        pointingLossDb,
        freeSpaceDb,
        gasDb,
        rainDb,
        diffractionDb,
        receivedDbm,
        marginDb,
      };
    };
    const uplink = this.uplink && oneWay(this.uplink, server.powerDbm, upGasDb);
    const downlink = this.downlink && oneWay(this.downlink, aircraft.powerDbm, downGasDb);
    const possible = this.talks && server.reaches && aircraft.reaches;
    const marginDb = possible ? Math.min(uplink?.marginDb ?? Infinity, downlink?.marginDb ?? Infinity) : -Infinity;
    return {
      distanceKm,
      elevationDeg: serverDeg,
      backElevationDeg: aircraftDeg,
      server,
      aircraft,
      uplink,
      downlink,
      marginDb,
    };
  }
}

/** The ray as rain sees it: a parabola with the true elevation at each end. */
function rainRay(leg: Leg, lengthKm: number, serverDeg: number, aircraftDeg: number): RainRay {
  const [lowDeg, highDeg] = leg.serverM <= leg.aircraftM ? [serverDeg, aircraftDeg] : [aircraftDeg, serverDeg];
  const lowestAtKm = lowDeg < 0 && highDeg < 0 ? (lengthKm * lowDeg) / (lowDeg + highDeg) : 0;
  return {
    lengthKm,
    elevationDeg: lowDeg,
    highKm: Math.max(leg.serverM, leg.aircraftM) / 1000,
    lowestKm: Math.min(leg.serverM, leg.aircraftM) / 1000 + (lowestAtKm * Math.sin(lowDeg * RAD_PER_DEG)) / 2,
    lowestAtKm,
  };
}
