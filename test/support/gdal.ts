import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './terrain.ts';

/** What GDAL says of each feature's geometry: `Valid Geometry`, or the fault and its place. */
export function validityByGdal(features) {
  const file = join(scratchFolder(), 'features.geojson');
  writeFileSync(file, JSON.stringify({ type: 'FeatureCollection', features }));
  const query = ['-dialect', 'sqlite', '-sql', 'SELECT ST_IsValidReason(geometry) AS reason FROM features'];
  const env = { ...process.env, OGR_GEOJSON_MAX_OBJ_SIZE: '0' };
  const output = execFileSync('ogrinfo', ['-q', file, ...query], { encoding: 'utf8', env });
  return [...output.matchAll(/reason \(\w+\) = (.*)/g)].map((match) => match[1]);
}
