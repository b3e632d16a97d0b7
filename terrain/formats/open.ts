import { basename } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { isZip } from '../../common/zip.ts';
import { about, say } from '../../messages/values.ts';
import { cornerInName } from '../cell.ts';
import { gunzipped, isGzip, zipMembers } from './archives.ts';
import { DTED } from './dted.ts';
import { ESRI_ASCII } from './esri-ascii.ts';
import type { Format, RasterFile, TileFile } from './format.ts';
import { HGT, HGT_NAME, hgtTile } from './hgt.ts';
import { type Refusal, refusalOf } from './refused.ts';
import { reading, type Stored, storedOnDisk } from './stored.ts';

const GEOTIFF: Format = {
  recognises: (head) => /^(II[*+]\0|MM\0[*+])/.test(head.toString('latin1', 0, 4)),
  open: async (file) => (await import('./geotiff/open.ts')).openGeoTiff(file),
};

/** SRTM comes last, as it has no signature. */
const FORMATS: Format[] = [GEOTIFF, DTED, ESRI_ASCII, HGT];

export interface Opened {
  files: (TileFile | RasterFile)[];
  /** Why other elevation data there was left out. */
  refusals: Refusal[];
}

async function unpack(path: string): Promise<Stored[]> {
  const file = await storedOnDisk(path);
  const head = await file.head();
  if (isZip(head)) return zipMembers(file);
  return [isGzip(head) ? await gunzipped(file) : file];
}

/** The elevation files at `path`: one, or the members of an archive, or none if it holds something else. */
export function openFile(path: string, crs?: string): Promise<Opened> {
  return reading(basename(path), async () => {
    const opened: Opened = { files: [], refusals: [] };
    for (const file of await unpack(path)) {
      await reading(file.name, async () => {
        const head = await file.head();
        const format = FORMATS.find((each) => each.recognises(head, file));
        const refusal = refusalOf(head, file.name);
        if (refusal && (!format || format === HGT)) opened.refusals.push(refusal);
        else if (format) opened.files.push(await format.open({ ...file, crs }));
      });
    }
    return opened;
  });
}

/** An SRTM tile known by its name, to be opened when it is first needed. */
export function tileByName(path: string): TileFile | undefined {
  const name = basename(path);
  const corner = HGT_NAME.test(name) ? cornerInName(name) : undefined;
  if (!corner) return undefined;
  let found: Stored | undefined;
  return hgtTile(name, async () => {
    found ??= (await unpack(path)).find((file) => {
      const other = cornerInName(file.name);
      return HGT_NAME.test(file.name) && other?.south === corner.south && other.west === corner.west;
    });
    if (!found) throw new InputError(about(name, say('dem.tile-absent')));
    return found;
  });
}
