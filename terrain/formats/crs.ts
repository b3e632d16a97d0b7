import { InputError } from '../../common/errors.ts';
import { WGS84 } from '../../common/geo.ts';
import { RAD_PER_DEG } from '../../common/numbers.ts';
import { datumShift } from './datums.ts';
import type { Projection, RasterFile } from './format.ts';
import type { Stored } from './stored.ts';

export interface CoordinateSystem {
  /** None for longitude and latitude on WGS 84, or on a datum within a metre or two of it. */
  projection?: Projection;
  /** If the file states it. */
  heightUnitM?: number;
  /** Eastings and northings are not in metres, so the heights may not be either. */
  inFeet?: boolean;
  notes: string[];
}

export const REPROJECT = 'Convert it with: gdalwarp -t_srs EPSG:4326 -r bilinear FILE out.tif';
export const FOOT_M = 0.3048;
export const US_FOOT_M = 1200 / 3937;

/** What proj4 makes of a definition. */
interface Parsed {
  projName: string;
  a: number;
  b: number;
  to_meter?: number;
  from_greenwich?: number;
  datum: { datum_params?: number[] };
}

const projections = new Map<string, Pick<CoordinateSystem, 'projection' | 'inFeet'>>();

/** `definition` is a PROJ string or WKT. A file's coordinates times `unit` are what it takes. */
export async function projectionOf(
  name: string,
  definition: string,
  unit = 1,
): Promise<Pick<CoordinateSystem, 'projection' | 'inFeet'>> {
  const id = `${definition} × ${unit}`;
  const known = projections.get(id);
  if (known) return known;
  const { default: proj4 } = await import('proj4');
  let parsed: Parsed;
  try {
    parsed = new proj4.Proj(definition) as unknown as Parsed;
  } catch {
    throw new InputError(`${name}: rlos does not know its projection. ${REPROJECT}`);
  }
  const shift = parsed.datum.datum_params;
  // A sphere, as in Web Mercator, takes WGS 84 latitudes as they are. Any other old ellipsoid lies hundreds of metres off.
  if (!shift && Math.abs(parsed.a - WGS84.a) > 3 && parsed.a !== parsed.b) {
    throw new InputError(`${name}: rlos does not know how its datum lies to WGS 84. ${REPROJECT}`);
  }
  const geographic = parsed.projName === 'longlat';
  const isWgs84 =
    geographic && unit === 1 && !parsed.from_greenwich && !shift?.slice(0, 3).some((m) => Math.abs(m) > 2);
  const converter = proj4('WGS84', definition);
  const orNowhere = (convert: () => number[]): number[] => {
    try {
      return convert();
    } catch {
      return [Number.NaN, Number.NaN];
    }
  };
  const projection: Projection = {
    id,
    forward: (place) => orNowhere(() => converter.forward(place).map((value) => value / unit)),
    inverse: ([x, y]) => orNowhere(() => converter.inverse([x * unit, y * unit])),
  };
  const inFeet = !geographic && Math.abs(unit * (parsed.to_meter ?? 1) - FOOT_M) < 0.001;
  const found = isWgs84 ? {} : { projection, inFeet };
  projections.set(id, found);
  return found;
}

/** The .prj of ArcInfo, before WKT: lines of a key and a value. */
async function systemOfKeywords(name: string, text: string): Promise<CoordinateSystem> {
  const value = (key: string): string => new RegExp(`^\\s*${key}\\s+(\\S+)`, 'im').exec(text)?.[1].toUpperCase() ?? '';
  const heights = { FEET: { heightUnitM: FOOT_M }, METERS: { heightUnitM: 1 } }[value('Zunits')];
  const modern = /^(WGS84|NAD83)$/.test(value('Datum'));
  if (modern && value('Projection') === 'GEOGRAPHIC' && value('Units') === 'DD') return { ...heights, notes: [] };
  if (modern && value('Projection') === 'UTM' && value('Units') === 'METERS' && /^-?\d+$/.test(value('Zone'))) {
    const south = value('Zone').startsWith('-') || Number(value('Yshift')) !== 0 ? ' +south' : '';
    const definition = `+proj=utm +zone=${Math.abs(Number(value('Zone')))}${south} +datum=WGS84`;
    return { ...(await projectionOf(name, definition)), ...heights, notes: [] };
  }
  throw new InputError(`${name}: rlos cannot read the coordinate system in its .prj file. ${REPROJECT}`);
}

/** The bracketed WKT clause that begins at `start`. */
function clauseAt(text: string, start: number): string {
  let depth = 0;
  for (let at = text.indexOf('[', start); at < text.length && at >= 0; at++) {
    if (text[at] === '[') depth++;
    if (text[at] === ']' && --depth === 0) return text.slice(start, at + 1);
  }
  return text.slice(start);
}

/** Respells what proj4 would misread. */
function mendedWkt(wkt: string): string {
  let definition = wkt;
  // proj4 takes Esri's name for the northern polar stereographic for an oblique one.
  if (definition.includes('"Stereographic_North_Pole"')) {
    definition = definition
      .replace('Stereographic_North_Pole', 'Polar_Stereographic')
      .replace(/Standard_Parallel_1/i, 'latitude_of_origin');
  }
  // proj4 takes a Mercator's standard parallel for its origin, and leaves the scale at 1.
  const parallel = /PROJECTION\["Mercator(?:_2SP)?"\].*"Standard_Parallel_1",\s*([-\d.]+)/is.exec(definition)?.[1];
  if (parallel) {
    const lat = Number(parallel) * RAD_PER_DEG;
    const scale = Math.cos(lat) / Math.sqrt(1 - WGS84.f * (2 - WGS84.f) * Math.sin(lat) ** 2);
    definition = definition.replace(/"Standard_Parallel_1",\s*[-\d.]+/i, `"Scale_Factor",${scale}`);
  }
  return definition;
}

export async function systemOfWkt(name: string, text: string): Promise<CoordinateSystem> {
  const start = text.search(/(PROJ|GEOG|GEOD)CR?S\s*\[/);
  if (start < 0) return systemOfKeywords(name, text);
  let definition = mendedWkt(clauseAt(text, start));
  const sign = definition.includes('_South_Orientated') ? -1 : 1;
  definition = definition.replace('_South_Orientated', '');
  const shift = datumShift({ name: /DATUM\s*\[\s*"([^"]*)"/.exec(definition)?.[1] });
  if (shift && /[1-9]/.test(shift) && !definition.includes('TOWGS84')) {
    const spheroid = definition.search(/SPHEROID\s*\[/);
    const end = spheroid + clauseAt(definition, spheroid).length;
    if (spheroid > 0) definition = `${definition.slice(0, end)},TOWGS84[${shift}]${definition.slice(end)}`;
  }
  const unit = /VERT_?CR?S\s*\[.*?UNIT\s*\[\s*"[^"]*"\s*,\s*([\d.]+)/s.exec(text)?.[1];
  return { ...(await projectionOf(name, definition, sign)), heightUnitM: unit ? Number(unit) : undefined, notes: [] };
}

/** From the .prj file beside a grid. Without one, only a grid that can hardly be anything but degrees is read. */
export async function systemOfPrj(
  file: Stored,
  { transform: [x, dx, , y, , dy], width, height }: Pick<RasterFile, 'transform' | 'width' | 'height'>,
): Promise<CoordinateSystem> {
  const text = await file.sidecar('prj');
  if (text) return systemOfWkt(file.name, text);
  const inRange = x >= -181 && x + width * dx <= 361 && y <= 90.5 && y + height * dy >= -91;
  if (inRange && dx < 0.1) {
    return { notes: ['it names no coordinate system, so its coordinates were taken as degrees on WGS 84.'] };
  }
  throw new InputError(
    `${file.name}: it names no coordinate system. Put its .prj file beside it, or both in one zip archive.`,
  );
}

/** The notes of a system, and one more if the unit of the heights is in doubt. */
export function notesOf({ notes, inFeet }: CoordinateSystem, heightUnitM: number | undefined): string[] {
  if (!inFeet || heightUnitM !== undefined) return notes;
  return [
    ...notes,
    'its coordinates are in feet and it gives no unit for its heights, which were taken as metres. If they are feet, ' +
      'record that in a GeoTIFF: gdal_edit.py -units ft FILE.tif',
  ];
}

/** A file whose middle is nowhere on Earth has the wrong coordinate system, or a damaged header. */
export function checkPlace(file: RasterFile): RasterFile {
  const { transform, width, height, projection } = file;
  const [a, b, c, d, e, f] = transform;
  const middle = [a + (b * width + c * height) / 2, d + (e * width + f * height) / 2];
  const [lon, lat] = projection?.inverse(middle) ?? middle;
  const pixel = Math.sqrt(Math.abs(b * f - c * e));
  const spanDeg = projection ? 0 : Math.max(Math.abs(b * width), Math.abs(f * height));
  if (Math.abs(lat) <= 90 && Math.abs(lon) <= 360 && pixel > 1e-9 && pixel < 1e6 && spanDeg < 400) return file;
  throw new InputError(`${file.name}: its coordinates are no place on Earth. Is its coordinate system the right one?`);
}
