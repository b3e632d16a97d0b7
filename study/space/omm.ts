/** What an Orbit Mean-Elements Message (CCSDS 502.0) must say of itself before SGP4 may take it. */
import { say } from '../../messages/values.ts';
import type { Fault } from '../checks/faults.ts';
import { quote } from '../text/spelling.ts';
import { DAY_MS, isoTime, parseTime } from '../text/times.ts';

/** CelesTrak's JSON and CSV leave these out, so one that is missing is taken to fit. The first value is the usual one. */
const FOR_SGP4 = Object.entries({
  MEAN_ELEMENT_THEORY: ['SGP4', 'SGP/SGP4', 'SDP4', 'SGP4/SDP4', 'TLE'],
  CENTER_NAME: ['EARTH'],
  REF_FRAME: ['TEME'],
  TIME_SYSTEM: ['UTC'],
});

/** The standard's two forms: by month and day, or by day of the year. */
const EPOCH = /^(\d{4})-(?:(\d\d-\d\d)|(\d{3}))T(\d\d:\d\d:\d\d)(\.\d+)?Z?$/i;

export function theoryFault(omm: Record<string, unknown>): Fault | undefined {
  for (const [key, allowed] of FOR_SGP4) {
    const found = String(omm[key] ?? '').trim();
    if (found !== '' && !allowed.includes(found.toUpperCase()))
      return { path: [key], cause: say('omm.not-sgp4', { found: quote(found), wanted: quote(allowed[0]) }) };
  }
  return Number(omm.EPHEMERIS_TYPE) === 4 ? { path: ['EPHEMERIS_TYPE'], cause: say('tle.other-theory') } : undefined;
}

/** An epoch as ISO 8601 in UTC, if it is a time. It keeps its microseconds: a low orbit covers 7 m in a millisecond. */
export function isoEpoch(text: string): string | undefined {
  const [, year, date = '01-01', day = '1', clock, fraction = ''] = EPOCH.exec(text.trim()) ?? [];
  const timeMs = year ? parseTime(`${year}-${date}T${clock}Z`) + (Number(day) - 1) * DAY_MS : parseTime(text);
  if (Number.isNaN(timeMs)) return undefined;
  const iso = isoTime(timeMs);
  return iso.startsWith(year ?? '') ? iso.replace('Z', `${fraction}Z`) : undefined;
}

export function epochFault(text: string): Fault | undefined {
  return isoEpoch(text) ? undefined : { path: ['EPOCH'], cause: say('fault.ambiguous-time', { text: quote(text) }) };
}
