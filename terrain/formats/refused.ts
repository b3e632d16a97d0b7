import { about, oneOf, type Phrase, say, sentences, type Value } from '../../messages/values.ts';
export interface Refusal {
  reason: Phrase;
  /** Such a file often lies among elevation files without being one, so a folder that holds it gets no warning. */
  minor: boolean;
}

const CONVERT = say('dem.to-geotiff');
const GRID = say('dem.grid-it');
const PICTURE = say('dem.no-picture');
const UNPACK = say('dem.unpack');

/** Known by their first bytes or, where they have no signature, by their extension. */
const OTHERS: { format: Value; head?: RegExp; name?: RegExp; advice: Phrase; minor?: true }[] = [
  { format: 'netCDF', head: /^CDF[^ -~]/, advice: CONVERT },
  { format: oneOf(['HDF5', 'netCDF-4']), head: /^\x89HDF/, advice: CONVERT },
  { format: 'GRIB', head: /^GRIB/, advice: CONVERT },
  { format: 'Erdas Imagine', head: /^EHFA_HEADER_TAG/, advice: CONVERT },
  { format: oneOf(['GeoPackage', 'MBTiles']), head: /^SQLite format 3/, advice: CONVERT },
  { format: 'JPEG 2000', head: /^.{4}jP {2}|^\xffO\xffQ/s, advice: CONVERT },
  { format: say('dem.format-of', { kind: 'grid', name: 'Surfer' }), head: /^DS(AA|BB|RB)/, advice: CONVERT },
  { format: 'Binary Terrain', head: /^binterr/, advice: CONVERT },
  {
    format: say('dem.format-of', { kind: 'grid', name: 'GRASS ASCII' }),
    head: /^\s*(north|proj):\s/i,
    advice: CONVERT,
  },
  {
    format: say('dem.format-of', { kind: 'virtual', name: 'GDAL' }),
    head: /<VRTDataset/,
    advice: CONVERT,
    minor: true,
  },
  { format: say('dem.format-of', { kind: 'cloud', name: oneOf(['LAS', 'LAZ']) }), head: /^LASF/, advice: GRID },
  { format: 'PMTiles', head: /^PMTiles/, advice: PICTURE },
  { format: say('dem.format-tiles', { name: 'PNG' }), head: /^\x89PNG/, advice: PICTURE, minor: true },
  { format: say('dem.format-tiles', { name: 'WebP' }), head: /^RIFF.{4}WEBP/s, advice: PICTURE, minor: true },
  { format: 'JPEG', head: /^\xff\xd8\xff[\xe0\xe1].{2}(JFIF|Exif)/s, advice: PICTURE, minor: true },
  {
    format: oneOf(['7z', 'RAR', 'bzip2', 'xz', 'tar']),
    head: /^(7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|.{257}ustar)/s,
    advice: UNPACK,
  },
  { format: say('dem.nested'), name: /\.(zip|gz) in /i, advice: UNPACK },
  { format: oneOf(['USGS ASCII DEM', 'GTOPO30']), name: /\.dem($|\.gz$| in )/i, advice: CONVERT },
  { format: oneOf(['Esri BIL', 'GridFloat']), name: /\.(bil|bip|bsq|flt)($|\.gz$| in )/i, advice: CONVERT },
  { format: say('dem.format-of', { kind: 'binary', name: 'Esri' }), name: /\.adf($| in )/i, advice: CONVERT },
  {
    format: say('dem.format-of', { kind: 'grid', name: oneOf(['SAGA', 'Idrisi', 'ER Mapper']) }),
    name: /\.(sdat|rst|ers)($| in )/i,
    advice: CONVERT,
  },
  { format: 'SPLAT! SDF', name: /\.sdf($|\.gz$| in )/i, advice: say('dem.use-hgt') },
  {
    format: say('dem.format-of', { kind: 'text', name: 'XYZ' }),
    head: /^([^\n]*\n)?(\s*[-+\d.]+([ \t,;]+[-+\d.eE]+){2}\s*\n){3}/,
    advice: CONVERT,
  },
  { format: say('dem.format-raw'), name: /\.(raw|bin|dat|img|r16|r32)($| in )/i, advice: CONVERT, minor: true },
];

/** Why a file of another known format is not read, and what to do about it. */
export function refusalOf(head: Buffer, name: string): Refusal | undefined {
  const text = head.toString('latin1', 0, 1024);
  const other = OTHERS.find((each) => each.head?.test(text) || each.name?.test(name));
  if (!other) return undefined;
  return {
    reason: about(name, sentences(say('dem.other-format', { format: other.format }), other.advice)),
    minor: other.minor ?? false,
  };
}
