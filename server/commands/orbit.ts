import { InputError, wordsOf } from '../../common/errors.ts';
import { about, degrees, joined, km, type Phrase, place, quantity, say, type Value } from '../../messages/values.ts';
import type { Vantage } from '../../radio/space/frames.ts';
import { membersOf } from '../../radio/space/orbit.ts';
import { passesOf } from '../../radio/space/passes.ts';
import type { Observer, SatellitePosition } from '../../study/api.ts';
import { firstFaults } from '../../study/checks/faults.ts';
import { parseDraft, studyNotes } from '../../study/read.ts';
import { observer } from '../../study/schema/satellite.ts';
import type { Study } from '../../study/schema/study.ts';
import { Ephemeris, vantageOfObserver } from '../../study/space/ephemeris.ts';
import { timeFault } from '../../study/space/orbit-faults.ts';
import { parseCoordinates } from '../../study/text/coordinates.ts';
import { decodeText } from '../../study/text/decode.ts';
import { isObject, parseJson } from '../../study/text/json.ts';
import { parseDecimal, parseNumber } from '../../study/text/numbers.ts';
import { quote } from '../../study/text/spelling.ts';
import { DAY_MS, isoTime, parseTime } from '../../study/text/times.ts';
import { useNamesOf } from './audience.ts';
import { inputName, readInput, readLines } from './input.ts';
import { note, print, printJson, printNotes } from './terminal.ts';

interface OrbitFlags {
  from?: string;
  passes?: boolean;
  above?: string;
  json?: boolean;
}

const LONGEST_PERIOD_DAYS = 366;

export async function orbit(path: string, id: string, words: string[], flags: OrbitFlags): Promise<void> {
  const from = flags.from === undefined ? undefined : vantageOfObserver(parseObserver(flags.from.trim()));
  if (flags.passes && !from) throw new InputError(say('register.flag-needs', { flag: '--passes', other: '--from' }));
  if (flags.above !== undefined && !flags.passes)
    throw new InputError(say('register.flag-needs', { flag: '--above', other: '--passes' }));
  const ephemeris = new Ephemeris(await openWithoutAnalyses(path), id, inputName(path));
  const given = words.map((word, i) => timeMsOf(word, say('orbit.time-number', { number: i + 1 })));
  if (flags.passes && from) return printPasses(ephemeris, from, periodOf(given), flags);

  const timesMs = given.length > 0 ? given : await pipedTimes(path);
  printNotes(ephemeris.notesFor(timesMs));
  for (const timeMs of timesMs) {
    for (let member = 0; member < ephemeris.orbit.members; member++) {
      const position = ephemeris.positionOf(member, timeMs, from);
      await (flags.json ? printJson(position) : print(inWords(position)));
    }
  }
}

/** Not even an analysis that cannot be read stands in the way. */
async function openWithoutAnalyses(path: string): Promise<Study> {
  const name = inputName(path);
  const value = parseJson(decodeText(await readInput(path), name).text, name);
  const study = parseDraft(isObject(value) ? { ...value, analyses: [] } : value, name);
  useNamesOf(study);
  printNotes(studyNotes(study), { subject: name });
  return study;
}

async function pipedTimes(studyPath: string): Promise<number[]> {
  if (process.stdin.isTTY || studyPath === '-') return [Date.now()];
  const lines = await readLines('-', say('orbit.give-times'));
  if (lines.length === 0) note(say('orbit.give-times'));
  return lines.map(({ text, where }) => timeMsOf(text, where));
}

function timeMsOf(text: string, where: Phrase): number {
  if (text.toLowerCase() === 'now') return Date.now();
  const cause = timeFault(text);
  if (cause) throw new InputError(about(where, cause));
  return parseTime(text);
}

/** With decimal commas, semicolons part the figures. */
function parseObserver(text: string): Observer {
  try {
    const separator = text.includes(';') ? ';' : ',';
    const parts = text.split(separator);
    const altitudeM = parts.length === 3 ? parseNumber(parts[2].replace(/m\s*$/, '').trim()) : 0;
    const at = parts.length <= 3 ? parseCoordinates(parts.slice(0, 2).join(separator)) : undefined;
    if (!at || Number.isNaN(altitudeM)) throw new InputError(say('orbit.not-an-observer', { text: quote(text) }));
    const [fault] = firstFaults(observer, { ...at, altitudeM }).faults;
    if (fault) throw new InputError(fault.cause);
    return { ...at, altitudeM };
  } catch (error) {
    throw new InputError(about('--from', wordsOf(error)));
  }
}

function memberWords({ member, name = '' }: Pick<SatellitePosition, 'member' | 'name'>): Value {
  return member === undefined ? '' : joined([`#${member}`, name], ' ');
}

function inWords(position: SatellitePosition): Value {
  const { time, altitudeKm, azimuthDeg = 0, elevationDeg = 0, rangeKm, rangeRateKmS = 0, offNadirDeg = 0 } = position;
  const seen =
    rangeKm === undefined
      ? ''
      : say('orbit.look', {
          azimuth: degrees(azimuthDeg, 4),
          elevation: degrees(elevationDeg, 4),
          range: km(rangeKm, 3),
          rate: quantity(rangeRateKmS, 'km/s', 4),
          offNadir: degrees(offNadirDeg, 4),
        });
  return joined([time, memberWords(position), place(position), km(altitudeKm, 3), seen], '  ');
}

function periodOf([startMs = Date.now(), endMs = startMs + DAY_MS, ...more]: number[]): [number, number] {
  if (more.length === 0 && endMs > startMs && endMs - startMs <= LONGEST_PERIOD_DAYS * DAY_MS) return [startMs, endMs];
  throw new InputError(about('--passes', say('orbit.bad-period', { days: LONGEST_PERIOD_DAYS })));
}

async function printPasses(
  ephemeris: Ephemeris,
  from: Vantage,
  periodMs: [number, number],
  { above = '0', json }: OrbitFlags,
): Promise<void> {
  const minElevationDeg = parseDecimal(above.trim().replace(/°$/, ''));
  if (!(Math.abs(minElevationDeg) <= 90))
    throw new InputError(about('--above', say('orbit.not-an-elevation', { text: quote(above) })));
  printNotes(ephemeris.notesFor(periodMs));
  const passes = membersOf(ephemeris.orbit).flatMap((member) =>
    passesOf(ephemeris.orbit, member, from, minElevationDeg, periodMs).map((pass) => ({ ...pass, member })),
  );
  if (passes.length === 0) note(say('orbit.no-pass', { elevation: degrees(minElevationDeg) }));
  for (const { member, riseMs, highestMs, setMs, maxElevationDeg } of passes.sort((a, b) => a.riseMs - b.riseMs)) {
    const label = ephemeris.labelOf(member);
    const [rise, highest, set] = [riseMs, highestMs, setMs].map((ms) =>
      isoTime(json ? ms : 1000 * Math.round(ms / 1000)),
    );
    const words = say('orbit.pass', { rise, set, highest, elevation: degrees(maxElevationDeg, 2) });
    await (json
      ? printJson({ ...label, rise, highest, set, maxElevationDeg })
      : print(joined([words, memberWords(label)], '  ')));
  }
}
