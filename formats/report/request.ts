/** The sections that say what was assumed, where the boundary lies and on what terms. */
import { round } from '../../common/numbers.ts';
import { db, degrees, metres, quantity, say, sentences, type Value } from '../../messages/values.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Column, ResultData } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { conditionsOn } from '../../study/terminal/words.ts';
import { isObject } from '../../study/text/json.ts';
import type { Content } from '../export/markup.ts';
import { contact } from './parties.ts';
import type { Pen } from './pen.ts';
import type { ReportSource } from './source.ts';
import { terminalFields } from './terminals.ts';

const CRITERIA_COLUMNS: Column<Value>[] = [
  {
    key: 'direction',
    title: say('report.terminal'),
    terms: { transmit: say('report.transmits'), receive: say('report.receives') },
  },
  { key: 'frequencyGHz', title: say('report.frequency'), unit: 'GHz' },
  { key: 'criterionDb', title: 'I/N', unit: 'dB' },
  { key: 'timePercent', title: say('report.time'), unit: '%' },
  { key: 'powerDbm', title: say('report.power'), unit: 'dBm' },
  { key: 'fdrDb', title: say('report.rejection'), unit: 'dB' },
  { key: 'noiseDbm', title: say('report.noise'), unit: 'dBm' },
];

export function assumptions({ kind, parameters: { against, criteria, allowanceDb } }: ResultData, pen: Pen): Content {
  if (kind !== 'zone' || !isObject(against) || !Array.isArray(criteria)) return '';
  const rows = criteria.map((one) => ({
    ...one,
    ...Object.fromEntries(['criterionDb', 'powerDbm', 'fdrDb', 'noiseDbm'].map((key) => [key, round(one[key], 2)])),
  }));
  const text = sentences(
    typeof against.altitudeM === 'number'
      ? say('report.other-aloft', { altitude: quantity(against.altitudeM, 'altitude') })
      : say('report.other-grounded', { height: metres(Number(against.heightM)) }),
    Number(allowanceDb) > 0
      ? say('report.zone-with-allowance', { allowance: db(Number(allowanceDb)) })
      : say('report.zone-is'),
    say('report.no-exclusion'),
  );
  return [
    pen.block('p', text),
    terminalFields(against as unknown as Terminal, pen),
    pen.table({ title: say('report.criteria'), columns: CRITERIA_COLUMNS, rows }),
  ];
}

export function boundary({ details }: ResultData, pen: Pen): Content {
  if (details?.kind !== 'zone' || details.outline.length === 0) return '';
  const [wording] = pen.wordings;
  const { label, size } = wording.unit('km');
  const distances = (details.distances ?? []).map(({ azimuthDeg, distanceKm, horizonDeg }) => [
    pen.first(degrees(azimuthDeg)),
    wording.number(distanceKm / size, 1),
    horizonDeg === undefined ? '' : pen.first(degrees(horizonDeg, 2)),
  ]);
  return [
    pen.block('p', say('report.outline-is')),
    pen.columned(say('report.by-azimuth'), [say('report.azimuth'), label, say('report.horizon')], distances, 4),
    pen.vertices(
      say('report.vertices'),
      details.outline.map((position, i) => [i + 1, position]),
    ),
  ];
}

export function conditions(study: Study, source: ReportSource | undefined, pen: Pen): Content {
  const { conditions = [] } = study.agreement ?? {};
  const terms =
    source?.terminals.flatMap((terminal, i) => conditionsOn(terminal, i === 0 ? source.servedBy : [])) ?? [];
  const offered = [...new Map(terms.map((words) => [JSON.stringify(words), words])).values(), ...conditions];
  return [offered.length > 0 ? pen.list(offered) : pen.block('p', say('report.no-conditions')), contact(study, pen)];
}
