/** Well-known binary (ISO 13249-3). The readers on npm know no curves, and trust the counts that a file gives. */
import type { Geometry, Position } from 'geojson';
import { InputError } from '../../../../common/errors.ts';
import { edgesIn, lineAlong, type Outline, planeArc, ringAround } from '../../../../common/geometry/arcs.ts';
import { say } from '../../../../messages/values.ts';

const [POINT, LINE, POLYGON, COLLECTION] = [1, 2, 3, 7];
const [CIRCULAR_STRING, COMPOUND_CURVE, CURVE_POLYGON, TRIANGLE] = [8, 9, 10, 17];
/** What the members are of each type that is a list: the three of GeoJSON, curves, surfaces, polyhedra and TINs. */
const LISTS: Record<number, 'Point' | 'LineString' | 'Polygon'> = {
  4: 'Point',
  5: 'LineString',
  6: 'Polygon',
  11: 'LineString',
  12: 'Polygon',
  15: 'Polygon',
  16: 'Polygon',
};
/** Older writers mark heights, measures and a system's code by these bits, where ISO adds thousands to the type. */
const [Z_BIT, M_BIT, SRID_BIT] = [0x80000000, 0x40000000, 0x20000000];
const DEEPEST = 20;

interface Header {
  type: number;
  little: boolean;
  z: boolean;
  m: boolean;
  depth: number;
}

export function damagedGeometry(): InputError {
  return new InputError(say('geopackage.damaged-geometry'));
}

/** None if it is empty. Measures are dropped. `count` is told of vertices before they are made. */
export function parseWkb(bytes: Uint8Array, count: (vertices: number) => void): Geometry | undefined {
  return new WkbReader(bytes, count).geometry(0);
}

class WkbReader {
  private readonly view: DataView;
  private readonly count: (vertices: number) => void;
  private at = 0;

  constructor(bytes: Uint8Array, count: (vertices: number) => void) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.count = count;
  }

  geometry(depth: number): Geometry | undefined {
    const header = this.header(depth);
    const { type } = header;
    if (type === POINT) {
      const coordinates = this.position(header);
      return Number.isNaN(coordinates[0]) && Number.isNaN(coordinates[1]) ? undefined : { type: 'Point', coordinates };
    }
    if (type === LINE || type === CIRCULAR_STRING || type === COMPOUND_CURVE) {
      const coordinates = lineAlong(this.outline(header));
      return coordinates.length > 0 ? { type: 'LineString', coordinates } : undefined;
    }
    if (type === POLYGON || type === TRIANGLE || type === CURVE_POLYGON) {
      const outlines = this.list(header, () =>
        type === CURVE_POLYGON ? this.outline(this.header(depth + 1)) : this.positions(header),
      );
      const coordinates = outlines.filter(({ length }) => length > 0).map((ring, i) => ringAround(ring, i > 0));
      return coordinates.length > 0 ? { type: 'Polygon', coordinates } : undefined;
    }
    if (type !== COLLECTION && !LISTS[type]) throw new InputError(say('import.unknown-geometry', { type }));
    const geometries = this.list(header, () => this.geometry(depth + 1) ?? []).flat();
    if (geometries.length === 0) return undefined;
    if (type === COLLECTION) return { type: 'GeometryCollection', geometries };
    const coordinates = geometries.map((member) => {
      if (member.type !== LISTS[type]) throw damagedGeometry();
      return member.coordinates;
    });
    return { type: `Multi${LISTS[type]}`, coordinates } as Geometry;
  }

  private outline(header: Header): Outline {
    if (header.type === LINE) return this.positions(header);
    if (header.type === COMPOUND_CURVE) {
      // Each piece starts at the end of the last.
      const pieces = this.list(header, () => this.outline(this.header(header.depth + 1)));
      return pieces.flatMap((piece, i) => piece.slice(i > 0 ? 1 : 0));
    }
    if (header.type !== CIRCULAR_STRING) throw damagedGeometry();
    const points = this.positions(header);
    if (points.length > 0 && points.length % 2 === 0) throw damagedGeometry();
    return points.map((point, i) => {
      const arc = i % 2 === 1 ? planeArc(points[i - 1], point, points[i + 1]) : undefined;
      if (arc) this.count(edgesIn(arc.sweepDeg));
      return arc ?? point;
    });
  }

  private header(depth: number): Header {
    const order = this.view.getUint8(this.take(1));
    if (order > 1 || depth > DEEPEST) throw damagedGeometry();
    const little = order === 1;
    const code = this.view.getUint32(this.take(4), little);
    if (code & SRID_BIT) this.take(4);
    const iso = code & ~(Z_BIT | M_BIT | SRID_BIT);
    const thousands = Math.floor(iso / 1000);
    if (thousands > 3) throw damagedGeometry();
    return {
      type: iso % 1000,
      little,
      depth,
      z: !!(code & Z_BIT || thousands & 1),
      m: !!(code & M_BIT || thousands & 2),
    };
  }

  private position({ little, z, m }: Header): Position {
    this.count(1);
    const next = (): number => this.view.getFloat64(this.take(8), little);
    const position = z ? [next(), next(), next()] : [next(), next()];
    if (m) this.take(8);
    return position;
  }

  private positions(header: Header): Position[] {
    return this.list(header, () => this.position(header));
  }

  private list<Item>({ little }: Header, read: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.view.getUint32(this.take(4), little); left > 0; left--) items.push(read());
    return items;
  }

  /** Where the next so many bytes start. */
  private take(bytes: number): number {
    if (this.at + bytes > this.view.byteLength) throw damagedGeometry();
    this.at += bytes;
    return this.at - bytes;
  }
}
