import { InputError } from '../../common/errors.ts';
import { course, destination, type LatLon } from '../../common/geo.ts';
import type { Area } from '../../study/schema/study.ts';
import type { Terrain } from '../../terrain/types.ts';
import { boxAround } from '../sweep/air/relief.ts';
import { PARKED_HEIGHT_M } from './flight/flight.ts';
import type { FieldPath } from './platform.ts';
import { aimAt, type Position, type Server } from './position.ts';
import { edgePlaces, innerPlaces, insideTest, onePerSquare, type Shape } from './shape.ts';
import { roughDistanceKm } from './sites.ts';

/** Heights above the ground that are tried below the ceiling. Ducting counts in full up to 1,000 m, and half at 2,000. */
const LEVELS_M = [12_000, 6000, 3000, 2000, 1000, 300];
/** Across the area's diagonal. Edges are twice as fine. */
const LATTICE_SIDE = 16;
/** Along the line from a station through a server: how far behind the server an aircraft aims at both. */
const BEHIND_KM = Array.from({ length: 24 }, (_, i) => 0.2 * Math.SQRT2 ** i);

/** All the air over an area, from the ground up to a ceiling. */
export class Volume {
  readonly positions: Position[];
  private readonly terrain: Terrain;
  private readonly ceilingM: number;
  private readonly servers: Server[];
  private readonly inside: (place: LatLon) => boolean;
  private readonly rim: LatLon[];

  constructor(
    terrain: Terrain,
    area: { entry: Area; path: FieldPath; shape: Shape; ceilingM: number },
    servers: Server[],
    coarseness: number,
  ) {
    const { shape, ceilingM } = area;
    const { south, west, north, east } = shape.bounds;
    const diagonalKm = course({ lat: south, lon: west }, { lat: north, lon: east }).distanceKm;
    const spacingKm = Math.max(0.1, (coarseness * diagonalKm) / LATTICE_SIDE);
    this.terrain = terrain;
    this.ceilingM = ceilingM;
    this.servers = servers;
    this.inside = insideTest(shape);
    this.rim = edgePlaces(shape, spacingKm / 32);

    const lone = shape.edges.every((edge) => edge.length === 1);
    const rimKm = spacingKm / 2;
    // One place of each square stands for the rim in it, and its neighbours for the rest of that square.
    const rim = lone ? this.rim : onePerSquare(this.rim, rimKm);
    this.positions = [
      ...rim.flatMap((place) => this.column(place, lone ? 0 : 0.75 * rimKm)),
      ...innerPlaces(shape, spacingKm).flatMap((place) => this.column(place, spacingKm / Math.SQRT2)),
    ];
    if (this.positions.length > 0) return;
    throw new InputError(
      `Area "${area.entry.id}": ceilingM ${ceilingM} is below all of its ground. It is an altitude above sea level.`,
      [...area.path, 'ceilingM'],
    );
  }

  /** Further positions that matter to one station: those nearest to it, and those that aim at it through a server. */
  towards(station: Server): Position[] {
    const nearest = this.inside(station)
      ? station
      : this.rim.reduce((best, next) =>
          roughDistanceKm(next, station) < roughDistanceKm(best, station) ? next : best,
        );
    const inLine = this.servers.flatMap((server) => {
      const awayDeg = course(server, station).azimuthDeg + 180;
      return BEHIND_KM.map((behindKm) => destination(server, awayDeg, behindKm)).filter(this.inside);
    });
    return [nearest, ...inLine].flatMap((place) => this.column(place, 0, station.antennaM));
  }

  /** The positions over one place, highest first. Each stands for the air down to the next. */
  private column({ lat, lon }: LatLon, slackKm: number, alsoM = -Infinity): Position[] {
    const { terrain, ceilingM } = this;
    const lowestM = terrain.heightM(lat, lon) + PARKED_HEIGHT_M;
    if (lowestM > ceilingM) return [];
    const groundM = slackKm > 0 ? terrain.highestM(boxAround({ lat, lon }, slackKm)) : lowestM - PARKED_HEIGHT_M;
    const altitudesM = [...LEVELS_M.map((levelM) => groundM + levelM), groundM + 30, alsoM]
      .filter((altitudeM) => altitudeM < ceilingM && altitudeM >= lowestM)
      .concat(ceilingM)
      .sort((a, b) => b - a);
    return altitudesM.map((antennaM, i) => {
      const slackM = antennaM - (altitudesM[i + 1] ?? lowestM);
      const place = {
        lat,
        lon,
        antennaM,
        aboveGroundM: Math.max(antennaM - groundM, PARKED_HEIGHT_M),
        slackKm,
        slackM,
      };
      return { ...place, aims: this.servers.map((server) => aimAt(place, server)) };
    });
  }
}
