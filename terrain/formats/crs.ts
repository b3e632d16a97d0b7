import type { Definition } from '../../common/crs/index.ts';
import { InputError } from '../../common/errors.ts';
import { FOOT_M } from '../../common/numbers.ts';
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
export const US_FOOT_M = 1200 / 3937;

type Horizontal = Pick<CoordinateSystem, 'projection' | 'inFeet'>;

const projections = new Map<string, Horizontal>();

export async function projectionOf(name: string, definition: Definition | undefined): Promise<Horizontal> {
  const id = JSON.stringify(definition);
  const known = projections.get(id);
  if (known) return known;
  const { openSystem } = await import('../../common/crs/index.ts');
  const system = definition && openSystem(definition);
  if (!system) throw new InputError(`${name}: rlos does not know its projection. ${REPROJECT}`);
  if (system.unshifted) throw new InputError(`${name}: rlos does not know how its datum lies to WGS 84. ${REPROJECT}`);
  const found = system.isWgs84 ? {} : { projection: system, inFeet: system.inFeet };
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
    return { ...(await projectionOf(name, { text: definition, unit: 1 })), ...heights, notes: [] };
  }
  throw new InputError(`${name}: rlos cannot read the coordinate system in its .prj file. ${REPROJECT}`);
}

export async function systemOfWkt(name: string, text: string): Promise<CoordinateSystem> {
  if (!text.includes('[')) return systemOfKeywords(name, text);
  const { definitionOfWkt } = await import('../../common/crs/index.ts');
  const unit = /VERT_?CR?S\s*\[.*?UNIT\s*\[\s*"[^"]*"\s*,\s*([\d.]+)/s.exec(text)?.[1];
  return {
    ...(await projectionOf(name, definitionOfWkt(text))),
    heightUnitM: unit ? Number(unit) : undefined,
    notes: [],
  };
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
