import proj4 from 'proj4';
import { WGS84 } from '../geo.ts';
import { FOOT_M } from '../numbers.ts';

/** What proj4 needs in order to read a file's coordinates rightly. */
export interface Definition {
  /** A PROJ string or WKT. */
  text: string;
  /** The file's coordinates times this are what `text` takes. It is negative where they count west and south. */
  unit: number;
}

/** Between WGS 84 and the coordinates of a file. Outside the system's reach, both ways give NaN. */
export interface System {
  /** Equal for files in the same system. */
  id: string;
  /** `[lon, lat]` to `[x, y]`. */
  forward(place: number[]): number[];
  inverse(point: number[]): number[];
  /** Longitude and latitude on WGS 84, or on a datum within a metre or two of it. */
  isWgs84: boolean;
  inFeet: boolean;
  /** Its datum is an old one with no known shift, so places may be hundreds of metres off. */
  unshifted: boolean;
}

/** What proj4 makes of a definition. */
interface Parsed {
  projName: string;
  names?: string[];
  a: number;
  b: number;
  to_meter?: number;
  from_greenwich?: number;
  datum: { datum_params?: number[] };
}

/** None if proj4 does not know the projection. */
export function openSystem({ text, unit }: Definition): System | undefined {
  let parsed: Parsed;
  try {
    parsed = new proj4.Proj(text) as unknown as Parsed;
  } catch {
    return undefined;
  }
  // Programs disagree by some 20 km on the equirectangular projection of an ellipsoid, and files do not say which they mean.
  if (parsed.names?.includes('eqc') && parsed.a !== parsed.b) return undefined;
  const shift = parsed.datum.datum_params;
  // A sphere, as in Web Mercator, takes WGS 84 latitudes as they are.
  const unshifted = !shift && Math.abs(parsed.a - WGS84.a) > 3 && parsed.a !== parsed.b;
  const geographic = parsed.projName === 'longlat';
  const moved = unshifted || parsed.from_greenwich || shift?.slice(0, 3).some((metres) => Math.abs(metres) > 2);
  const converter = proj4('WGS84', text);
  return {
    id: `${text} × ${unit}`,
    forward: (place) => orNowhere(() => converter.forward(place).map((value) => value / unit)),
    inverse: ([x, y]) => orNowhere(() => converter.inverse([x * unit, y * unit])),
    isWgs84: geographic && unit === 1 && !moved,
    inFeet: !geographic && Math.abs(unit * (parsed.to_meter ?? 1) - FOOT_M) < 0.001,
    unshifted,
  };
}

function orNowhere(convert: () => number[]): number[] {
  try {
    return convert();
  } catch {
    return [Number.NaN, Number.NaN];
  }
}
