import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { MultiPolygon, Position } from 'geojson';
import type { Bounds } from '../common/geo.ts';
import { dataPath, packedBlock, unpackOutlines } from './embedded.ts';

export interface Territory {
  /** ISO 3166 alpha-3, or a code of our own that begins with X. */
  id: string;
  name: string;
  /** Within ±180, so a territory that the antimeridian cuts spans the world. */
  bounds: Bounds;
  /** A place inside it, as `[lon, lat]`. */
  label: Position;
  areaKm2: number;
}

export interface BuiltInBorder extends Territory {
  /** Cut at the antimeridian. It is unpacked on first use, so test `bounds` first. */
  readonly geometry: MultiPolygon;
}

let borders: BuiltInBorder[] | undefined;

/** Natural Earth at 1:10 million, with Crimea in Ukraine. They are coarse and carry no authority. */
export function builtInBorders(): BuiltInBorder[] {
  borders ??= (JSON.parse(packedBlock('borders.bin', 0).toString()) as Territory[]).map((territory, i) => {
    let geometry: MultiPolygon | undefined;
    return {
      ...territory,
      get geometry(): MultiPolygon {
        geometry ??= { type: 'MultiPolygon', coordinates: unpackOutlines(packedBlock('borders.bin', i + 1)) };
        return geometry;
      },
    };
  });
  return borders;
}

export function builtInBordersDigest(): string {
  return createHash('sha256')
    .update(readFileSync(dataPath('borders.bin')))
    .digest('hex');
}
