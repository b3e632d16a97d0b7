import { round, wrap180 } from '../../../common/numbers.ts';
import type { Country, Phrase, Value } from '../../../messages/values.ts';
import { allOf, country, db, joined, km, place, plain, quantity, say, sentences } from '../../../messages/values.ts';
import type { Cell, Chart, Fact, ResultFeature, Table } from '../../../study/results/result.ts';
import type { TriggerLine } from '../../../terrain/neighbours.ts';
import { figure, PLACE_COLUMNS, placeCells } from '../../coupling/facts.ts';
import { lineFeatures, pointFeature } from '../../field/region.ts';
import type { Peak } from '../../sweep/border/search.ts';
import type { Trigger } from '../../sweep/border/setup.ts';
import type { BorderSurvey, LinePoint } from '../../sweep/border/survey.ts';
import { cutOffAtKm } from '../../sweep/border/survey.ts';
import { type Flux, PFD_UNIT } from './explain.ts';

export interface CheckedLine extends TriggerLine {
  stretches: Peak<LinePoint>[];
  /** The highest level on the line itself, if it is in range. */
  onLine?: Flux;
  /** The same, or a higher one on the ground beyond a line that binds. */
  highest: Flux;
  /** The trigger applies on this line. A border with a trigger line inside it is reported for information. */
  binds: boolean;
  /** The radius, if it leaves out ground where the trigger could be exceeded. */
  withinKm: number | undefined;
}

function countryOf({ code, name }: TriggerLine): Country {
  return country(code, name);
}

function titleOf(line: TriggerLine): Phrase {
  const values = { country: countryOf(line) };
  return line.insideKm === 0
    ? say('trigger.border', values)
    : say('trigger.inner-line', { ...values, inside: km(line.insideKm) });
}

export function figuresOf(line: CheckedLine, { levelDbwM2 }: Trigger): Record<string, Cell<Value>> {
  const { code, insideKm, highest, binds } = line;
  const marginDb = levelDbwM2 - highest.pfdDbwM2;
  const verdict = marginDb < 0 ? 'exceeded' : 'met';
  return {
    ...{ administration: code, name: plain(countryOf(line)), insideKm, line: titleOf(line) },
    pfdDbwM2: round(highest.pfdDbwM2, 2),
    marginDb: round(marginDb, 2),
    verdict: binds ? verdict : 'for information',
    withinKm: line.withinKm ?? null,
    where: highest === line.onLine ? 'on the line' : 'beyond the line',
    onLineDbwM2: line.onLine ? round(line.onLine.pfdDbwM2, 2) : null,
    ...placeCells(highest.place),
    fromLat: round(highest.from.lat, 6),
    fromLon: round(wrap180(highest.from.lon), 6),
    fromAltitudeM: round(highest.from.antennaM, 1),
  };
}

export function featuresOf(line: CheckedLine, trigger: Trigger): ResultFeature[] {
  const about = { layer: 'trigger', administration: line.code, name: plain(countryOf(line)), insideKm: line.insideKm };
  return [
    ...line.parts.flatMap((part) =>
      lineFeatures(
        part.map(({ lat, lon }) => [round(lon, 6), round(lat, 6)]),
        about,
      ),
    ),
    pointFeature(line.highest.place, { layer: 'highest', ...figuresOf(line, trigger) }),
  ];
}

export function tableOf(lines: CheckedLine[], trigger: Trigger): Table<Value> {
  return {
    id: 'lines',
    title: say('trigger.lines'),
    columns: [
      { key: 'line', title: say('trigger.line') },
      {
        key: 'verdict',
        title: say('trigger.trigger'),
        terms: {
          met: say('trigger.met'),
          exceeded: say('trigger.exceeded'),
          'for information': say('trigger.for-information'),
        },
      },
      {
        key: 'pfdDbwM2',
        title: say('trigger.highest-level', { bandwidth: quantity(trigger.referenceBandwidthMHz, 'MHz') }),
        unit: PFD_UNIT,
      },
      { key: 'marginDb', title: say('fact.margin'), unit: 'dB' },
      {
        key: 'where',
        title: say('trigger.found'),
        terms: { 'on the line': say('trigger.on-line'), 'beyond the line': say('trigger.beyond-line') },
      },
      ...PLACE_COLUMNS,
      { key: 'fromLat', title: say('trigger.from-latitude'), unit: '°' },
      { key: 'fromLon', title: say('trigger.from-longitude'), unit: '°' },
      ...(lines[0].withinKm === undefined
        ? []
        : [{ key: 'withinKm', title: say('trigger.checked-within'), unit: 'km' }]),
    ],
    rows: lines.map((line) => figuresOf(line, trigger)),
  };
}

export function chartsOf(line: CheckedLine, { levelDbwM2, referenceBandwidthMHz }: Trigger): Chart<Value>[] {
  const { stretches, onLine } = line;
  if (!onLine) return [];
  // A null breaks the curve between two parts of the line.
  const samples = stretches.flatMap(({ place: point, excessDb }, i) => {
    const pfdDbwM2 = point === onLine.place ? onLine.pfdDbwM2 : Math.min(levelDbwM2 + excessDb, onLine.pfdDbwM2);
    const sample = { point, y: round(pfdDbwM2, 2) };
    return i > 0 && stretches[i - 1].place.part !== point.part ? [{ point, y: null }, sample] : [sample];
  });
  const chart: Chart<Value> = {
    id: `pfd-${line.code}-${line.insideKm}`,
    title: titleOf(line),
    xLabel: say('trigger.along-line'),
    xUnit: 'km',
    yLabel: say('trigger.level-in', { bandwidth: quantity(referenceBandwidthMHz, 'MHz') }),
    yUnit: PFD_UNIT,
    x: samples.map(({ point }) => round(point.alongKm, 3)),
    series: [{ title: say('trigger.pfd'), y: samples.map(({ y }) => y) }],
    threshold: { title: say('trigger.trigger'), y: levelDbwM2 },
    places: samples.map(({ point }) => [round(wrap180(point.lon), 6), round(point.lat, 6)]),
  };
  return [chart];
}

function exceededTowards(lines: CheckedLine[], { levelDbwM2 }: Trigger): Country[] {
  return lines.filter(({ binds, highest }) => binds && highest.pfdDbwM2 > levelDbwM2).map(countryOf);
}

/** `lines` has those that bind first, and the highest level first among them. */
export function verdictOf(lines: CheckedLine[], survey: BorderSurvey): { verdict: Value; passes?: boolean } {
  const { trigger } = survey;
  const radius = km(survey.radiusKm);
  const cutOff = cutOffAtKm(survey) !== undefined;
  const worst = lines.find(({ binds }) => binds);
  // In free space, a neighbour farther out is still in reach.
  const alone =
    survey.neighbours.length === 0 && !survey.request.administrations && !cutOff && trigger.model === 'terrain';
  if (!worst && !alone) return { verdict: say('trigger.verdict-no-line', { radius }) };
  if (!worst) return { verdict: say('trigger.verdict-out-of-reach', { radius }), passes: true };
  const amount = db(Math.abs(worst.highest.pfdDbwM2 - trigger.levelDbwM2), 1);
  const figures = { amount, country: countryOf(worst), place: place(worst.highest.place, 4) };
  const exceeded = exceededTowards(lines, trigger);
  if (exceeded.length > 0) {
    const others = exceeded.length > 1 ? say('trigger.verdict-also', { countries: allOf(exceeded.slice(1)) }) : '';
    const beyond = cutOff ? say('trigger.verdict-unchecked', { radius }) : '';
    return { verdict: sentences(say('trigger.verdict-exceeded', figures), others, beyond), passes: false };
  }
  return cutOff
    ? { verdict: say('trigger.verdict-met-within', { ...figures, radius }) }
    : { verdict: say('trigger.verdict-met', figures), passes: true };
}

export function summaryOf(lines: CheckedLine[], trigger: Trigger): Fact<Value>[] {
  const exceeded = exceededTowards(lines, trigger);
  const withinKm = lines[0]?.withinKm;
  const met = withinKm === undefined ? say('trigger.met') : say('trigger.met-within', { radius: km(withinKm) });
  const verdict = exceeded.length > 0 ? say('trigger.exceeded-towards', { countries: joined(exceeded, ', ') }) : met;
  return [
    { label: say('trigger.trigger'), value: lines.some(({ binds }) => binds) ? verdict : say('trigger.none-in-range') },
    ...lines.map((line) => {
      const { pfdDbwM2 } = line.highest;
      const values = { pfd: quantity(pfdDbwM2, PFD_UNIT, 1), place: place(line.highest.place, 4) };
      const where = say(line.highest === line.onLine ? 'trigger.level-at' : 'trigger.level-beyond', values);
      return figure(say('trigger.margin-on', { line: titleOf(line) }), trigger.levelDbwM2 - pfdDbwM2, 1, 'dB', where);
    }),
  ];
}
