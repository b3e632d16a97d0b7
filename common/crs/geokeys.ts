import { datumShift } from './datums.ts';
import type { Definition } from './system.ts';

/** The GeoTIFF keys that are read here. The library takes all the others too. */
export interface GeoKeys {
  GTModelTypeGeoKey?: number;
  GeographicTypeGeoKey?: number;
  GeogGeodeticDatumGeoKey?: number;
  GeogCitationGeoKey?: string;
  GeogTOWGS84GeoKey?: unknown;
  ProjectedCSTypeGeoKey?: number;
  GeogAngularUnitsGeoKey?: number;
  ProjectionGeoKey?: number;
  ProjLinearUnitsGeoKey?: number;
  ProjCoordTransGeoKey?: number;
  ProjNatOriginLatGeoKey?: number;
  ProjNatOriginLongGeoKey?: number;
  ProjStdParallel1GeoKey?: number;
  ProjStraightVertPoleLongGeoKey?: number;
  VerticalCSTypeGeoKey?: number;
}

interface Converted {
  proj4: string;
  /** What turns the file's coordinates and heights into the units that `proj4` takes. */
  conversionParameters: { x: number; z: number };
  errors: object;
}

const [PROJECTED, GEOGRAPHIC] = [1, 2];
const USER_DEFINED = 32767;
const POLAR_STEREOGRAPHIC = 15;
/** Mercator, equirectangular and cylindrical equal area. */
const CYLINDRICAL = [7, 17, 28];

/**
 * What the library gets wrong: Laborde's projection, the origin of an oblique Mercator other than the Swiss kind, and
 * units other than metres and the two usual feet.
 */
const MISREAD = [/\+proj=labrd/, /\+proj=omerc(?!.*\+alpha=90 )/, /\+to_meter=(?!1 |0\.3048)/];

const isCode = (value: number | undefined): boolean => Boolean(value) && value !== USER_DEFINED;

/** The EPSG code of the whole system, if the keys have one, with only those keys that may amend it: its unit and shift. */
function codeAlone(keys: GeoKeys): GeoKeys | undefined {
  const { GTModelTypeGeoKey: model, GeographicTypeGeoKey: geographic, ProjectedCSTypeGeoKey: projected } = keys;
  const amending = (unit: keyof GeoKeys & `${string}UnitsGeoKey`): GeoKeys => ({
    ...(isCode(keys[unit]) && { [unit]: keys[unit] }),
    ...(keys.GeogTOWGS84GeoKey !== undefined && { GeogTOWGS84GeoKey: keys.GeogTOWGS84GeoKey }),
  });
  if (isCode(projected) && model !== GEOGRAPHIC)
    return { GTModelTypeGeoKey: PROJECTED, ProjectedCSTypeGeoKey: projected, ...amending('ProjLinearUnitsGeoKey') };
  const mayBeProjected = model === PROJECTED || projected || keys.ProjectionGeoKey || keys.ProjCoordTransGeoKey;
  if (!isCode(geographic) || (model !== GEOGRAPHIC && mayBeProjected)) return undefined;
  return { GTModelTypeGeoKey: GEOGRAPHIC, GeographicTypeGeoKey: geographic, ...amending('GeogAngularUnitsGeoKey') };
}

/**
 * The horizontal system that GeoTIFF keys describe. None if it is not known. A known EPSG code is enough: beside one,
 * ArcGIS marks keys as user-defined that it then does not define.
 */
export async function definitionOfKeys(keys: GeoKeys): Promise<Definition | undefined> {
  const coded = codeAlone(keys);
  return (coded && (await definitionOfAll(coded))) ?? definitionOfAll(keys);
}

async function definitionOfAll(keys: GeoKeys): Promise<Definition | undefined> {
  const { GTModelTypeGeoKey: model, GeographicTypeGeoKey: geographic, ProjectedCSTypeGeoKey: projected } = keys;
  const { proj4, conversionParameters, errors } = await toProj4(keys);
  const unsupported = Object.keys(errors).some((error) => /NotSupported/.test(error) && !/vertical/i.test(error));
  // A file's x is its easting whatever the order of the axes, but some grids count to the west and south.
  const sign = { en: 1, ne: 1, ws: -1 }[/\+axis=(\w+)/.exec(proj4)?.[1] ?? 'en'];
  const inDegrees = model === GEOGRAPHIC || (!model && !projected);
  if (unsupported || !sign || proj4.includes('longlat') !== inDegrees) return undefined;
  if (MISREAD.some((pattern) => pattern.test(proj4))) return undefined;

  const shift = datumShift({
    system: (projected ?? USER_DEFINED) === USER_DEFINED ? geographic : projected,
    datum: keys.GeogGeodeticDatumGeoKey,
    name: /Datum = ([^|]*)/.exec(keys.GeogCitationGeoKey ?? '')?.[1],
  });
  let text = respelt(proj4, keys);
  if (shift && !keys.GeogTOWGS84GeoKey) text = `${text.replace(/ \+towgs84=\S+/, '')} +towgs84=${shift}`;
  // Where the library has the unit from both the EPSG code and a key, it gives it in both places.
  return { text, unit: sign * (text.includes('+to_meter') ? 1 : conversionParameters.x) };
}

export async function definitionOfEpsg(code: number): Promise<Definition | undefined> {
  return (
    (await definitionOfAll({ GTModelTypeGeoKey: PROJECTED, ProjectedCSTypeGeoKey: code })) ??
    definitionOfAll({ GTModelTypeGeoKey: GEOGRAPHIC, GeographicTypeGeoKey: code })
  );
}

/** The unit of the heights in a vertical system with this EPSG code. */
export async function verticalUnitM(code: number): Promise<number> {
  return (await toProj4({ GeographicTypeGeoKey: 4326, VerticalCSTypeGeoKey: code })).conversionParameters.z;
}

/** The library's own types do not resolve under Node's module rules. */
async function toProj4(keys: GeoKeys): Promise<Converted> {
  const library = (await import('geotiff-geokeys-to-proj4')) as unknown as { toProj4(keys: GeoKeys): Converted };
  return library.toProj4(keys);
}

/** The library puts some parameters of a projection under names that proj4 ignores. */
function respelt(proj4: string, keys: GeoKeys): string {
  const { ProjCoordTransGeoKey: method = 0, ProjNatOriginLatGeoKey: lat = 90, ProjStdParallel1GeoKey: parallel } = keys;
  const changes: Record<string, number> = {};
  if (method === POLAR_STEREOGRAPHIC) {
    changes.lat_0 = lat < 0 ? -90 : 90;
    changes.lon_0 = keys.ProjStraightVertPoleLongGeoKey ?? keys.ProjNatOriginLongGeoKey ?? 0;
    if (Math.abs(lat) !== 90) changes.lat_ts = lat;
  }
  if (CYLINDRICAL.includes(method) && parallel !== undefined) changes.lat_ts = parallel;
  const listed = /\+proj=merc .*\+lat_1=(\S+) \+lat_ts /.exec(proj4)?.[1];
  if (listed) changes.lat_ts ??= Number(listed);
  const kept = proj4
    .split(' ')
    .filter((term) => !['axis', ...Object.keys(changes)].includes(term.slice(1).split('=')[0]));
  return [...kept, ...Object.entries(changes).map(([key, value]) => `+${key}=${value}`)].join(' ');
}
