import { LIMITS } from '../../study/limits.ts';

/** The largest imports accepted. Stations and the fixes of a track are limited as in a study. */
export const IMPORT_LIMITS = {
  /** Of a file, and of each file in an archive. Node holds no longer text. */
  fileBytes: 500_000_000,
  /** Of an archive or a table that is streamed. */
  streamedBytes: 2 ** 32,
  /** Of all that is read from one archive. */
  unpackedBytes: 1_500_000_000,
  archiveEntries: 10_000,
  /** Archives within each other. */
  archiveDepth: 2,
  /** Rows of a table, features of a map file, or fixes of all tracks. */
  records: 2 * LIMITS.trackPoints,
  /** Of all areas and borders. */
  vertices: 10_000_000,
  /** Of a workbook, up to the last one filled in each row. */
  cells: 30_000_000,
  patternPoints: 100_000,
  patternCuts: 400,
  badRows: 250_000,
} as const;

/** What a limit counts: the branches of the message `import.too-many`. */
export type Counted =
  | 'archives'
  | 'bytes'
  | 'files'
  | 'unpacked'
  | 'vertices'
  | 'features'
  | 'patternPoints'
  | 'cuts'
  | 'stations'
  | 'fixes'
  | 'properties'
  | 'points'
  | 'placemarks'
  | 'shapes'
  | 'columns'
  | 'cells'
  | 'rows';
