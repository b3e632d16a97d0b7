import { round, wrap180 } from '../../../common/numbers.ts';
import type { Cell, Chart, Fact, ResultFeature, Table } from '../../../study/results/result.ts';
import type { TriggerLine } from '../../../terrain/neighbours.ts';
import { figure, PLACE_COLUMNS, placeCells, placeText } from '../../coupling/facts.ts';
import { lineFeatures, pointFeature } from '../../field/region.ts';
import type { Peak } from '../../sweep/border/search.ts';
import type { Trigger } from '../../sweep/border/setup.ts';
import type { LinePoint } from '../../sweep/border/survey.ts';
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

function titleOf({ name, insideKm }: TriggerLine): string {
  return insideKm === 0 ? `Border of ${name}` : `${insideKm} km inside ${name}`;
}

export function figuresOf(line: CheckedLine, { levelDbwM2 }: Trigger): Record<string, Cell> {
  const { code, name, insideKm, highest, binds } = line;
  const marginDb = levelDbwM2 - highest.pfdDbwM2;
  const verdict = marginDb < 0 ? 'exceeded' : 'met';
  return {
    ...{ administration: code, name, insideKm, line: titleOf(line) },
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
  const about = { layer: 'trigger', administration: line.code, name: line.name, insideKm: line.insideKm };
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

export function tableOf(lines: CheckedLine[], trigger: Trigger): Table {
  return {
    id: 'lines',
    title: 'Highest level on and beyond each line',
    columns: [
      { key: 'line', title: 'Line' },
      { key: 'verdict', title: 'Trigger' },
      { key: 'pfdDbwM2', title: `Highest level in ${trigger.referenceBandwidthMHz} MHz`, unit: PFD_UNIT },
      { key: 'marginDb', title: 'Margin', unit: 'dB' },
      { key: 'where', title: 'Found' },
      ...PLACE_COLUMNS,
      { key: 'fromLat', title: 'From latitude', unit: '°' },
      { key: 'fromLon', title: 'From longitude', unit: '°' },
      ...(lines[0].withinKm === undefined ? [] : [{ key: 'withinKm', title: 'Checked only within', unit: 'km' }]),
    ],
    rows: lines.map((line) => figuresOf(line, trigger)),
  };
}

export function chartsOf(line: CheckedLine, { levelDbwM2, referenceBandwidthMHz }: Trigger): Chart[] {
  const { stretches, onLine } = line;
  if (!onLine) return [];
  // A null breaks the curve between two parts of the line.
  const samples = stretches.flatMap(({ place: point, excessDb }, i) => {
    const pfdDbwM2 = point === onLine.place ? onLine.pfdDbwM2 : Math.min(levelDbwM2 + excessDb, onLine.pfdDbwM2);
    const sample = { point, y: round(pfdDbwM2, 2) };
    return i > 0 && stretches[i - 1].place.part !== point.part ? [{ point, y: null }, sample] : [sample];
  });
  const chart: Chart = {
    id: `pfd-${line.code}-${line.insideKm}`,
    title: titleOf(line),
    xLabel: 'Along the line, km',
    yLabel: `${PFD_UNIT} in ${referenceBandwidthMHz} MHz`,
    x: samples.map(({ point }) => round(point.alongKm, 3)),
    series: [{ title: 'Power flux density', y: samples.map(({ y }) => y) }],
    threshold: { title: 'Trigger', y: levelDbwM2 },
    places: samples.map(({ point }) => [round(wrap180(point.lon), 6), round(point.lat, 6)]),
  };
  return [chart];
}

export function summaryOf(lines: CheckedLine[], { levelDbwM2 }: Trigger): Fact[] {
  const exceeded = lines.filter(({ binds, highest }) => binds && highest.pfdDbwM2 > levelDbwM2).map(({ name }) => name);
  const withinKm = lines[0]?.withinKm;
  const met = withinKm === undefined ? 'met' : `met within ${withinKm} km, and not checked beyond`;
  const verdict = exceeded.length > 0 ? `exceeded towards ${exceeded.join(', ')}` : met;
  return [
    { label: 'Trigger', value: lines.some(({ binds }) => binds) ? verdict : 'no trigger line in range' },
    ...lines.map((line) => {
      const { pfdDbwM2, place } = line.highest;
      const beyond = line.highest === line.onLine ? '' : ', beyond the line';
      return figure(
        `Margin: ${titleOf(line)}`,
        levelDbwM2 - pfdDbwM2,
        1,
        'dB',
        `${pfdDbwM2.toFixed(1)} ${PFD_UNIT} at ${placeText(place, 4)}${beyond}`,
      );
    }),
  ];
}
