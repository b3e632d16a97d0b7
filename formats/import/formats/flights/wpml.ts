import { InputError } from '../../../../common/errors.ts';
import { say } from '../../../../messages/values.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import { quote } from '../../../../study/text/spelling.ts';
import { childText, descendants, readXml, type XmlElement } from '../../../../study/text/xml.ts';
import type { VerticalDatum } from '../../altitudes.ts';
import { IMPORT_LIMITS } from '../../limits.ts';
import { isSpeed } from '../../pace.ts';
import type { Reading } from '../../reading.ts';
import { type Format, type Source, textOf } from '../../source.ts';
import { settleAltitudes, TrackBuilder } from '../../tracks.ts';
import { kml, kmz } from '../maps/kml.ts';

/** The routes as they are flown, and the template from which DJI's programs make them. */
const WAYLINES = /\.wpml$/i;
const TEMPLATE = /(^|[\\/])template\.kml$/i;
const NAMESPACE = /xmlns:\w+\s*=\s*["'][^"']{0,100}\/wpmz\/|<wpml:/i;

const HEIGHT_MODES = new Map<string, VerticalDatum>([
  ['relativetostartpoint', 'take-off'],
  ['wgs84', 'ellipsoid'],
  ['egm96', 'sea'],
  ['realtimefollowsurface', 'ground'],
  ['abovegroundlevel', 'ground'],
]);

/** A DJI mission: a KMZ, or one of its two files. Each folder is a route. */
export const wpml: Format = {
  name: 'DJI WPML',
  recognises: ({ archive, root, head }) =>
    archive?.names.some((name) => WAYLINES.test(name) || TEMPLATE.test(name)) ??
    (root === 'kml' && NAMESPACE.test(head)),
  async read(source, reading) {
    const { as = 'track' } = reading.options;
    if (as === 'track' && (await readMission(source, reading))) return;
    // The template of a survey holds only the outline of its area, which is plain KML.
    const plain = source.archive ? kmz : kml;
    reading.result.format = plain.name;
    await plain.read(source, reading);
  },
};

/** Gives whether there were any waypoints. */
async function readMission({ archive, text }: Source, reading: Reading): Promise<boolean> {
  const { where } = reading;
  let [mission, routes] = [!archive, archive ? 0 : readRoutes(text, reading)];
  for (const part of [WAYLINES, TEMPLATE]) {
    if (!archive || routes > 0) break;
    for (const name of archive.names.filter((one) => part.test(one))) {
      const bytes = await archive.read(name);
      reading.where = `${where}/${name}`;
      const member = textOf(bytes, reading);
      if (part === WAYLINES || NAMESPACE.test(member)) [mission, routes] = [true, routes + readRoutes(member, reading)];
      reading.where = where;
    }
  }
  if (mission && routes === 0) reading.note('caution', 'flight.wpml-no-waypoints');
  return routes > 0;
}

function readRoutes(text: string, reading: Reading): number {
  let [routes, count, returns] = [0, 0, false];
  readXml(text, reading.where, ['folder', 'finishaction'], (element) => {
    if (element.name === 'finishaction') returns = /^gohome$/i.test(element.text);
    const waypoints = descendants(element, 'placemark').filter((one) => childText(one, 'point') !== undefined);
    if (waypoints.length === 0) return;
    routes++;
    count += waypoints.length;
    reading.limit(count, IMPORT_LIMITS.records, 'placemarks');
    reading.row(element.line, () => addRoute(element, waypoints, reading));
  });
  if (returns && routes > 0) reading.note('caution', 'format.plan-return');
  return routes;
}

function addRoute(folder: XmlElement, waypoints: XmlElement[], reading: Reading): void {
  const mode = childText(folder, 'executeheightmode') ?? descendants(folder, 'heightmode')[0]?.text ?? '';
  const above =
    HEIGHT_MODES.get(mode.toLowerCase()) ??
    reading.ask('above', say('flight.wpml-which-mode', { mode: quote(mode) }), 'sea');
  const [routeHeight, routeSpeed] = ['globalheight', 'autoflightspeed'].map((name) => childText(folder, name));
  const indexed = waypoints.map((waypoint) => ({ waypoint, index: parseDecimal(childText(waypoint, 'index') ?? '') }));
  if (indexed.every(({ index }) => index >= 0)) indexed.sort((a, b) => a.index - b.index);

  const track = new TrackBuilder(reading);
  for (const { waypoint } of indexed) {
    reading.row(waypoint.line, () => {
      const field = (name: string): string | undefined => childText(waypoint, name);
      const uses = (name: string): boolean => /^(1|true)$/i.test(field(name) ?? '');
      const planned = (above === 'ellipsoid' ? field('ellipsoidheight') : undefined) ?? field('height');
      const height =
        field('executeheight') ?? (uses('useglobalheight') ? routeHeight : planned) ?? planned ?? routeHeight;
      const heightM = parseDecimal(height ?? '');
      if (Number.isNaN(heightM)) throw new InputError(say('flight.wpml-height', { text: quote(height ?? '') }));
      track.add(...positionOf(waypoint), heightM);
      const speedMs = uses('useglobalspeed') ? Number.NaN : parseDecimal(field('waypointspeed') ?? '');
      track.leaveAt(isSpeed(speedMs) ? speedMs : parseDecimal(routeSpeed ?? ''));
    });
  }
  track.finish(undefined, () => settleAltitudes(reading, { source: say('source.waypoints'), unit: 'm', above }));
}

/** A third number is not the height. */
function positionOf(waypoint: XmlElement): [lon: number, lat: number] {
  const point = waypoint.children.find(({ name }) => name === 'point');
  const text = childText(point, 'coordinates') ?? '';
  const parts = text.split(',', 4).map((part) => parseDecimal(part.trim()));
  const [lon, lat] = parts;
  if (parts.length > 3 || Number.isNaN(lon + lat))
    throw new InputError(say('format.kml-position', { text: quote(text) }));
  return [lon, lat];
}
