import { InputError } from '../../../../common/errors.ts';
import { say } from '../../../../messages/values.ts';
import { parseAngle } from '../../../../study/text/coordinates.ts';
import { quote } from '../../../../study/text/spelling.ts';
import { childText, readXml, type XmlElement } from '../../../../study/text/xml.ts';
import { IMPORT_LIMITS } from '../../limits.ts';
import type { Format } from '../../source.ts';
import { refuseOtherKinds, TrackBuilder } from '../../tracks.ts';

/** A VOR and an NDB, or beacons in two countries, can share an identifier. */
const KEY_FIELDS = ['identifier', 'type', 'country-code'];

/** The coordinates that a key names, as they are written. */
type Waypoints = Map<string, { lat: string; lon: string } | 'several'>;

/** A table of places, and a route that names them. It has no altitudes: a waypoint's `elevation` is the ground's. */
export const garminFpl: Format = {
  name: 'Garmin FPL',
  recognises: ({ root }) => root === 'flight-plan',
  read({ text }, reading) {
    refuseOtherKinds(reading);
    const waypoints: Waypoints = new Map();
    const routes: XmlElement[] = [];
    let count = 0;
    readXml(text, reading.where, ['waypoint', 'route'], (element) => {
      count += element.name === 'route' ? element.children.length : 1;
      reading.limit(count, IMPORT_LIMITS.records, 'points');
      if (element.name === 'route') routes.push(element);
      else list(element, waypoints);
    });

    const pointsOf = (route: XmlElement): XmlElement[] => route.children.filter(({ name }) => name === 'route-point');
    if (routes.every((route) => pointsOf(route).length === 0)) throw reading.refusal(say('flight.fpl-no-route'));
    for (const route of routes) {
      const track = new TrackBuilder(reading);
      for (const point of pointsOf(route))
        reading.row(point.line, () => track.add(...placeOf(point, waypoints), Number.NaN));
      reading.row(route.line, () =>
        track.finish(childText(route, 'route-name'), () => ({ source: '', unit: 'm', above: 'sea' })),
      );
    }
  },
};

/** The whole key first. Other programs fill the country or the type in one list and not in the other. */
function keysOf(element: XmlElement, prefix: string): string[] {
  const fields = KEY_FIELDS.map((name) => (childText(element, prefix + name) ?? '').toUpperCase());
  return [3, 2, 1].map((length) => JSON.stringify(fields.slice(0, length)));
}

function list(waypoint: XmlElement, waypoints: Waypoints): void {
  const [lat, lon] = ['lat', 'lon'].map((axis) => childText(waypoint, axis) ?? '');
  for (const key of keysOf(waypoint, '')) {
    const known = waypoints.get(key) ?? { lat, lon };
    waypoints.set(key, known !== 'several' && known.lat === lat && known.lon === lon ? known : 'several');
  }
}

function placeOf(point: XmlElement, waypoints: Waypoints): [lon: number, lat: number] {
  const found = keysOf(point, 'waypoint-')
    .map((key) => waypoints.get(key))
    .find(Boolean);
  if (typeof found === 'object') return [parseAngle(found.lon, 'lon'), parseAngle(found.lat, 'lat')];
  const name = quote(childText(point, 'waypoint-identifier') ?? '');
  throw new InputError(say('flight.fpl-waypoint', { name, found: found ?? 'none' }));
}
