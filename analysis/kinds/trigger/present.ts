import { round, wrap180 } from '../../../common/numbers.ts';
import type { Cell, Chart, Fact, ResultFeature, Table } from '../../../study/results/result.ts';
import { lineFeatures, pointFeature } from '../../field/region.ts';
import type { TriggerLine } from '../../scene/trigger-lines.ts';
import type { Stretch } from '../../sweep/border/search.ts';
import type { Trigger } from '../../sweep/border/setup.ts';
import type { LinePoint } from '../../sweep/border/survey.ts';
import { PFD_UNIT } from './budget.ts';
import type { Position } from './positions.ts';

export interface CheckedLine extends TriggerLine {
  stretches: Stretch[];
  highest: { point: LinePoint; from: Position; pfdDbwM2: number };
  marginDb: number;
  /** The trigger applies on this line. A border with a trigger line inside it is reported for information. */
  binds: boolean;
}

function titleOf({ name, insideKm }: TriggerLine): string {
  return insideKm === 0 ? `Border of ${name}` : `${insideKm} km inside ${name}`;
}

export function figuresOf(line: CheckedLine): Record<string, Cell> {
  const { code, name, insideKm, highest, marginDb, binds } = line;
  const verdict = marginDb < 0 ? 'exceeded' : 'met';
  return {
    ...{ administration: code, name, insideKm, line: titleOf(line) },
    pfdDbwM2: round(highest.pfdDbwM2, 2),
    marginDb: round(marginDb, 2),
    verdict: binds ? verdict : 'for information',
    lat: round(highest.point.lat, 6),
    lon: round(wrap180(highest.point.lon), 6),
    fromLat: round(highest.from.lat, 6),
    fromLon: round(wrap180(highest.from.lon), 6),
    fromAltitudeM: round(highest.from.antennaM, 1),
  };
}

export function featuresOf(line: CheckedLine): ResultFeature[] {
  const about = { layer: 'trigger', administration: line.code, name: line.name, insideKm: line.insideKm };
  return [
    ...line.parts.flatMap((part) =>
      lineFeatures(
        part.map(({ lat, lon }) => [round(lon, 6), round(lat, 6)]),
        about,
      ),
    ),
    pointFeature(line.highest.point, { layer: 'highest', ...figuresOf(line) }),
  ];
}

export function tableOf(lines: CheckedLine[], { referenceBandwidthMHz }: Trigger): Table {
  return {
    id: 'lines',
    title: 'Highest level on each line',
    columns: [
      { key: 'line', title: 'Line' },
      { key: 'verdict', title: 'Trigger' },
      { key: 'pfdDbwM2', title: `Highest level in ${referenceBandwidthMHz} MHz`, unit: PFD_UNIT },
      { key: 'marginDb', title: 'Margin', unit: 'dB' },
      { key: 'lat', title: 'Latitude', unit: '°' },
      { key: 'lon', title: 'Longitude', unit: '°' },
      { key: 'fromLat', title: 'From latitude', unit: '°' },
      { key: 'fromLon', title: 'From longitude', unit: '°' },
    ],
    rows: lines.map(figuresOf),
  };
}

export function chartOf(line: CheckedLine, { levelDbwM2, referenceBandwidthMHz }: Trigger): Chart {
  const { stretches, highest } = line;
  // A null breaks the curve between two parts of the line.
  const samples = stretches.flatMap(({ point, reading }, i) => {
    const pfdDbwM2 = point === highest.point ? highest.pfdDbwM2 : Math.min(reading.pfdDbwM2, highest.pfdDbwM2);
    const sample = { point, y: round(pfdDbwM2, 2) };
    return i > 0 && stretches[i - 1].point.part !== point.part ? [{ point, y: null }, sample] : [sample];
  });
  return {
    id: `pfd-${line.code}-${line.insideKm}`,
    title: titleOf(line),
    xLabel: 'Along the line, km',
    yLabel: `${PFD_UNIT} in ${referenceBandwidthMHz} MHz`,
    x: samples.map(({ point }) => round(point.alongKm, 3)),
    series: [{ title: 'Power flux density', y: samples.map(({ y }) => y) }],
    threshold: { title: 'Trigger', y: levelDbwM2 },
    places: samples.map(({ point }) => [round(wrap180(point.lon), 6), round(point.lat, 6)]),
  };
}

export function summaryOf(lines: CheckedLine[]): Fact[] {
  const exceeded = lines.filter(({ binds, marginDb }) => binds && marginDb < 0).map(({ name }) => name);
  const verdict = exceeded.length > 0 ? `exceeded towards ${exceeded.join(', ')}` : 'met';
  return [
    { label: 'Trigger', value: lines.some(({ binds }) => binds) ? verdict : 'no trigger line in range' },
    ...lines.map((line) => ({
      label: `Margin: ${titleOf(line)}`,
      value: round(line.marginDb, 1),
      unit: 'dB',
      note: `${line.highest.pfdDbwM2.toFixed(1)} ${PFD_UNIT} at ${line.highest.point.lat.toFixed(4)}, ${wrap180(line.highest.point.lon).toFixed(4)}`,
    })),
  ];
}
