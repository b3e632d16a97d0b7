import { packedBlock } from '../embedded.ts';

/** The Helmert shift to WGS 84 of each EPSG datum, as `+towgs84` takes it, and the datum of each system and name. */
export interface DatumShifts {
  shifts: Record<string, string>;
  byCode: Record<string, number>;
  byName: Record<string, number>;
}

let table: DatumShifts | undefined;

/** The same for EPSG's, GDAL's and Esri's spellings of a name. */
export function datumKey(name: string): string {
  return `d${name.replace(/^D_|\W|_/g, '').toLowerCase()}`;
}

/** Tries the EPSG code of a coordinate system, then that of a datum, then a datum's name. */
export function datumShift(known: { system?: number; datum?: number; name?: string }): string | undefined {
  table ??= JSON.parse(packedBlock('datums.bin', 0).toString()) as DatumShifts;
  const { shifts, byCode, byName } = table;
  const { system = 0, datum = 0, name = '' } = known;
  return shifts[byCode[system]] ?? shifts[datum] ?? shifts[byName[datumKey(name)]];
}
