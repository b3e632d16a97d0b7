import type { GeoTIFFImage } from 'geotiff';
import { InputError } from '../../../common/errors.ts';
import { FOOT_M } from '../../../common/numbers.ts';
import { about, say, sentences } from '../../../messages/values.ts';
import { type CoordinateSystem, projectionOf, REPROJECT, systemOfPrj, systemOfWkt, US_FOOT_M } from '../crs.ts';
import type { Transform } from '../format.ts';
import type { Stored } from '../stored.ts';

type GeoKeys = NonNullable<ReturnType<GeoTIFFImage['getGeoKeys']>>;

const PIXEL_IS_POINT = 2;
const PROJECTED = 1;
const USER_DEFINED = 32767;
const DEGREES = 9102;
/** WGS 84 in two and three dimensions, NAD83 and ETRS89. */
const AS_WGS84 = [4326, 4979, 4269, 4258];
/** EGM96, EGM2008, NAVD88 and mean sea level. */
const METRES_ABOVE_SEA = [5773, 3855, 5703, 5714];
const UNITS_M: Record<number, number> = { 9001: 1, 9002: FOOT_M, 9003: US_FOOT_M, 1033: 0.01, 1025: 0.001 };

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
  throw new InputError(about(file.name, sentences(say('dem.unplaced'), REPROJECT)));
}

async function horizontalSystem(name: string, keys: GeoKeys): Promise<CoordinateSystem> {
  const { GTModelTypeGeoKey: model, GeographicTypeGeoKey: geographic, ProjectedCSTypeGeoKey: projected } = keys;
  const inDegrees = (keys.GeogAngularUnitsGeoKey ?? DEGREES) === DEGREES;
  if (model !== PROJECTED && !projected && AS_WGS84.includes(geographic) && inDegrees) return { notes: [] };
  const esriWkt = /ESRI PE String = (.*)/s.exec(`${keys.PCSCitationGeoKey} ${keys.GTCitationGeoKey}`)?.[1];
  if (esriWkt && (projected ?? USER_DEFINED) === USER_DEFINED) return systemOfWkt(name, esriWkt);

  const { definitionOfKeys } = await import('../../../common/crs/index.ts');
  const definition = await definitionOfKeys(keys);
  if (definition) return { ...(await projectionOf(name, definition)), notes: [] };
  throw new InputError(
    about(name, sentences(say('dem.system', { system: String(projected ?? geographic) }), REPROJECT)),
  );
}

async function heightUnitOf(name: string, keys: GeoKeys): Promise<number | undefined> {
  const { VerticalUnitsGeoKey: unit, VerticalCSTypeGeoKey: system } = keys;
  if (unit && unit !== USER_DEFINED) {
    if (!UNITS_M[unit]) throw new InputError(about(name, say('dem.unit-code', { unit: String(unit) })));
    return UNITS_M[unit];
  }
  if (!system || system === USER_DEFINED) return undefined;
  if (METRES_ABOVE_SEA.includes(system)) return 1;
  return (await import('../../../common/crs/index.ts')).verticalUnitM(system);
}

export async function georeference(
  image: GeoTIFFImage,
  file: Stored,
  wktBeside: string | undefined,
): Promise<CoordinateSystem & { transform: Transform; ellipsoidal: boolean }> {
  const keys = image.getGeoKeys() ?? {};
  const transform = await transformOf(image, keys, file);
  const named = keys.GTModelTypeGeoKey || keys.GeographicTypeGeoKey || keys.ProjectedCSTypeGeoKey;
  const shape = { transform, width: image.getWidth(), height: image.getHeight() };
  const fromFile = (): Promise<CoordinateSystem> =>
    named ? horizontalSystem(file.name, keys) : systemOfPrj(file, shape);
  const system = await (wktBeside ? systemOfWkt(file.name, wktBeside) : fromFile());
  const vertical = keys.VerticalCSTypeGeoKey;
  const ellipsoidal = [keys.GeographicTypeGeoKey, vertical].includes(4979) || (vertical > 5000 && vertical <= 5033);
  return {
    ...system,
    transform,
    ellipsoidal,
    heightUnitM: (await heightUnitOf(file.name, keys)) ?? system.heightUnitM,
    notes: ellipsoidal ? [...system.notes, say('dem.ellipsoidal')] : system.notes,
  };
}
