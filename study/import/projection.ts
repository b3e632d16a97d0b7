import { InputError } from '../../common/errors.ts';
import { round } from '../../common/numbers.ts';
import { quote } from '../text/spelling.ts';
import type { Reading } from './reading.ts';

/** From a file's x and y to longitude and latitude on WGS 84. */
export type Unproject = (x: number, y: number) => [lon: number, lat: number];

interface GeoKeys {
  toProj4(keys: Record<string, number>): { proj4: string; errors: object };
}

export const UNPROJECTED: Unproject = (x, y) => [x, y];

/** Datums that lie within about two metres of WGS 84. */
const NEAR_WGS84 = /wgs\W?_?(19)?84|(nad|american\w*?)_?(19)?83|etr[sf]|european.terrestrial|grs\W?_?(19)?80|itrf/i;

/** Takes an EPSG code, WKT or a PROJ string. `--crs` comes before what the file says. */
export async function unprojection(stated: string, reading: Reading): Promise<Unproject> {
  const crs = (reading.options.crs ?? stated).trim();
  const code = /^(?:.*epsg\D*(?:[\d.]*[:/])?)?(\d{4,6})$/i.exec(crs)?.[1];
  const name = code ? `EPSG:${code}` : (/"([^"]*)"/.exec(crs)?.[1] ?? crs);
  if (/crs:?84$/i.test(crs) || code === '4326' || code === '4979' || /^GEOGCS\["(GCS_)?WGS[ _](19)?84"/.test(crs)) {
    if (reading.options.crs) reading.choose('crs', name, '');
    return UNPROJECTED;
  }

  const { default: proj4 } = await import('proj4');
  let converter: { forward(point: number[]): number[] };
  let definition = crs;
  try {
    if (code) definition = await definitionOf(Number(code));
    converter = proj4(definition, 'EPSG:4326');
  } catch {
    throw reading.refusal(
      `the coordinate system ${quote(name)} is not known. Give --crs, or convert the file to WGS 84.`,
    );
  }
  reading.choose('crs', name, 'from the file');
  reading.note(`Coordinates were converted from ${name} to WGS 84.`);
  const shift: unknown[] = Reflect.get(new proj4.Proj(definition).datum ?? {}, 'datum_params') ?? [];
  const shifted = shift.some((term) => Number(term) !== 0);
  if (!shifted && !NEAR_WGS84.test(definition)) {
    reading.note(
      `${name} states no shift from its datum to WGS 84, so places may be off by a few hundred metres. Convert the file to WGS 84, or give --crs a PROJ string with +towgs84.`,
    );
  }
  return (x, y) => {
    try {
      const [lon, lat] = converter.forward([x, y]);
      if (Number.isFinite(lon + lat)) return [round(lon, 8), round(lat, 8)];
    } catch {
      // Refused below.
    }
    throw new InputError(`${x}, ${y} is not a place in ${name}.`);
  };
}

/** Asks for the system of coordinates that cannot be degrees. */
export async function askForProjection(reading: Reading): Promise<Unproject | undefined> {
  const crs = reading.ask(
    'crs',
    'The coordinates are not degrees. Which coordinate system are they in (such as EPSG:32634)?',
    '',
  );
  return crs ? unprojection(crs, reading) : undefined;
}

async function definitionOf(code: number): Promise<string> {
  // The package's types do not resolve under Node's rules for modules.
  const geokeys = (await import('geotiff-geokeys-to-proj4')) as unknown as GeoKeys;
  const projected = geokeys.toProj4({ GTModelTypeGeoKey: 1, ProjectedCSTypeGeoKey: code });
  if (Object.keys(projected.errors).length > 0) throw new Error('unknown code');
  // Files give the easting first, whatever the order of the system's own axes.
  return projected.proj4.replace(/\+axis=\w+/, '');
}
