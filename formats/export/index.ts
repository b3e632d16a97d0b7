import { noticesOf } from '../../common/copernicus-notice.ts';
import { InputError } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import type { ExportFormat } from '../../study/api.ts';
import { type Audience, wordingFor } from '../../study/names.ts';
import type { Result } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import type { ReportInput } from '../report/input.ts';
import { contentDigest } from './digest.ts';
import { type Drawing, drawResult, grouped, notesOf } from './drawing.ts';
import { geoJsonBytes, toCollection } from './geojson.ts';
import { safeFileName } from './names.ts';
import { zip } from './zip.ts';

export interface ExportedFile {
  fileName: string;
  mediaType: string;
  bytes: Uint8Array;
}

/** A file's content, and what follows the stem in its name. */
type Part = [suffix: string, content: string | Uint8Array, mediaType?: string];

interface Format {
  mediaType: string;
  /** Writes a study's entries, and a result too unless `result` does. */
  drawing?(drawing: Drawing): Promise<Part[]>;
  result?(input: ReportInput): Promise<Part[]>;
  /** Writes a report, from its HTML. */
  page?(html: string): Promise<Part[]>;
}

// Each writer is imported on first use, to keep it off the start-up path.
const FORMATS: Record<ExportFormat, Format> = {
  geojson: {
    mediaType: 'application/geo+json',
    drawing: async (drawing) => [['.geojson', `${JSON.stringify(toCollection(drawing))}\n`]],
    result: async ({ study, result }) => [['.geojson', geoJsonBytes(result, await contentDigest(study))]],
  },
  kml: {
    mediaType: 'application/vnd.google-earth.kml+xml',
    drawing: async (drawing) => [['.kml', (await import('./kml.ts')).toKml(drawing)]],
  },
  kmz: {
    mediaType: 'application/vnd.google-earth.kmz',
    drawing: async (drawing) => [['.kmz', await zip({ 'doc.kml': utf8((await import('./kml.ts')).toKml(drawing)) })]],
  },
  shp: {
    mediaType: 'application/zip',
    drawing: async (drawing) =>
      drawing.shapes.length > 0
        ? [['.shp.zip', await zip((await import('./shapefile.ts')).toShapefiles(drawing))]]
        : [],
  },
  geotiff: {
    mediaType: 'image/tiff',
    async result({ result }) {
      const { toGeoTiff } = await import('./geotiff.ts');
      return (result.rasters ?? []).map((raster) => [
        `-${raster.id}.tif`,
        toGeoTiff(raster, notesOf(result).join(' ')),
      ]);
    },
  },
  csv: {
    mediaType: 'text/csv; charset=utf-8',
    async drawing({ shapes }) {
      const { shapesToCsv } = await import('./csv.ts');
      return grouped(shapes, (shape) => shape.properties.layer).map(([layer, alike]) => [
        `-${layer}s.csv`,
        shapesToCsv(layer, alike),
      ]);
    },
    async result({ result }) {
      const { tableToCsv } = await import('./csv.ts');
      const notices = noticesOf(result.terrain.sources);
      const tables = (result.tables ?? []).map((table): Part => [`-${table.id}.csv`, tableToCsv(table, notices)]);
      return tables.length > 0 ? [...tables, ...terrainNote(result)] : [];
    },
  },
  html: { mediaType: 'text/html; charset=utf-8', page: async (html) => [['.html', html]] },
  docx: {
    mediaType: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    page: async (html) => [['.docx', await (await import('../docx/index.ts')).toDocx(html)]],
  },
};

/** A table has no place for a warning, so one that rests on coarse terrain comes with a note. */
function terrainNote(result: Result): Part[] {
  return result.terrain.coarse
    ? [['-warnings.txt', `${notesOf(result).join('\n')}\n`, 'text/plain; charset=utf-8']]
    : [];
}

function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function filesOf(parts: Part[], title: string, format: Format): ExportedFile[] {
  return parts.map(([suffix, content, mediaType = format.mediaType]) => ({
    fileName: safeFileName(title) + suffix,
    mediaType,
    bytes: typeof content === 'string' ? utf8(content) : content,
  }));
}

export async function reportFile(name: ExportFormat, title: string, html: string): Promise<ExportedFile> {
  return filesOf((await FORMATS[name].page?.(html)) ?? [], title, FORMATS[name])[0];
}

/** A result's files in one format; none if the format can hold nothing of it. */
export async function exportResult(name: ExportFormat, input: ReportInput): Promise<ExportedFile[]> {
  const format = FORMATS[name];
  if (format.page)
    return [await reportFile(name, input.result.id, await (await import('../report/index.ts')).toReport(input))];
  const parts = await (format.result ? format.result(input) : format.drawing?.(drawResult(input.result)));
  return filesOf(parts ?? [], input.result.id, format);
}

/** A study's stations, areas and tracks, in a form that imports again. */
export async function exportStudy(name: ExportFormat, study: Study, audience: Audience = {}): Promise<ExportedFile[]> {
  const format = FORMATS[name];
  if (!format.drawing) throw new InputError(say('export.needs-analysis', { format: name }), ['format']);
  const { drawStudy } = await import('./entries.ts');
  return filesOf(await format.drawing(drawStudy(study, await wordingFor(study, audience))), study.name, format);
}
