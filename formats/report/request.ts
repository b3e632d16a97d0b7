/** The sections that say what is asked, of whom, and on what terms. */
import { round } from '../../common/numbers.ts';
import {
  allOf,
  country,
  db,
  degrees,
  metres,
  moment,
  quantity,
  say,
  sentences,
  type Value,
} from '../../messages/values.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Column, ResultData } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { conditionsOn } from '../../study/terminal/words.ts';
import { isObject } from '../../study/text/json.ts';
import { type Content, markup } from '../export/markup.ts';
import type { Pen } from './pen.ts';
import type { ReportSource } from './source.ts';
import { terminalFields } from './terminals.ts';

/** The study holds free text, and only what is plainly a day is written the reader's way. */
function day(text: string): Value {
  return /^\d{4}-\d\d-\d\d$/.test(text) ? moment(text) : text;
}

export function request({ agreement, administration }: Study, { details }: ResultData, pen: Pen): Content {
  const touched = details?.kind === 'zone' ? details.administrations : undefined;
  const party = (code: string, name?: string): Value => say('report.party', { name: country(code, name), code });
  const [home, abroad] = [true, false].map((isHome) =>
    (touched ?? []).filter((one) => one.home === isHome).map(({ code, name }) => party(code, name)),
  );
  const { reference = '', date = '', action, purpose = '', period = '', hours = '' } = agreement ?? {};
  return pen.fields([
    [say('report.requesting'), home[0] ?? (administration ? party(administration) : '')],
    [say('report.affected'), abroad.length > 0 ? allOf(abroad) : touched ? say('report.nobody') : ''],
    [say('report.reference'), reference],
    [say('report.date'), day(date)],
    [say('report.action'), action ? say('report.action-is', { action }) : ''],
    [say('report.purpose'), purpose],
    [say('report.period'), period],
    [say('report.hours'), hours],
  ]);
}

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

export function conditions({ agreement }: Study, source: ReportSource | undefined, pen: Pen): Content {
  const { conditions = [], contact = '', replyBy = '' } = agreement ?? {};
  const terms =
    source?.terminals.flatMap((terminal, i) => conditionsOn(terminal, i === 0 ? source.servedBy : [])) ?? [];
  const offered = [...new Map(terms.map((words) => [JSON.stringify(words), words])).values(), ...conditions];
  return [
    offered.length > 0 ? pen.list(offered) : pen.block('p', say('report.no-conditions')),
    pen.fields([
      [say('report.contact'), contact],
      [say('report.reply-by'), day(replyBy)],
    ]),
  ];
}

export function reply(pen: Pen): Content {
  const answers = [say('report.agreed'), say('report.agreed-if'), say('report.refused')];
  const signatures = [say('report.sign-requesting'), say('report.sign-affected')];
  return markup`<div style="break-inside:avoid"><div class="answers">${answers.map((answer) => markup`<p>☐&nbsp;${pen.stacked(answer)}</p>`)}</div>
<div class="signatures">${signatures.map((line) => markup`<p>${pen.stacked(line)}</p>`)}</div></div>`;
}
