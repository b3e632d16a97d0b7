import { InputError } from '../../common/errors.ts';
import { about, say } from '../../messages/values.ts';
import { checkPlace, notesOf, systemOfPrj } from './crs.ts';
import {
  type Format,
  type RasterFile,
  SURFACE_MODEL,
  type Transform,
  toMetres,
  type Window,
  windowSize,
} from './format.ts';
import { reading, type Stored } from './stored.ts';

// An Esri ASCII grid: lines of a key and a value, then the heights from the north-west, with line breaks anywhere.

const KEYS = 'ncols|nrows|[xy]llcorner|[xy]llcent(?:er|re)|cellsize|dx|dy|nodata_value|nodata';
const BYTE_ORDER_MARK = '(?:\xef\xbb\xbf)?';
const CHUNK_BYTES = 2 ** 22;
const SPACE = 32;

/** Some exporters write the decimal comma of their locale. */
function numberIn(text: string): number {
  const value = Number(text);
  return Number.isNaN(value) ? Number(text.replace(',', '.')) : value;
}

function readHeader(head: Buffer): { values: Map<string, number>; end: number } {
  const text = head.toString('latin1');
  const line = new RegExp(`${BYTE_ORDER_MARK}\\s*(${KEYS})\\s+(\\S+)`, 'iy');
  const values = new Map<string, number>();
  let end = 0;
  for (let match = line.exec(text); match; match = line.exec(text)) {
    values.set(match[1].toLowerCase().replace('centre', 'center').replace('_value', ''), numberIn(match[2]));
    end = line.lastIndex;
  }
  return { values, end };
}

/** Where each row begins, and then where the file ends. This one pass also proves that no value is missing. */
async function indexRows(file: Stored, start: number, width: number, height: number): Promise<number[]> {
  const offsets: number[] = [];
  let [count, nextRow, inValue] = [0, 0, false];
  for (let offset = start; offset < file.size; offset += CHUNK_BYTES) {
    const bytes = await file.read(offset, CHUNK_BYTES);
    for (let at = 0; at < bytes.length; at++) {
      if (bytes[at] <= SPACE) inValue = false;
      else if (!inValue) {
        inValue = true;
        if (count++ !== nextRow) continue;
        offsets.push(offset + at);
        nextRow += width;
      }
    }
  }
  if (count !== width * height) {
    throw new InputError(about(file.name, say('dem.count', { count, width, height })));
  }
  return [...offsets, file.size];
}

function geometryOf(name: string, values: Map<string, number>): Pick<RasterFile, 'width' | 'height' | 'transform'> {
  const need = (keys: string[], valid: (value: number) => boolean): number => {
    const value = keys.map((key) => values.get(key)).find((each) => each !== undefined);
    if (value !== undefined && Number.isFinite(value) && valid(value)) return value;
    throw new InputError(about(name, say('dem.ascii-header', { key: keys[0] })));
  };
  const [width, height] = ['ncols', 'nrows'].map((key) => need([key], (value) => Number.isInteger(value) && value > 0));
  const [dx, dy] = ['dx', 'dy'].map((key) => need(['cellsize', key], (value) => value > 0));
  const centre = (axis: string, step: number): number =>
    need([`${axis}llcorner`, `${axis}llcenter`], () => true) + (values.has(`${axis}llcorner`) ? step / 2 : 0);
  const transform: Transform = [centre('x', dx), dx, 0, centre('y', dy) + (height - 1) * dy, 0, -dy];
  return { width, height, transform };
}

async function openEsriAscii(file: Stored): Promise<RasterFile> {
  const { name } = file;
  const { values: header, end } = readHeader(await file.head());
  const geometry = geometryOf(name, header);
  const { width, height } = geometry;
  if (2 * width * height > file.size - end) {
    throw new InputError(about(name, say('dem.too-short', { width, height })));
  }
  const system = await systemOfPrj(file, geometry);
  let rowOffsets: Promise<number[]> | undefined;

  const readWindow = async (window: Window): Promise<Float32Array> => {
    rowOffsets ??= indexRows(file, end, width, height);
    const offsets = await rowOffsets;
    const { left, top, stride } = window;
    const { columns, rows } = windowSize(window);
    const values = new Float32Array(rows * columns);
    for (let row = 0; row < rows; row++) {
      const line = top + row * stride;
      const bytes = await file.read(offsets[line], offsets[line + 1] - offsets[line]);
      const words = bytes.toString('latin1').split(/[^!-\xff]+/, window.right);
      for (let column = 0; column < columns; column++) {
        const word = words[left + column * stride];
        const value = numberIn(word);
        if (Number.isNaN(value) && !/^[-+]?(nan|null|\*|1\.#\w+)$/i.test(word)) {
          const place = { row: line + 1, column: left + column * stride + 1 };
          throw new InputError(
            say('dem.not-a-height', { file: name, ...place, word: JSON.stringify(word.slice(0, 20)) }),
          );
        }
        values[row * columns + column] = value;
      }
    }
    return toMetres(values, { noData: header.get('nodata'), scale: system.heightUnitM ?? 1, offset: 0 }, name);
  };

  return checkPlace({
    name,
    surfaceModel: SURFACE_MODEL.test(name),
    notes: notesOf(system, system.heightUnitM),
    projection: system.projection,
    givenCrs: system.givenCrs,
    ...geometry,
    readWindow: (window) => reading(name, () => readWindow(window)),
  });
}

export const ESRI_ASCII: Format = { recognises: (head) => readHeader(head).values.size > 0, open: openEsriAscii };
