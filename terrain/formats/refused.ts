export interface Refusal {
  reason: string;
  /** Such a file often lies among elevation files without being one, so a folder that holds it gets no warning. */
  minor: boolean;
}

const CONVERT = 'Convert it to GeoTIFF: gdal_translate FILE out.tif';
const GRID = 'Make a GeoTIFF of the ground from it first, for example with PDAL or gdal_grid.';
const PICTURE = 'Nothing in a picture says where it lies or how it holds heights. Get the same data as GeoTIFF.';
const UNPACK = 'Unpack it first.';

/** Known by their first bytes or, where they have no signature, by their extension. */
const OTHERS: { format: string; head?: RegExp; name?: RegExp; advice: string; minor?: true }[] = [
  { format: 'netCDF', head: /^CDF[^ -~]/, advice: CONVERT },
  { format: 'HDF5 or netCDF-4', head: /^\x89HDF/, advice: CONVERT },
  { format: 'GRIB', head: /^GRIB/, advice: CONVERT },
  { format: 'Erdas Imagine', head: /^EHFA_HEADER_TAG/, advice: CONVERT },
  { format: 'GeoPackage or MBTiles', head: /^SQLite format 3/, advice: CONVERT },
  { format: 'JPEG 2000', head: /^.{4}jP {2}|^\xffO\xffQ/s, advice: CONVERT },
  { format: 'Surfer grid', head: /^DS(AA|BB|RB)/, advice: CONVERT },
  { format: 'Binary Terrain', head: /^binterr/, advice: CONVERT },
  { format: 'GRASS ASCII grid', head: /^\s*(north|proj):\s/i, advice: CONVERT },
  { format: 'GDAL virtual raster', head: /<VRTDataset/, advice: CONVERT, minor: true },
  { format: 'LAS or LAZ point cloud', head: /^LASF/, advice: GRID },
  { format: 'PMTiles', head: /^PMTiles/, advice: PICTURE },
  { format: 'PNG (Terrarium or Terrain-RGB)', head: /^\x89PNG/, advice: PICTURE, minor: true },
  { format: 'WebP (Terrarium or Terrain-RGB)', head: /^RIFF.{4}WEBP/s, advice: PICTURE, minor: true },
  { format: 'JPEG', head: /^\xff\xd8\xff[\xe0\xe1].{2}(JFIF|Exif)/s, advice: PICTURE, minor: true },
  { format: '7z, RAR, bzip2, xz or tar', head: /^(7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|.{257}ustar)/s, advice: UNPACK },
  { format: 'nested zip or gzip', name: /\.(zip|gz) in /i, advice: UNPACK },
  { format: 'USGS ASCII DEM or GTOPO30', name: /\.dem($|\.gz$| in )/i, advice: CONVERT },
  { format: 'Esri BIL or GridFloat', name: /\.(bil|bip|bsq|flt)($|\.gz$| in )/i, advice: CONVERT },
  { format: 'Esri binary grid', name: /\.adf($| in )/i, advice: CONVERT },
  { format: 'SAGA, Idrisi or ER Mapper grid', name: /\.(sdat|rst|ers)($| in )/i, advice: CONVERT },
  { format: 'SPLAT! SDF', name: /\.sdf($|\.gz$| in )/i, advice: 'Use the SRTM .hgt tile that it was made from.' },
  { format: 'XYZ text', head: /^([^\n]*\n)?(\s*[-+\d.]+([ \t,;]+[-+\d.eE]+){2}\s*\n){3}/, advice: CONVERT },
  { format: 'raw or ENVI raster', name: /\.(raw|bin|dat|img|r16|r32)($| in )/i, advice: CONVERT, minor: true },
];

/** Why a file of another known format is not read, and what to do about it. */
export function refusalOf(head: Buffer, name: string): Refusal | undefined {
  const text = head.toString('latin1', 0, 1024);
  const other = OTHERS.find((each) => each.head?.test(text) || each.name?.test(name));
  if (!other) return undefined;
  return { reason: `${name}: rlos does not read ${other.format} files. ${other.advice}`, minor: other.minor ?? false };
}
