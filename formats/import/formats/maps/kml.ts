import type { Geometry, Position } from 'geojson';
import { InputError } from '../../../../common/errors.ts';
import { say } from '../../../../messages/values.ts';
import type { JsonObject } from '../../../../study/text/json.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import { quote } from '../../../../study/text/spelling.ts';
import { childText, descendants, readXml, type XmlElement } from '../../../../study/text/xml.ts';
import type { Archive } from '../../archive.ts';
import type { Feature } from '../../feature.ts';
import { readFeatures } from '../../features.ts';
import { IMPORT_LIMITS } from '../../limits.ts';
import type { Reading } from '../../reading.ts';
import { type Format, textOf } from '../../source.ts';
import type { Altitudes } from '../../tracks.ts';

const source = say('source.third-coordinate');
const ABSOLUTE: Altitudes = { source, unit: 'm', above: 'sea' };
const RELATIVE: Altitudes = { source, unit: 'm', above: 'ground' };
/** Google Earth ignores altitudes that have no mode, but loggers write them so. */
const CLAMPED: Altitudes = { ...ABSOLUTE, assumed: true };
/** Flight trackers write what the transponder reports as if it were height. */
const PRESSURE: Altitudes = { source: say('source.flight-tracker'), unit: 'm', above: 'flight-level' };

export const kml: Format = {
  name: 'KML',
  recognises: ({ root }) => ['kml', 'document', 'folder', 'placemark'].includes(root ?? ''),
  read: ({ text }, reading) => readFeatures(placemarksOf(text, reading), reading),
};

export const kmz: Format = {
  name: 'KMZ',
  recognises: ({ archive }) => archive?.names.some(isKml) ?? false,
  async read({ archive }, reading) {
    const { names, read } = archive as Archive;
    const documents: Feature[][] = [];
    for (const name of names.filter(isKml)) documents.push(placemarksOf(textOf(await read(name), reading), reading));
    await readFeatures(documents.flat(), reading);
  },
};

function isKml(name: string): boolean {
  return /\.kml$/i.test(name);
}

function placemarksOf(text: string, reading: Reading): Feature[] {
  const tracker = /flightaware|flightradar24/i.test(text.slice(0, 20_000));
  const features: Feature[] = [];
  readXml(text, reading.where, ['placemark', 'networklink'], (element) => {
    if (element.name === 'networklink') return reading.note('caution', 'format.kml-links');
    reading.limit(features.length, IMPORT_LIMITS.records, 'placemarks');
    reading.row(element.line, () => {
      const timing: Timing = { times: [], lines: [] };
      const shapes = element.children.flatMap((child) => geometriesOf(child, timing, reading));
      if (shapes.length === 0) return;
      const mode = descendants(element, 'altitudemode')[0]?.text.toLowerCase() ?? '';
      features.push({
        geometry: shapes.length === 1 ? shapes[0] : collectionOf(shapes),
        properties: propertiesOf(element),
        place: element.line,
        ...(timing.times.length > 0 && timing),
        altitudes: mode.startsWith('relative')
          ? RELATIVE
          : tracker
            ? PRESSURE
            : mode === 'absolute'
              ? ABSOLUTE
              : CLAMPED,
      });
    });
  });
  return features;
}

interface Timing {
  times: string[];
  lines: number[];
}

function geometriesOf(element: XmlElement, timing: Timing, reading: Reading): Geometry[] {
  switch (element.name) {
    case 'point':
      return positionsOf(element).map((coordinates) => ({ type: 'Point', coordinates }));
    case 'linestring':
      return [{ type: 'LineString', coordinates: positionsOf(element) }];
    case 'linearring':
      return [{ type: 'Polygon', coordinates: [positionsOf(element)] }];
    case 'polygon': {
      const boundaries = ['outerboundaryis', 'innerboundaryis'].flatMap((name) => descendants(element, name));
      return [
        { type: 'Polygon', coordinates: boundaries.flatMap((one) => descendants(one, 'linearring')).map(positionsOf) },
      ];
    }
    case 'track':
      return [{ type: 'LineString', coordinates: trackOf(element, timing, reading) }];
    case 'multigeometry':
    case 'multitrack': {
      const members = element.children.flatMap((child) => geometriesOf(child, timing, reading));
      return members.length > 0 ? [collectionOf(members)] : [];
    }
    default:
      return [];
  }
}

function collectionOf(geometries: Geometry[]): Geometry {
  const [first] = geometries;
  // A MultiPolygon of one polygon stays what it was.
  if (geometries.length === 1 && first.type === 'Polygon')
    return { type: 'MultiPolygon', coordinates: [first.coordinates] };
  return { type: 'GeometryCollection', geometries };
}

/** Tuples are parted by white space, though many files also have spaces after the commas within them. */
function positionsOf(element: XmlElement): Position[] {
  const tuples = (childText(element, 'coordinates') ?? '').replace(/\s+/g, ' ').replace(/ ?, ?/g, ',');
  return tuples === '' ? [] : tuples.split(' ').map((tuple) => positionOf(tuple.split(','), tuple));
}

function positionOf(parts: string[], text: string): Position {
  const position = parts.filter((part, i) => i < 2 || part !== '').map(parseDecimal);
  if (position.length < 2 || position.length > 3 || position.some(Number.isNaN)) {
    throw new InputError(say('format.kml-position', { text: quote(text) }));
  }
  return position;
}

/** The n-th `when` belongs to the n-th `gx:coord`, which is empty where the position was lost. */
function trackOf(track: XmlElement, { times, lines }: Timing, reading: Reading): Position[] {
  const [whens, coords] = ['when', 'coord'].map((name) => track.children.filter((child) => child.name === name));
  if (whens.length > 0 && whens.length !== coords.length) {
    throw new InputError(say('format.kml-times', { positions: coords.length, times: whens.length }));
  }
  const positions: Position[] = [];
  for (const [i, { text, line }] of coords.entries()) {
    if (text === '') continue;
    reading.row(line, () => {
      positions.push(positionOf(text.split(/,?\s/.test(text) ? /,?\s+/ : ','), text));
      times.push(whens[i]?.text ?? '');
      lines.push(line);
    });
  }
  return positions;
}

function propertiesOf(placemark: XmlElement): JsonObject {
  const stamp = placemark.children.find((child) => child.name === 'timestamp');
  const extended = placemark.children.filter((child) => child.name === 'extendeddata');
  const entries = [
    ...extended
      .flatMap((one) => descendants(one, 'data'))
      .map((data) => [data.attributes.name, childText(data, 'value')]),
    ...extended.flatMap((one) => descendants(one, 'simpledata')).map((data) => [data.attributes.name, data.text]),
  ];
  const properties: JsonObject = Object.fromEntries(entries.filter(([name, value]) => name && value));
  const name = childText(placemark, 'name');
  // rlos labels a placemark with its id where it has no name.
  if (name && !(properties.layer && name === properties.id)) properties.name ??= name;
  const time = childText(stamp, 'when');
  if (time) properties.time ??= time;
  return properties;
}
