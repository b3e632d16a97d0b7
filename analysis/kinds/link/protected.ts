/** A flight's beams against the protected positions of data relay satellites. It is guidance, and no part of the verdict. */
import { greatestBy, round, wrap180 } from '../../../common/numbers.ts';
import { concerning, type Note, note, onAnalysis } from '../../../messages/notes.ts';
import { allOf, degrees, type Phrase, quantity, say, type Value } from '../../../messages/values.ts';
import { inBand, UPPER_BAND_GHZ } from '../../../radio/catalogue/bands.ts';
import type { Column, Findings, Table } from '../../../study/results/result.ts';
import { PROTECTED_DEFAULTS } from '../../../study/schema/analyses/link.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import { figure, PLACE_COLUMNS } from '../../coupling/facts.ts';
import { airborneBeams } from './beams.ts';
import { type Crossing, crossingsOf } from './crossings.ts';
import { clockColumn, clockText } from './spans.ts';
import type { Survey } from './survey.ts';

const DENSITY = 'dBW/MHz';
/** Our convention: the table lists a position that a beam comes this near to. */
const NEAR_DEG = 10;
const MOST_NAMED = 5;

type Guidance = Required<Pick<Findings, 'summary' | 'parameters' | 'models' | 'notes' | 'tables'>>;

export function protectedPositions(request: AnalysisOf<'link'>, survey: Survey): Guidance {
  const {
    protectedLongitudesDeg = [...PROTECTED_DEFAULTS.protectedLongitudesDeg],
    protectedEirpDbwPerMHz = PROTECTED_DEFAULTS.protectedEirpDbwPerMHz,
  } = request;
  const longitudesDeg = [...new Set(protectedLongitudesDeg.map((deg) => round(wrap180(deg), 6)))];
  const runs = airborneBeams(survey, ({ tx }) => !!tx && inBand(UPPER_BAND_GHZ, tx.frequencyGHz));
  if (runs.length === 0 || longitudesDeg.length === 0)
    return { summary: [], parameters: {}, models: [], notes: [], tables: [] };

  const stated = {
    parameters: { protectedLongitudesDeg, protectedEirpDbwPerMHz },
    models: [say('method.protected-positions')],
  };
  const label = say('protected.greatest');
  const crossings = crossingsOf(runs, longitudesDeg, protectedEirpDbwPerMHz).sort(
    (a, b) => b.strongest.eirpDbwPerMHz - a.strongest.eirpDbwPerMHz || a.leastSeparationDeg - b.leastSeparationDeg,
  );
  if (crossings.length === 0)
    return {
      ...stated,
      summary: [{ label, value: say('protected.none-in-view') }],
      notes: defaultNotes(request),
      tables: [],
    };

  const [worst] = crossings;
  const over = crossings.filter(({ strongest }) => strongest.eirpDbwPerMHz > protectedEirpDbwPerMHz);
  const listed = crossings.filter((one) => one === worst || over.includes(one) || one.leastSeparationDeg <= NEAR_DEG);
  const towards = say('protected.towards', {
    position: positionWords(worst),
    separation: degrees(worst.strongest.separationDeg, 1),
    count: crossings.length,
  });
  return {
    ...stated,
    summary: [figure(label, worst.strongest.eirpDbwPerMHz, 1, DENSITY, towards)],
    notes: [guidanceNote(over, protectedEirpDbwPerMHz), ...defaultNotes(request)],
    tables: [crossingTable(survey, listed)],
  };
}

function positionWords({ longitudeDeg }: Crossing): Phrase {
  return say('protected.position', {
    angle: degrees(Math.abs(longitudeDeg)),
    side: longitudeDeg < 0 ? 'west' : 'east',
  });
}

function guidanceNote(over: Crossing[], levelDbwPerMHz: number): Note {
  const level = quantity(levelDbwPerMHz, DENSITY);
  if (over.length === 0) return note('info', 'protected.within', { level });
  const duration = quantity(printedS(greatestBy(over, ({ overS }) => overS)), 's');
  return note('caution', 'protected.over', { level, positions: allOf(over.map(positionWords), MOST_NAMED), duration });
}

function defaultNotes(request: AnalysisOf<'link'>): Note[] {
  const words = {
    protectedLongitudesDeg: say('protected.default-list', { count: PROTECTED_DEFAULTS.protectedLongitudesDeg.length }),
    protectedEirpDbwPerMHz: say('protected.default-level', {
      level: quantity(PROTECTED_DEFAULTS.protectedEirpDbwPerMHz, DENSITY),
    }),
  };
  const missing = Object.entries(words).filter(([field]) => request[field] === undefined);
  if (missing.length === 0) return [];
  const noted = note('info', 'protected.unconfirmed', { defaults: allOf(missing.map(([, phrase]) => phrase)) });
  return [{ ...concerning(noted, onAnalysis(missing[0][0])), defaults: missing.map(([field]) => `link.${field}`) }];
}

/** Rounded up, so that a brief crossing does not read as none. */
function printedS({ overS }: Crossing): number {
  return Math.ceil(round(10 * overS, 6)) / 10;
}

function crossingTable(survey: Survey, crossings: Crossing[]): Table<Value> {
  const rows = crossings.map((crossing) => {
    const { transmitter, eirpDbwPerMHz, state } = crossing.strongest;
    return {
      longitudeDeg: crossing.longitudeDeg,
      separationDeg: round(crossing.leastSeparationDeg, 2),
      eirpDbwPerMHz: round(eirpDbwPerMHz, 2),
      overS: printedS(crossing),
      transmitter,
      time: clockText(survey, state.timeS),
      timeS: round(state.timeS, 2),
      lat: round(state.lat, 6),
      lon: round(state.lon, 6),
      altitudeM: round(state.altitudeM, 1),
    };
  });
  const columns: Column<Value>[] = [
    { key: 'longitudeDeg', title: say('protected.longitude'), unit: '°' },
    { key: 'separationDeg', title: say('protected.separation'), unit: '°' },
    { key: 'eirpDbwPerMHz', title: say('protected.eirp'), unit: DENSITY },
    { key: 'overS', title: say('protected.time-over'), unit: 's' },
    { key: 'transmitter', title: say('link.transmitter'), names: 'entry' },
    clockColumn(survey, 'time', say('link.time'), rows),
    ...PLACE_COLUMNS,
    { key: 'altitudeM', title: say('fact.altitude'), unit: 'altitude' },
  ];
  return { id: 'protected-positions', title: say('protected.title'), columns, rows };
}
