import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { InputError, WordedError } from '../../../common/errors.ts';
import { FOOT_M } from '../../../common/numbers.ts';
import { about, say } from '../../../messages/values.ts';
import { checkPlace, notesOf, US_FOOT_M } from '../crs.ts';
import { toSeaLevel } from '../ellipsoidal.ts';
import { type RasterFile, SURFACE_MODEL, toMetres } from '../format.ts';
import { reading, type Stored } from '../stored.ts';
import { type BandReader, openBand } from './band.ts';
import { georeference } from './georeference.ts';

type ByteSource = Parameters<typeof GeoTIFF.fromSource>[0];

const MOST_TAG_BYTES = 2 ** 27;
const FULL_SIZE_MASK = 4;
/** RGB, palette, CMYK and YCbCr. */
const COLOURED = [2, 3, 5, 6];
const ALPHA = [1, 2];

const UNIT_NAMES: [RegExp, number][] = [
  [/^(m|met(er|re)s?|m ?a\.?s\.?l\.?)$/, 1],
  [/^(us[-_ ]?(survey[-_ ]?)?(ft|foot|feet)|(ft|foot|feet)[-_ ]?\(?us\)?)$/, US_FOOT_M],
  [/^((international )?(ft|foot|feet))$/, FOOT_M],
  [/^(dm|decimet(er|re)s?)$/, 0.1],
  [/^(cm|centimet(er|re)s?)$/, 0.01],
  [/^(mm|millimet(er|re)s?)$/, 0.001],
  [/^(km|kilomet(er|re)s?)$/, 1000],
];

function unitNamed(name: string, unit: string | undefined): number | undefined {
  if (!unit || /^(unknown|unspecified|none)$/i.test(unit)) return undefined;
  const known = UNIT_NAMES.find(([spelling]) => spelling.test(unit.toLowerCase()));
  if (known) return known[1];
  throw new InputError(about(name, say('dem.unit', { unit: JSON.stringify(unit.slice(0, 40)) })));
}

/** `geotiff` reads ahead by a guess, so a read may end beyond the file, but none may begin there or be mostly there. */
function sourceOf(file: Stored): ByteSource {
  const read = async ({ offset, length }: { offset: number; length: number }): Promise<ArrayBuffer> => {
    if (offset >= file.size || length > Math.min(file.size + 2 ** 13, MOST_TAG_BYTES)) {
      throw new WordedError(say('dem.tag-beyond'));
    }
    return new Uint8Array(await file.read(offset, length)).buffer;
  };
  return { fetch: (slices) => Promise.all(slices.map(read)) } as ByteSource;
}

/** What GDAL records about the first band: in the file, or beside it in .aux.xml, which wins. */
async function bandMetadata(image: GeoTIFFImage, file: Stored): Promise<(key: string) => string | undefined> {
  const inside: Record<string, unknown> = {
    ...(await image.getGDALMetadata(0)),
    NODATAVALUE: (await image.getFileDirectory().loadValue('GDAL_NODATA'))?.replaceAll('\0', ''),
  };
  const beside = (await file.sidecar(`${/\.(tiff?)\b/i.exec(file.name)?.[1] ?? 'tif'}.aux.xml`)) ?? '';
  return (key) => {
    const value = new RegExp(`<${key}\\b[^>]*>([^<]*)<`, 'i').exec(beside)?.[1] ?? inside[key];
    return typeof value === 'string' ? value.trim() : undefined;
  };
}

/** An alpha band, or the mask that GDAL puts after the image. Both are 0 where there is no data. */
async function openMask(tiff: GeoTIFF, image: GeoTIFFImage, file: Stored): Promise<BandReader | undefined> {
  const extra = await image.getFileDirectory().loadValue('ExtraSamples');
  if (image.getSamplesPerPixel() === 2 && ALPHA.includes(Number(extra?.[0]))) return openBand(image, 1, file);
  for (let index = 1, last = image; index < 20 && last.getFileDirectory().nextIFDByteOffset !== 0; index++) {
    last = await tiff.getImage(index);
    if (Number(await last.getFileDirectory().loadValue('NewSubfileType')) === FULL_SIZE_MASK)
      return openBand(last, 0, file);
  }
  return undefined;
}

/** The first band of the full-size image. */
export async function openGeoTiff(file: Stored): Promise<RasterFile> {
  const { name } = file;
  const tiff = await GeoTIFF.fromSource(sourceOf(file));
  const image = await tiff.getImage();
  const metadata = await bandMetadata(image, file);
  const coloured = COLOURED.includes(Number(await image.getFileDirectory().loadValue('PhotometricInterpretation')));
  if (coloured || (image.getBitsPerSample() <= 8 && !metadata('SCALE') && !metadata('UNITTYPE'))) {
    throw new InputError(about(name, say('dem.picture')));
  }
  const system = await georeference(image, file, metadata('SRS'));
  const statedUnitM = unitNamed(name, metadata('UNITTYPE')) ?? system.heightUnitM;
  const [scale, offset] = [metadata('SCALE') ?? 1, metadata('OFFSET') ?? 0].map((x) => Number(x) * (statedUnitM ?? 1));
  if (!Number.isFinite(scale + offset)) throw new WordedError(say('dem.scale'));
  const coding = { scale, offset, noData: Number(metadata('NODATAVALUE') || Number.NaN) };
  const [readBand, readMask] = [await openBand(image, 0, file), await openMask(tiff, image, file)];

  return checkPlace({
    name,
    surfaceModel: SURFACE_MODEL.test(name),
    notes: notesOf(system, statedUnitM),
    width: image.getWidth(),
    height: image.getHeight(),
    projection: system.projection,
    givenCrs: system.givenCrs,
    transform: system.transform,
    wholeMetres: image.getSampleFormat() !== 3 && scale === 1 && offset === 0 && !system.ellipsoidal,
    readWindow: (window) =>
      reading(name, async () => {
        const values = await readBand(window);
        const mask = (await readMask?.(window)) ?? [];
        for (let at = 0; at < mask.length; at++) if (!mask[at]) values[at] = Number.NaN;
        const heightsM = toMetres(values, coding, name);
        return system.ellipsoidal ? toSeaLevel(heightsM, window, system) : heightsM;
      }),
  });
}
