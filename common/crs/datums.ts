import table from '../../data/datums.json' with { type: 'json' };

/** The Helmert shift to WGS 84 of each EPSG datum, as `+towgs84` takes it, and the datum of each system and name. */
export interface DatumShifts {
  shifts: Record<string, string>;
  byCode: Record<string, number>;
  byName: Record<string, number>;
}

/** The same for EPSG's, GDAL's and Esri's spellings of a name. */
export function datumKey(name: string): string {
  return `d${name.replace(/^D_|\W|_/g, '').toLowerCase()}`;
}

/** Tries the EPSG code of a coordinate system, then that of a datum, then a datum's name. None for a shift of zero. */
export function datumShift(known: { system?: number; datum?: number; name?: string }): string | undefined {
  const { shifts, byCode, byName } = table as DatumShifts;
  const { system = 0, datum = 0, name = '' } = known;
  const shift = shifts[byCode[system]] ?? shifts[datum] ?? shifts[byName[datumKey(name)]];
  return /[1-9]/.test(shift ?? '') ? shift : undefined;
}
