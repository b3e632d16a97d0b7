import { InputError } from '../../../../common/errors.ts';
import { round } from '../../../../common/numbers.ts';
import { type Note, note } from '../../../../messages/notes.ts';
import { say } from '../../../../messages/values.ts';
import { isObject, type JsonObject } from '../../../../study/text/json.ts';
import { linesOf } from '../../../../study/text/lines.ts';
import { parseDecimal } from '../../../../study/text/numbers.ts';
import type { VerticalDatum } from '../../altitudes.ts';
import { isSpeed } from '../../pace.ts';
import type { Place } from '../../place.ts';
import type { Reading } from '../../reading.ts';
import type { Format } from '../../source.ts';
import { refuseOtherKinds, TrackBuilder } from '../../tracks.ts';

/** MAVLink commands that fly to their position: waypoints, loiters, take-offs and landings. */
const GOES_THERE = [16, 17, 18, 19, 21, 22, 31, 82, 84, 85, 94];
const LANDS = [21, 85];
const RETURN_TO_LAUNCH = 20;
const JUMP = 177;
/** What the altitudes of each of MAVLink's global frames are above. */
const FRAMES: Record<number, 'sea' | 'home' | 'ground'> = {
  0: 'sea',
  5: 'sea',
  3: 'home',
  6: 'home',
  10: 'ground',
  11: 'ground',
};

const NO_POSITION = (count: number): Note => note('info', 'format.plan-commands', { count });

interface Item {
  place: Place;
  command: number;
  frame: number;
  lat: number;
  lon: number;
  altitudeM: number;
}

export const qgcPlan: Format = {
  name: say('format.qgc-plan'),
  recognises: ({ json }) => isObject(json) && String(json.fileType).toLowerCase() === 'plan',
  read({ json }, reading) {
    const { mission } = json as JsonObject;
    if (!isObject(mission) || !Array.isArray(mission.items)) throw reading.refusal(say('format.plan-no-items'));
    const items = mission.items.flatMap((item, i) => itemsOf(item, { item: 'item', number: i + 1 }, reading));
    const homeM = numbersOf(mission.plannedHomePosition)[2];
    // Vehicle types 2, 4, 13 and 14 are rotorcraft.
    const [speedMs] = numbersOf([
      [2, 4, 13, 14].includes(Number(mission.vehicleType)) ? mission.hoverSpeed : mission.cruiseSpeed,
    ]);
    addMission(items, homeM, reading, isSpeed(speedMs) ? { speedKmh: round(speedMs * 3.6, 3) } : {});
  },
};

export const waypoints: Format = {
  name: say('format.waypoints'),
  recognises: ({ head }) => /^QGC\s+WPL\s+1[12]0/im.test(head),
  read({ text }, reading) {
    const items: Item[] = [];
    let homeM = Number.NaN;
    for (const row of linesOf(text)) {
      if (/^(QGC|#)/i.test(row.text)) continue;
      const numbers = row.text.split(/[\s;]/.test(row.text) ? /[\s;]+/ : ',').map(parseDecimal);
      const [index, , frame, command, , , , , lat, lon, altitudeM] = numbers;
      if (numbers.length !== 12 || Number.isNaN(index + frame + command))
        reading.badRow(row.line, say('format.plan-command'));
      // Row 0 is the home point. It is all zeros in a plan made with no vehicle at hand.
      else if (index === 0 && frame === 0 && command === 16) homeM = lat === 0 && lon === 0 ? Number.NaN : altitudeM;
      else items.push({ place: row.line, command, frame, lat, lon, altitudeM });
    }
    addMission(items, homeM, reading);
  },
};

function itemsOf(item: unknown, place: Place, reading: Reading): Item[] {
  const {
    command,
    frame,
    params,
    coordinate,
    complexItemType,
    TransectStyleComplexItem: survey,
  } = isObject(item) ? item : ({} as JsonObject);
  if (isObject(survey) && Array.isArray(survey.Items))
    return survey.Items.flatMap((inner) => itemsOf(inner, place, reading));
  if (Number.isFinite(numbersOf([command])[0])) {
    const [lat, lon, altitudeM] = coordinate ? numbersOf(coordinate) : numbersOf(params).slice(4);
    return [{ place, command: Number(command), frame: Number(frame), lat, lon, altitudeM }];
  }
  if (isObject(item) && item.landCoordinate) {
    return [item.landingApproachCoordinate ?? item.loiterCoordinate, item.landCoordinate].map((position) => {
      const [lat, lon, altitudeM] = numbersOf(position);
      return { place, command: 16, frame: item.altitudesAreRelative === false ? 0 : 3, lat, lon, altitudeM };
    });
  }
  const kind = typeof complexItemType === 'string' ? complexItemType : 'none';
  reading.badRow(place, say('format.plan-no-waypoints', { kind }));
  return [];
}

function numbersOf(list: unknown): number[] {
  return Array.isArray(list)
    ? list.map((value) =>
        typeof value === 'number' ? value : typeof value === 'string' ? parseDecimal(value) : Number.NaN,
      )
    : [];
}

function addMission(all: Item[], statedHomeM: number | undefined, reading: Reading, fields: JsonObject = {}): void {
  refuseOtherKinds(reading);
  // A position of 0, 0 means "where the aircraft is".
  const items = all.filter(({ command, lat, lon }) => GOES_THERE.includes(command) && (lat || lon));
  reading.tally(NO_POSITION, all.length - items.length);
  if (all.some(({ command }) => command === RETURN_TO_LAUNCH)) reading.note('caution', 'format.plan-return');
  if (all.some(({ command }) => command === JUMP)) reading.note('caution', 'format.plan-jumps');

  const datums = new Set(items.filter(({ command }) => !LANDS.includes(command)).map(({ frame }) => FRAMES[frame]));
  let above: VerticalDatum = datums.has('ground') ? 'ground' : 'sea';
  if (above === 'ground' && datums.has('sea')) throw reading.refusal(say('format.plan-mixed'));
  let homeM = 0;
  if (above === 'ground') {
    reading.note('info', 'format.plan-above-ground', { home: datums.has('home') ? 'yes' : 'no' });
  } else if (items.some(({ frame }) => FRAMES[frame] !== 'sea')) {
    const question = say('format.plan-which-home');
    const given = Number.isFinite(statedHomeM)
      ? reading.choose('homeM', String(round(statedHomeM as number, 2)), 'reason.file')
      : reading.ask('homeM', question, '0');
    homeM = reading.numberFrom('homeM', given);
    reading.note('info', 'format.plan-above-home', { height: homeM });
  } else {
    above = reading.choose('above', 'sea', 'reason.file');
    if (above === 'sea') reading.note('info', 'format.plan-above-sea');
  }

  const track = new TrackBuilder(reading);
  for (const { place, frame, lat, lon, altitudeM } of items) {
    reading.row(place, () => {
      if (!FRAMES[frame]) throw new InputError(say('format.plan-frame', { frame }));
      const overSea = FRAMES[frame] === 'sea';
      track.add(lon, lat, overSea && datums.has('ground') ? 0 : round(altitudeM + (overSea ? 0 : homeM), 6));
    });
  }
  track.finish(undefined, () => ({ source: '', unit: 'm', above }), fields);
}
