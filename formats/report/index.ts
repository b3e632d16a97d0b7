import type { Terminal } from '../../radio/types.ts';
import { climateOf } from '../../study/defaults.ts';
import type { Result } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { isObject } from '../../study/text/json.ts';
import { studyDigest } from '../export/digest.ts';
import { type Content, markup } from '../export/markup.ts';
import { chart } from './chart.ts';
import type { ReportInput } from './input.ts';
import { map } from './map.ts';
import { columned, dms, facts, fields, figure, list, table } from './parts.ts';
import { type ReportSource, sourceOf } from './source.ts';
import { STYLE } from './style.ts';
import { article21, limitText, terminalFields } from './terminals.ts';

/** Tables that have a section of their own, or that are too long to be of use on paper. */
const UNPRINTED_TABLES = ['administrations', 'outline', 'distances', 'horizon', 'samples', 'contributions'];
const MOST_CHARTS = 6;

/** A coordination request, after the manner of RR Appendix 4, as one self-contained page that prints to A4. */
export async function toReport(input: ReportInput): Promise<string> {
  const { study, result, results } = input;
  const source = sourceOf(study, result);
  const quoted = results.filter((other) => other !== result);
  const sections: [string, Content][] = [
    ['Request', request(input)],
    ['Result', markup`${findings(result)}${map(input, source?.id)}`],
    ['The terminal', source?.section],
    ['What is assumed of other stations', assumptions(result)],
    ['Boundary', boundary(result)],
    ...quoted.map((other): [string, Content] => [titleOf(study, other), findings(other)]),
    ['Radio Regulations, Article 21', source?.terminals.map(article21)],
    ['Conditions offered', conditions(input, source)],
    ['Method', method(study, results)],
    ['Warnings', warningsOf(results)],
    ['Reproducing this report', await provenance(study, results)],
    ['Reply', REPLY],
  ];
  const coarse = results.some(({ terrain }) => terrain.coarse);
  const cutOff = result.details?.kind === 'zone' && result.details.cutOff;
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${study.name}</title><style>${STYLE}</style></head><body><main>
<h1>Coordination request</h1><p>${study.name}. ${titleOf(study, result)}.</p>
${coarse && markup`<p class="caution">A first look, not fit for coordination: some of the ground comes from the coarse worldwide relief.</p>`}
${cutOff && markup`<p class="caution">The zone is cut off by its radius: the criterion is still exceeded at its edge.</p>`}
${sections.filter(([, body]) => body).map(([title, body], i) => markup`<h2>${i + 1}. ${title}</h2>\n${body}\n`)}
</main></body></html>
`.text;
}

const KIND_TITLES: Record<Result['kind'], string> = {
  coverage: 'Coverage',
  zone: 'Coordination zone',
  link: 'Link along the flight',
  assessment: 'Margins at known stations',
  exposure: 'Exposure',
  trigger: 'Border trigger',
  siting: 'Siting',
  'free-area': 'Free area',
  limits: 'Limits that would clear the site',
};

function titleOf(study: Study, { id, kind }: Result): string {
  return `${KIND_TITLES[kind]}: ${study.analyses.find((analysis) => analysis.id === id)?.name ?? id}`;
}

/** A warning that only a quoted analysis gives is marked with its id. */
function warningsOf([result, ...quoted]: Result[]): Content {
  const lines = new Map(result.warnings.map((warning) => [warning, warning]));
  for (const { id, warnings } of quoted) {
    for (const warning of warnings) if (!lines.has(warning)) lines.set(warning, `${id}: ${warning}`);
  }
  return list([...lines.values()]);
}

function request({ study, result }: ReportInput): Content {
  const touched = result.details?.kind === 'zone' ? result.details.administrations : undefined;
  const named = (home: boolean): string | undefined =>
    touched
      ?.filter((one) => one.home === home)
      .map(({ name, code }) => `${name} (${code})`)
      .join(', ');
  const { reference = '', date = '', action = '', purpose = '', period = '', hours = '' } = study.agreement ?? {};
  return fields([
    ['Requesting administration', named(true) || (study.administration ?? '')],
    ['Affected administrations', touched ? named(false) || 'none' : ''],
    ['Reference', reference],
    ['Date', date],
    ['New, change or cancellation', action],
    ['Purpose', purpose],
    ['Dates of operation', period],
    ['Daily hours', hours],
  ]);
}

function findings({ summary, tables = [], charts = [] }: Result): Content {
  const printed = tables.filter(({ id }) => !UNPRINTED_TABLES.includes(id));
  return [facts(summary), printed.map(table), charts.slice(0, MOST_CHARTS).map(chart)];
}

function assumptions({ kind, parameters: { against, criteria, allowanceDb } }: Result): Content {
  if (kind !== 'zone' || !isObject(against) || !Array.isArray(criteria)) return '';
  const height =
    typeof against.altitudeM === 'number'
      ? `${figure(against.altitudeM, 'm')} above sea level`
      : `${figure(Number(against.heightM), 'm')} above the ground`;
  const columns = [
    { key: 'direction', title: 'The terminal' },
    { key: 'frequencyGHz', title: 'Frequency', unit: 'GHz' },
    { key: 'criterionDb', title: 'I/N', unit: 'dB' },
    { key: 'timePercent', title: 'Time', unit: '%' },
    { key: 'powerDbm', title: 'Power', unit: 'dBm' },
    { key: 'fdrDb', title: 'Rejection', unit: 'dB' },
    { key: 'noiseDbm', title: 'Noise', unit: 'dBm' },
  ];
  const rows = criteria.map((one) => ({
    ...one,
    direction: `${one.direction}s`,
    fdrDb: Number(one.fdrDb.toFixed(2)),
    noiseDbm: Number(one.noiseDbm.toFixed(2)),
  }));
  return markup`<p>The other station is unknown. It is tried everywhere, ${height}, with these figures. The zone is where any of the criteria is exceeded${Number(allowanceDb) > 0 && `, after an allowance of ${allowanceDb} dB for other interferers`}. It calls for a closer study, and is not an exclusion zone.</p>
${terminalFields(against as unknown as Terminal)}${table({ title: 'Criteria applied', columns, rows })}`;
}

function boundary({ details }: Result): Content {
  if (details?.kind !== 'zone' || details.outline.length === 0) return '';
  const vertices = details.outline.map(([lon, lat], i) => [String(i + 1), dms(lat, 'NS'), dms(lon, 'EW')]);
  const distances = (details.distances ?? []).map(({ azimuthDeg, distanceKm, horizonDeg }) => [
    `${azimuthDeg}°`,
    distanceKm.toFixed(1),
    horizonDeg === undefined ? '' : `${horizonDeg.toFixed(2).replace('-', '−')}°`,
  ]);
  return markup`<p>The outline contains the whole zone. Its vertices are on WGS 84, and its edges are straight in latitude and longitude.</p>
${columned('Distance to the outline and elevation of the horizon, by azimuth', ['Azimuth', 'km', 'Horizon'], distances, 4)}
${columned('Vertices of the outline', ['No.', 'Latitude', 'Longitude'], vertices, 3)}`;
}

function conditions({ study }: ReportInput, source: ReportSource | undefined): Content {
  const { conditions = [], contact = '', replyBy = '' } = study.agreement ?? {};
  const offered = [
    ...new Set(source?.terminals.flatMap(({ steering }) => steering.limits.map(limitText))),
    ...conditions,
  ];
  return [
    offered.length > 0 ? list(offered) : markup`<p>None beyond the figures above. No power control is assumed.</p>`,
    fields([
      ['Who can stop the transmission', contact],
      ['Reply by', replyBy],
    ]),
  ];
}

function method(study: Study, results: Result[]): Content {
  const { deltaN, n0, pressureHpa, temperatureC } = climateOf(study);
  const { radiusKm, resolutionM, stepM, maxVertices } = results[0].parameters;
  const given = (value: unknown, unit = ''): string | undefined =>
    typeof value === 'number' ? figure(value, unit) : undefined;
  return markup`<p>No ITU-R method lays down a coordination area for these links. This one is worked out after the manner of Appendix 7 of the Radio Regulations, for the systems of Rec. ITU-R M.2114. It leaves out scatter from rain, and has no standing in law.</p>
${fields([
  ['Models', [...new Set(results.flatMap(({ models }) => models))].join('; ')],
  ['Climate', `ΔN ${deltaN}, N₀ ${n0}, ${pressureHpa} hPa, ${figure(temperatureC, '°C')}`],
  ['Ground examined to', given(radiusKm, 'km')],
  ['Smallest detail mapped', given(resolutionM, 'm')],
  ['Step along a path', given(stepM, 'm')],
  ['Most vertices in the outline', given(maxVertices)],
  [
    'Borders',
    study.borders?.length
      ? `The study's own for ${study.borders.map(({ id }) => id).join(', ')}; otherwise Natural Earth`
      : 'Natural Earth, which carries no authority',
  ],
])}`;
}

async function provenance(study: Study, results: Result[]): Promise<Content> {
  const [{ id, version }] = results;
  const credits = new Set(results.flatMap(({ terrain }) => terrain.sources.flatMap(({ credit }) => credit ?? [])));
  const tiles = results.map(({ id, terrain }): [string, Content] => {
    const shares = terrain.sources.map(({ name, share }) => `${name}, ${(100 * share).toFixed(1)} %`);
    return [
      `Terrain of ${id}`,
      markup`${shares.join('; ')}. Voids filled: ${terrain.voidsFilled}.<br><code>${terrain.digest}</code>`,
    ];
  });
  return markup`<p>With the study file and rlos ${version}, run <code>rlos run STUDY --only ${/^[\w.-]+$/.test(id) ? id : JSON.stringify(id)} --out . --format html,geojson</code>. If both digests (SHA-256) are the same, so are the inputs.</p>
${fields([['Study', markup`<code>${await studyDigest(study)}</code>`], ...tiles])}<p><small>${[...credits].join(' ')}</small></p>`;
}

const REPLY = markup`<div style="break-inside:avoid"><p>☐ Agreed &emsp; ☐ Agreed with conditions &emsp; ☐ Refused, for the stations listed in the reply</p>
<div class="signatures"><p>For the requesting administration: name, date, signature</p><p>For the affected administration: name, date, signature</p></div></div>`;
