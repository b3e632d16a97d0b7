import type { Definition } from '../../common/crs/index.ts';
import { InputError } from '../../common/errors.ts';
import { FOOT_M } from '../../common/numbers.ts';
import { about, type Phrase, say, sentences } from '../../messages/values.ts';
import type { Projection, RasterFile } from './format.ts';
import type { Stored } from './stored.ts';

export interface CoordinateSystem {
  /** None for longitude and latitude on WGS 84, or on a datum within a metre or two of it. */
  projection?: Projection;
  /** If the file states it. */
  heightUnitM?: number;
  /** Eastings and northings are not in metres, so the heights may not be either. */
  inFeet?: boolean;
  /** The EPSG code that the user gave, if this is its system. */
  givenCrs?: string;
  notes: Phrase[];
}

/** A file that can be read once the user gives its EPSG code. */
export class NoSystemError extends InputError {
  readonly file: string;

  constructor(file: string) {
    super(about(file, say('dem.no-system', { option: '--dem-crs' })));
    this.file = file;
  }
}

export const REPROJECT = say('dem.convert', { command: 'gdalwarp -t_srs EPSG:4326 -r bilinear FILE out.tif' });
export const US_FOOT_M = 1200 / 3937;

type Horizontal = Pick<CoordinateSystem, 'projection' | 'inFeet'>;

const projections = new Map<string, Horizontal>();

export async function projectionOf(name: string, definition: Definition | undefined): Promise<Horizontal> {
  const id = JSON.stringify(definition);
  const known = projections.get(id);
  if (known) return known;
  const { openSystem } = await import('../../common/crs/index.ts');
  const system = definition && openSystem(definition);
  if (!system) throw new InputError(about(name, sentences(say('dem.projection'), REPROJECT)));
  if (system.unshifted) throw new InputError(about(name, sentences(say('dem.datum'), REPROJECT)));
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
  throw new InputError(about(name, sentences(say('dem.prj'), REPROJECT)));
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

/** Takes "EPSG:27700" or the bare number. */
async function systemOfCode(name: string, text: string): Promise<CoordinateSystem & { inDegrees: boolean }> {
  const code = /^\s*(?:epsg\s*:*\s*)?(\d{4,6})\s*$/i.exec(text)?.[1];
  const definition = code && (await (await import('../../common/crs/index.ts')).definitionOfEpsg(Number(code)));
  if (!definition)
    throw new InputError(about(name, say('dem.unknown-code', { code: JSON.stringify(text.slice(0, 40)) })));
  const inDegrees = definition.text.includes('longlat');
  return { ...(await projectionOf(name, definition)), givenCrs: `EPSG:${code}`, inDegrees, notes: [] };
}

/**
 * From the .prj file beside a grid, or else from the code that the user gave. A grid that can hardly be anything but
 * degrees needs neither, and is not put in a projection that was given for other files.
 */
export async function systemOfPrj(
  file: Stored,
  { transform: [x, dx, , y, , dy], width, height }: Pick<RasterFile, 'transform' | 'width' | 'height'>,
): Promise<CoordinateSystem> {
  const text = await file.sidecar('prj');
  if (text) return systemOfWkt(file.name, text);
  const inRange = x >= -181 && x + width * dx <= 361 && y <= 90.5 && y + height * dy >= -91;
  const looksLikeDegrees = inRange && dx < 0.1;
  const given = file.crs ? await systemOfCode(file.name, file.crs) : undefined;
  if (given && (given.inDegrees || !looksLikeDegrees)) return given;
  if (looksLikeDegrees) return { notes: [say('dem.taken-as-degrees')] };
  throw new NoSystemError(file.name);
}

/** The notes of a system, and one more if the unit of the heights is in doubt. */
export function notesOf({ notes, inFeet }: CoordinateSystem, heightUnitM: number | undefined): Phrase[] {
  if (!inFeet || heightUnitM !== undefined) return notes;
  return [...notes, say('dem.taken-as-metres')];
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
  throw new InputError(about(file.name, say('dem.nowhere')));
}
