import { M_PER_DEG } from '../../common/earth.ts';
import { say } from '../../messages/values.ts';
import { type Corner, cellName } from '../cell.ts';
import { storedInMemory } from '../formats/stored.ts';
import type { Grid } from '../grid.ts';
import { DownloadFailure } from './download-failure.ts';
import type { Origin } from './source.ts';
import { asTile } from './tile.ts';

export type Dataset = 'glo-90' | 'glo-30';

export const SPACING_M: Record<Dataset, number> = { 'glo-90': M_PER_DEG / 1200, 'glo-30': M_PER_DEG / 3600 };

/** Article 6 of the Copernicus DEM licence fixes this wording. */
const creditFor = (product: string): string =>
  `produced using Copernicus ${product} © DLR e.V. 2010-2014 and © Airbus Defence and Space GmbH 2014-2018 provided ` +
  'under COPERNICUS by the European Union and ESA; all rights reserved';

export const COPERNICUS: Record<Dataset, Origin> = {
  'glo-90': {
    id: 'glo-90',
    name: 'Copernicus GLO-90',
    kind: 'download',
    credit: creditFor('WorldDEM™-90'),
    surfaceModel: true,
  },
  'glo-30': {
    id: 'glo-30',
    name: 'Copernicus GLO-30',
    kind: 'download',
    credit: creditFor('WorldDEM-30'),
    surfaceModel: true,
  },
};

export function tileAddress(base: string, dataset: Dataset, corner: Corner): string {
  const cell = cellName(corner);
  // The name gives the spacing in tenths of a second of arc.
  const name = `Copernicus_DSM_COG_${dataset === 'glo-30' ? 10 : 30}_${cell.slice(0, 3)}_00_${cell.slice(3)}_00_DEM`;
  const template = base.includes('{name}') ? base : `${base.replace(/\/+$/, '')}/{name}/{name}.tif`;
  return template.replaceAll('{name}', name).replaceAll('{metres}', dataset.slice(4));
}

/** Decodes the whole of a download, so that nothing damaged is ever kept. */
export async function decodeTile(bytes: Buffer, corner: Corner): Promise<Grid> {
  const { openGeoTiff } = await import('../formats/geotiff/open.ts');
  try {
    const tile = asTile(await openGeoTiff(storedInMemory(cellName(corner), bytes)));
    if (tile && cellName(tile.corner) === cellName(corner)) return (await tile.read({ passing: true })).grid;
  } catch {
    throw new DownloadFailure(say('download.damaged'), 'retry');
  }
  throw new DownloadFailure(say('download.other-place'), 'skip');
}
