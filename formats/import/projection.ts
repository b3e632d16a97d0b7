import { InputError } from '../../common/errors.ts';
import { round } from '../../common/numbers.ts';
import { quote } from '../../study/text/spelling.ts';
import type { Reading } from './reading.ts';

/** From a file's x and y to longitude and latitude on WGS 84. */
export type Unproject = (x: number, y: number) => [lon: number, lat: number];

export const UNPROJECTED: Unproject = (x, y) => [x, y];

/** Takes an EPSG code, WKT or a PROJ string. `--crs` comes before what the file says. */
export async function unprojection(stated: string, reading: Reading): Promise<Unproject> {
  const crs = (reading.options.crs ?? stated).trim();
  const code = /^(?:.*epsg\D*(?:[\d.]*[:/])?)?(\d{4,6})$/i.exec(crs)?.[1];
  const name = code ? `EPSG:${code}` : (/"([^"]*)"/.exec(crs)?.[1] ?? crs);
  if (/crs:?84$/i.test(crs) || code === '4326' || code === '4979' || /^GEOGCS\["(GCS_)?WGS[ _](19)?84"/.test(crs)) {
    if (reading.options.crs) reading.choose('crs', name, '');
    return UNPROJECTED;
  }

  const { definitionOfEpsg, definitionOfWkt, openSystem } = await import('../../common/crs/index.ts');
  const written = crs.includes('[') ? definitionOfWkt(crs) : { text: crs, unit: 1 };
  const definition = code ? await definitionOfEpsg(Number(code)) : written;
  const system = definition && openSystem(definition);
  if (!system) {
    throw reading.refusal(
      `the coordinate system ${quote(name)} is not known. Convert the file with: ogr2ogr -t_srs EPSG:4326 out.geojson FILE`,
    );
  }
  reading.choose('crs', name, 'from the file');
  reading.note(`Coordinates were converted from ${name} to WGS 84.`);
  if (system.unshifted) {
    reading.note(
      `No shift is known from the datum of ${name} to WGS 84, so places may be off by a few hundred metres. Convert the file to WGS 84, or give --crs a PROJ string with +towgs84.`,
    );
  }
  return (x, y) => {
    const [lon, lat] = system.inverse([x, y]);
    if (!Number.isFinite(lon + lat)) throw new InputError(`${x}, ${y} is not a place in ${name}.`);
    return [round(lon, 8), round(lat, 8)];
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
