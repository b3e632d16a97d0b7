export interface AdministrationShare {
  code: string;
  name: string;
  home: boolean;
  areaKm2: number;
  /** The greatest distance of that part of the zone from the home administration's border. */
  depthKm: number;
}

export interface ZoneDetails {
  kind: 'zone';
  areaKm2: number;
  /** The radius ended the zone before the physics did. */
  cutOff: boolean;
  /** The outline's vertices as `[lon, lat]`, not cut at the antimeridian and not closed. Empty with no zone. */
  outline: [number, number][];
  /** For a fixed site: the distance to the outline and the elevation of the terrain horizon, every 5°. */
  distances?: { azimuthDeg: number; distanceKm: number; horizonDeg?: number }[];
  /** For a fixed site: how far the zone and its outline reach, on any azimuth. */
  greatestKm?: { zone: number; outline: number };
  administrations: AdministrationShare[];
}
