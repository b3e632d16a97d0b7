import type { GeoTIFFImage } from 'geotiff';
import { InputError } from '../../../common/errors.ts';
import { type CoordinateSystem, FOOT_M, projectionOf, REPROJECT, systemOfPrj, systemOfWkt, US_FOOT_M } from '../crs.ts';
import { datumShift } from '../datums.ts';
import type { Transform } from '../format.ts';
import type { Stored } from '../stored.ts';

type GeoKeys = NonNullable<ReturnType<GeoTIFFImage['getGeoKeys']>>;

const PIXEL_IS_POINT = 2;
const [PROJECTED, GEOGRAPHIC] = [1, 2];
const USER_DEFINED = 32767;
const POLAR_STEREOGRAPHIC = 15;
/** Mercator, equirectangular and cylindrical equal area. */
const CYLINDRICAL = [7, 17, 28];
const DEGREES = 9102;
/** WGS 84 in two and three dimensions, NAD83 and ETRS89. */
const AS_WGS84 = [4326, 4979, 4269, 4258];
/** EGM96, EGM2008, NAVD88 and mean sea level. */
const METRES_ABOVE_SEA = [5773, 3855, 5703, 5714];
const UNITS_M: Record<number, number> = { 9001: 1, 9002: FOOT_M, 9003: US_FOOT_M, 1033: 0.01, 1025: 0.001 };

interface Converted {
  proj4: string;
  /** What turns the file's coordinates and heights into the units that `proj4` takes. */
  conversionParameters: { x: number; z: number };
  errors: object;
}

/** The library's own types do not resolve under Node's module rules. */
async function toProj4(keys: GeoKeys): Promise<Converted> {
  const library = (await import('geotiff-geokeys-to-proj4')) as unknown as { toProj4(keys: GeoKeys): Converted };
  return library.toProj4(keys);
}

/** The library puts some parameters of a projection that the file spells out under names that proj4 ignores. */
function mended(proj4: string, keys: GeoKeys): string {
  const { ProjCoordTransGeoKey: method, ProjNatOriginLatGeoKey: lat, ProjStdParallel1GeoKey: parallel } = keys;
  const changes: Record<string, number> = {};
  if (method === POLAR_STEREOGRAPHIC) {
    changes.lat_0 = lat < 0 ? -90 : 90;
    changes.lon_0 = keys.ProjStraightVertPoleLongGeoKey ?? keys.ProjNatOriginLongGeoKey ?? 0;
    if (Math.abs(lat) !== 90) changes.lat_ts = lat;
  }
  if (CYLINDRICAL.includes(method) && parallel !== undefined) changes.lat_ts = parallel;
  const kept = proj4
    .split(' ')
    .filter((term) => !['axis', ...Object.keys(changes)].includes(term.slice(1).split('=')[0]));
  return [...kept, ...Object.entries(changes).map(([key, value]) => `+${key}=${value}`)].join(' ');
}

async function transformOf(image: GeoTIFFImage, keys: GeoKeys, file: Stored): Promise<Transform> {
  const tags = image.getFileDirectory();
  const [scale, tie, matrix] = [
    await tags.loadValue('ModelPixelScale'),
    await tags.loadValue('ModelTiepoint'),
    await tags.loadValue('ModelTransformation'),
  ];
  // The tie point is the first pixel's corner, unless the file says that it is its centre.
  const half = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  if (scale && tie) {
    return [tie[3] + (half - tie[0]) * scale[0], scale[0], 0, tie[4] - (half - tie[1]) * scale[1], 0, -scale[1]];
  }
  if (matrix) {
    const [b, c, , a, e, f, , d] = matrix;
    return [a + half * (b + c), b, c, d + half * (e + f), e, f];
  }
  const world = (await file.sidecar('tfw'))?.trim().split(/\s+/).map(Number);
  if (world?.length === 6) return [world[4], world[0], world[2], world[5], world[1], world[3]];
  throw new InputError(`${file.name}: this TIFF does not say where it lies, or only by control points. ${REPROJECT}`);
}

async function horizontalSystem(name: string, keys: GeoKeys): Promise<CoordinateSystem> {
  const { GTModelTypeGeoKey: model, GeographicTypeGeoKey: geographic, ProjectedCSTypeGeoKey: projected } = keys;
  const inDegrees = (keys.GeogAngularUnitsGeoKey ?? DEGREES) === DEGREES;
  if (model !== PROJECTED && !projected && AS_WGS84.includes(geographic) && inDegrees) return { notes: [] };
  const esriWkt = /ESRI PE String = (.*)/s.exec(`${keys.PCSCitationGeoKey} ${keys.GTCitationGeoKey}`)?.[1];
  if (esriWkt && (projected ?? USER_DEFINED) === USER_DEFINED) return systemOfWkt(name, esriWkt);

  const { proj4, conversionParameters, errors } = await toProj4(keys);
  const unsupported = Object.keys(errors).some((error) => /NotSupported/.test(error) && !/vertical/i.test(error));
  // The x of a GeoTIFF is its easting whatever the order of the axes, but some grids count to the west and south.
  const sign = { en: 1, ne: 1, ws: -1 }[/\+axis=(\w+)/.exec(proj4)?.[1] ?? 'en'];
  if (unsupported || !sign || proj4.includes('longlat') !== (model === GEOGRAPHIC || (!model && !projected))) {
    throw new InputError(
      `${name}: rlos does not know its coordinate system (${projected ?? geographic}). ${REPROJECT}`,
    );
  }
  const shift = datumShift({
    system: (projected ?? USER_DEFINED) === USER_DEFINED ? geographic : projected,
    datum: keys.GeogGeodeticDatumGeoKey,
    name: /Datum = ([^|]*)/.exec(keys.GeogCitationGeoKey ?? '')?.[1],
  });
  let definition = mended(proj4, keys);
  if (shift && /[1-9]/.test(shift) && !keys.GeogTOWGS84GeoKey) {
    definition = `${definition.replace(/ \+towgs84=\S+/, '')} +towgs84=${shift}`;
  }
  // Where the library has the unit from both the EPSG code and a key, it gives it in both places.
  const unit = sign * (definition.includes('+to_meter') ? 1 : conversionParameters.x);
  return { ...(await projectionOf(name, definition, unit)), notes: [] };
}

async function heightUnitOf(name: string, keys: GeoKeys): Promise<number | undefined> {
  const { VerticalUnitsGeoKey: unit, VerticalCSTypeGeoKey: system } = keys;
  if (unit && unit !== USER_DEFINED) {
    if (!UNITS_M[unit]) throw new InputError(`${name}: rlos does not know the unit of its heights (EPSG:${unit}).`);
    return UNITS_M[unit];
  }
  if (!system || system === USER_DEFINED) return undefined;
  if (METRES_ABOVE_SEA.includes(system)) return 1;
  return (await toProj4({ GeographicTypeGeoKey: 4326, VerticalCSTypeGeoKey: system })).conversionParameters.z;
}

export async function georeference(
  image: GeoTIFFImage,
  file: Stored,
  wktBeside: string | undefined,
): Promise<CoordinateSystem & { transform: Transform }> {
  const keys = image.getGeoKeys() ?? {};
  const transform = await transformOf(image, keys, file);
  const named = keys.GTModelTypeGeoKey || keys.GeographicTypeGeoKey || keys.ProjectedCSTypeGeoKey;
  const shape = { transform, width: image.getWidth(), height: image.getHeight() };
  const fromFile = (): Promise<CoordinateSystem> =>
    named ? horizontalSystem(file.name, keys) : systemOfPrj(file, shape);
  const system = await (wktBeside ? systemOfWkt(file.name, wktBeside) : fromFile());
  const vertical = keys.VerticalCSTypeGeoKey;
  const ellipsoidal = [keys.GeographicTypeGeoKey, vertical].includes(4979) || (vertical > 5000 && vertical <= 5033);
  const note = 'its heights are above the ellipsoid, but were taken as above the sea. They may be up to 100 m off.';
  return {
    ...system,
    transform,
    heightUnitM: (await heightUnitOf(file.name, keys)) ?? system.heightUnitM,
    notes: ellipsoidal ? [...system.notes, note] : system.notes,
  };
}
