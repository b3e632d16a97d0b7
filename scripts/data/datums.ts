import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { type DatumShifts, datumKey } from '../../common/crs/datums.ts';

type Row = Record<string, string>;

/** EPSG units, in seconds of arc and in parts per million. */
const UNITS: Record<string, number> = {
  9104: 1,
  1031: 1e-3,
  9109: 0.206264806,
  9113: 0.324,
  9101: 206264.806,
  9202: 1,
  1028: 1e-3,
};
/** Geocentric translation, position vector and coordinate frame. The last turns the other way from `+towgs84`. */
const ROTATION_SIGN: Record<string, number> = { 9603: 0, 9606: 1, 9607: -1 };

/** A shift that only a grid supersedes is kept, since rlos has no grids. */
const SHIFTS = `
  with usable as (
    select * from helmert_transformation
    where auth_name = 'EPSG' and target_crs_code = 4326 and not deprecated and method_code in (9603, 9606, 9607))
  select h.*, g.datum_code datum,
    (e.north_lat - e.south_lat) * (e.east_lon - e.west_lon + 360 * (e.east_lon < e.west_lon)) area
  from usable h
  join geodetic_crs g on g.auth_name = h.source_crs_auth_name and g.code = h.source_crs_code
  join usage u on u.object_table_name = 'helmert_transformation' and u.object_auth_name = h.auth_name and u.object_code = h.code
  join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
  where not exists (
    select 1 from supersession s
    join usable r on r.auth_name = s.replacement_auth_name and r.code = s.replacement_code
    where s.superseded_table_name = 'helmert_transformation' and s.replacement_table_name = 'helmert_transformation'
      and s.superseded_auth_name = h.auth_name and s.superseded_code = h.code)
  order by h.code`;
const CODES = `
  with horizontal as (
    select code, datum_code datum from geodetic_crs where auth_name = 'EPSG'
    union select p.code, g.datum_code from projected_crs p
    join geodetic_crs g on g.auth_name = p.geodetic_crs_auth_name and g.code = p.geodetic_crs_code where p.auth_name = 'EPSG')
  select * from horizontal
  union select c.code, h.datum from compound_crs c
  join horizontal h on c.horiz_crs_auth_name = 'EPSG' and h.code = c.horiz_crs_code where c.auth_name = 'EPSG'`;
const NAMES = `
  select name, code datum from geodetic_datum where auth_name = 'EPSG'
  union select alt_name, code from alias_name where table_name = 'geodetic_datum' and auth_name = 'EPSG' and source = 'ESRI'`;

/** Of the transformations that cover most of the datum's ground, the most accurate. */
function bestOf(rows: Row[]): string {
  const widest = Math.max(...rows.map((row) => Number(row.area)));
  const [row] = rows
    .filter(({ area }) => Number(area) >= 0.7 * widest)
    .sort((a, b) => Number(a.accuracy || 999) - Number(b.accuracy || 999));
  const turn = ROTATION_SIGN[row.method_code] * UNITS[row.rotation_uom_code];
  const translation = [row.tx, row.ty, row.tz].map(Number);
  const scale = Number(row.scale_difference) * UNITS[row.scale_difference_uom_code];
  const rest = turn ? [...[row.rx, row.ry, row.rz].map((angle) => Number(angle) * turn), scale] : [];
  return [...translation, ...rest].map((value) => Number(value.toFixed(6))).join();
}

/** From the EPSG data set, as Debian's proj-data has it, read with GDAL's ogr2ogr. */
export function makeDatums(root: string): void {
  const query = (sql: string): Row[] => {
    const args = ['-f', 'CSV', '/vsistdout/', join(root, 'usr/share/proj/proj.db'), '-sql', sql];
    const text = execFileSync('ogr2ogr', args, { encoding: 'utf8', maxBuffer: 2 ** 26 });
    return Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data;
  };
  const [transformations, names] = [query(SHIFTS), query(NAMES)];
  const table: DatumShifts = { shifts: {}, byCode: {}, byName: {} };
  for (const datum of new Set(transformations.map((row) => row.datum))) {
    table.shifts[datum] = bestOf(transformations.filter((row) => row.datum === datum));
  }
  // A datum such as "NTF (Paris)" is another one with its own prime meridian.
  for (const { name, datum } of names) {
    const plain = names.find((other) => other.name === name.replace(/ \(\w+\)$/, ''));
    if (plain && table.shifts[plain.datum]) table.shifts[datum] ??= table.shifts[plain.datum];
  }
  for (const { code, datum } of query(CODES)) if (table.shifts[datum]) table.byCode[code] = Number(datum);
  for (const { name, datum } of names) if (table.shifts[datum]) table.byName[datumKey(name)] = Number(datum);
  writeFileSync(new URL('../../data/datums.json', import.meta.url), JSON.stringify(table));
}
