/** The terminals that analyses take where they state none, spelt out so that one figure can be changed alone. */

import { ADT_TYPE, GDT_TYPE, listTypes, type TypeInfo, valuesInForce } from '../catalogue.ts';
import { type Equipped, equipment } from '../schema/equipment.ts';
import type { Area, Station, Study } from '../schema/study.ts';
import type { Track } from '../schema/track.ts';
import { partnerType } from '../terminal.ts';
import { trace } from './lookup.ts';
import { statedTuning } from './radios.ts';

/** An entry's type and figures, without its place or its link. */
export function equipmentOf(entry: Equipped): Equipped {
  const figures = Object.entries(entry).filter(([key]) => key in equipment && key !== 'partner');
  return { type: entry.type, ...Object.fromEntries(figures) };
}

/** The GDT that may stand in an area. */
export function gdtIn({ areas }: Study, id: string | undefined): Equipped {
  const area = areas.find((one) => one.id === id);
  return area?.type === undefined ? { type: GDT_TYPE } : equipmentOf({ ...area, type: area.type });
}

/** The aircraft of a station's coverage: its M.2114 partner, on the channels of the station and of what it serves. */
export function aircraftFor(study: Study, station: Station | undefined): Equipped {
  const types = new Map<unknown, TypeInfo>(listTypes(study).map((one) => [one.id, one]));
  const type = station && types.has(station.type) && partnerType(station.type, study);
  if (!station || !type) return { type: ADT_TYPE };
  const serves = (one: Area | Track): boolean =>
    one.servedBy?.length ? one.servedBy.includes(station.id) : one.partner === station.id || station.partner === one.id;
  const clients = [...study.tracks, ...study.areas].filter((one) => types.get(one.type)?.airborne && serves(one));
  const ends = [station, ...clients].map((end) => trace(study, end as Equipped));
  const stated = ends[1] ? statedTuning(ends[1]) : {};
  const [ground, usual] = [valuesInForce(study, station), valuesInForce(study, { type })];
  const channel = {
    txFrequencyGHz: stated.txGHz ?? ground.rxFrequencyGHz,
    rxFrequencyGHz: stated.rxGHz ?? ground.txFrequencyGHz,
    bandwidthMHz: ends.map(({ changes }) => changes.bandwidthMHz).find((mhz) => mhz !== undefined),
  };
  const unusual = Object.entries(channel).filter(
    ([key, value]) => value !== undefined && (key === 'bandwidthMHz' || value !== usual[key as keyof typeof channel]),
  );
  return { type, ...Object.fromEntries(unusual) };
}
