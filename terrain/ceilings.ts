import { LEAST_KM_PER_DEG } from '../common/earth.ts';
import type { LatLon } from '../common/geo.ts';
import { GeodesicLine } from '../common/geodesic-line.ts';
import { RAD_PER_DEG } from '../common/numbers.ts';
import type { Terrain } from './types.ts';

/** Heights that no ground exceeds, round a site: by sector of azimuth, then by ring of range. */
export class Ceilings {
  private readonly terrain: Terrain;
  private readonly site: LatLon;
  private readonly ringKm: number;
  private readonly rings: number;
  private readonly sectors: (Float64Array | undefined)[];

  constructor(terrain: Terrain, site: LatLon, layout: { sectors: number; rings: number; ringKm: number }) {
    this.terrain = terrain;
    this.site = site;
    this.ringKm = layout.ringKm;
    this.rings = layout.rings;
    this.sectors = new Array(layout.sectors).fill(undefined);
  }

  /** The ceiling of each ring, in the sector that holds an azimuth. */
  along(azimuthDeg: number): Float64Array {
    const { sectors } = this;
    const sector = Math.floor((azimuthDeg * sectors.length) / 360) % sectors.length;
    sectors[sector] ??= this.survey(sector);
    return sectors[sector];
  }

  private survey(sector: number): Float64Array {
    const widthDeg = 360 / this.sectors.length;
    const left = new GeodesicLine(this.site, sector * widthDeg);
    const right = new GeodesicLine(this.site, (sector + 1) * widthDeg);
    const ceilingM = new Float64Array(this.rings);
    let inner: LatLon[] = [left.at(0), right.at(0)];
    for (let ring = 0; ring < this.rings; ring++) {
      const rangeKm = (ring + 1) * this.ringKm;
      const outer = [left.at(1000 * rangeKm), right.at(1000 * rangeKm)];
      ceilingM[ring] = this.highestBetween(inner, outer, rangeKm);
      inner = outer;
    }
    return ceilingM;
  }

  /** Over the box of a piece's four corners, widened by as much as its sides can bulge. */
  private highestBetween([a, b]: LatLon[], [c, d]: LatLon[], rangeKm: number): number {
    const south = Math.min(a.lat, b.lat, c.lat, d.lat);
    const north = Math.max(a.lat, b.lat, c.lat, d.lat);
    const west = Math.min(a.lon, b.lon, c.lon, d.lon);
    const east = Math.max(a.lon, b.lon, c.lon, d.lon);
    const widthRad = (2 * Math.PI) / this.sectors.length;
    const sizeKm = this.ringKm + rangeKm * widthRad;
    const polewardDeg = Math.max(north, -south);
    const poleKm = (90 - polewardDeg) * LEAST_KM_PER_DEG;
    // Near a pole, or past one on both sides, the corners say little of what lies between them.
    if (poleKm < 10 * sizeKm || east - west > 90) return Infinity;
    const padDeg = ((rangeKm * widthRad * widthRad) / 7 + (sizeKm * sizeKm) / (2 * poleKm)) / LEAST_KM_PER_DEG + 1e-6;
    const padLonDeg = padDeg / Math.cos((polewardDeg + padDeg) * RAD_PER_DEG);
    const box = { south: south - padDeg, north: north + padDeg, west: west - padLonDeg, east: east + padLonDeg };
    return this.terrain.highestM(box);
  }
}
