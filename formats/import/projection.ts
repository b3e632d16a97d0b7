import { InputError } from '../../common/errors.ts';
import { round } from '../../common/numbers.ts';
import { option, say } from '../../messages/values.ts';
import { quote } from '../../study/text/spelling.ts';
import type { Reading } from './reading.ts';

/** From a file's x and y to longitude and latitude on WGS 84. */
export type Unproject = (x: number, y: number) => [lon: number, lat: number];

export const UNPROJECTED: Unproject = (x, y) => [x, y];

/**
 * Takes an EPSG code, WKT or a PROJ string. `--crs` comes before what the file says. `wkt` serves where the file's
 * code is not known.
 */
export async function unprojection(stated: string, reading: Reading, wkt = ''): Promise<Unproject> {
  // The name of a compound system gives the horizontal one first.
  const crs = (reading.options.crs ?? stated).trim().replace(/^(urn:ogc:def:crs,[^,]+),.*|^(epsg:\d+)\+\d+$/i, '$1$2');
  const code = /^(?:.*epsg\D*(?:[\d.]*[:/])?)?(\d{4,6})$/i.exec(crs)?.[1];
  const name = code ? `EPSG:${code}` : (/"([^"]*)"/.exec(crs)?.[1] ?? crs);
  if (/crs:?84$/i.test(crs) || code === '4326' || code === '4979' || /^GEOGCS\["(GCS_)?WGS[ _](19)?84"/.test(crs)) {
    if (reading.options.crs) reading.choose('crs', name, 'reason.given');
    return UNPROJECTED;
  }

  const { definitionOfEpsg, definitionOfWkt, openSystem } = await import('../../common/crs/index.ts');
  // WKT 2 has no shift of its own, and proj4 would take one that may be superseded. So its closing code comes first.
  const listed = code ?? /\bID\["EPSG",\s*(\d+)\]\s*\]$/.exec(crs)?.[1];
  const text = code ? (reading.options.crs ? '' : wkt) : crs;
  const written = code || text.includes('[') ? definitionOfWkt(text) : { text, unit: 1 };
  const definition = (listed && (await definitionOfEpsg(Number(listed)))) || written;
  const system = definition && openSystem(definition);
  if (!system) {
    throw reading.refusal(say('import.unknown-crs', { name: quote(name) }));
  }
  reading.choose('crs', name, 'reason.file');
  reading.note('info', 'import.converted', { name });
  if (system.unshifted) {
    reading.note('caution', 'import.no-datum-shift', { name, option: option('crs') });
  }
  return (x, y) => {
    const [lon, lat] = system.inverse([x, y]);
    if (!Number.isFinite(lon + lat)) throw new InputError(say('import.not-in-crs', { point: `${x}, ${y}`, name }));
    return [round(lon, 8), round(lat, 8)];
  };
}

/** Asks for the system of coordinates that cannot be degrees. */
export async function askForProjection(reading: Reading): Promise<Unproject | undefined> {
  const crs = reading.ask('crs', say('import.which-crs'), '');
  return crs ? unprojection(crs, reading) : undefined;
}
