import { InputError } from '../../../../common/errors.ts';
import { say } from '../../../../messages/values.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import { quote } from '../../../../study/text/spelling.ts';
import { childText, readXml, type XmlElement } from '../../../../study/text/xml.ts';
import type { Feature } from '../../feature.ts';
import { readFeatures } from '../../features.ts';
import { IMPORT_LIMITS } from '../../limits.ts';
import type { Format } from '../../source.ts';
import type { Altitudes } from '../../tracks.ts';

const ALTITUDES: Altitudes = { source: '<ele>', unit: 'm', above: 'sea' };

interface Path {
  positions: number[][];
  times: string[];
  lines: number[];
  name?: string;
}

export const gpx: Format = {
  name: 'GPX',
  recognises: ({ root }) => root === 'gpx',
  read({ text }, reading) {
    const features: Feature[] = [];
    const paths = new Map<XmlElement, Path>();
    let count = 0;
    readXml(text, reading.where, ['trkpt', 'rtept', 'wpt', 'name'], (element, parents) => {
      const parent = parents[1];
      const onPath = parent?.name === 'trk' || parent?.name === 'rte';
      if (onPath && !paths.has(parent)) paths.set(parent, { positions: [], times: [], lines: [] });
      const path = paths.get(parent);
      if (element.name === 'name') {
        if (path && parents.length === 2) path.name = element.text;
        return;
      }
      reading.limit(++count, IMPORT_LIMITS.records, 'points');
      reading.row(element.line, () => {
        const position = positionOf(element);
        if (path) {
          path.positions.push(position);
          path.times.push(childText(element, 'time') ?? '');
          path.lines.push(element.line);
        } else {
          // The time of a waypoint is when it was marked.
          const time = reading.options.as === 'track' && { time: childText(element, 'time') };
          const properties = { name: childText(element, 'name'), ...time };
          features.push({
            geometry: { type: 'Point', coordinates: position },
            properties,
            place: element.line,
            altitudes: ALTITUDES,
          });
        }
      });
    });

    const stray = [...paths.values()].some(({ positions }) => positions.length > 1) ? 1 : 0;
    let strays = 0;
    for (const [{ line }, { positions, times, lines, name }] of paths) {
      if (positions.length === 1 && stray) strays++;
      if (positions.length <= stray) continue;
      features.push({
        geometry: { type: 'LineString', coordinates: positions },
        properties: { name },
        place: line,
        times: times.some(Boolean) ? times : [],
        lines,
        altitudes: ALTITUDES,
      });
    }
    if (strays > 0) reading.note('info', 'format.gpx-single-points', { count: strays });
    return readFeatures(features, reading);
  },
};

function positionOf(point: XmlElement): number[] {
  const given = { lon: point.attributes.lon ?? '', lat: point.attributes.lat ?? '', ele: childText(point, 'ele') };
  return Object.entries(given).flatMap(([name, text]) => {
    if (name === 'ele' && !text) return [];
    const value = parseDecimal(text ?? '');
    if (Number.isNaN(value)) throw new InputError(say('format.gpx-not-a-number', { name, text: quote(text) }));
    return value;
  });
}
