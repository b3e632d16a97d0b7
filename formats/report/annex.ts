import { groupBy } from '../../common/lists.ts';
import { about, allOf, analysisEntry, entry, joined, quantity, range, say, type Value } from '../../messages/values.ts';
import { leftOutNote } from '../../study/agreement/quoted.ts';
import type { AgreementDetails } from '../../study/results/agreement.ts';
import type { ResultData, Table } from '../../study/results/result.ts';
import type { Content } from '../export/markup.ts';
import { annexMaps } from './annex-maps.ts';
import { chart } from './chart.ts';
import type { ReportInput } from './input.ts';
import { method, provenance } from './method.ts';
import { page, type Section } from './page.ts';
import { contact, partyName, reply, request } from './parties.ts';
import { dms, type Pen } from './pen.ts';

/** Of a register, only the stations with the least margin are printed. */
const MOST_STATIONS = 200;
const STATION_COLUMNS = [
  'name',
  'verdict',
  'marginDb',
  'inrDb',
  'criterionDb',
  'timePercent',
  'strongest',
  'lat',
  'lon',
];

type Details = AgreementDetails<Value>;

/** The technical annex of a bilateral agreement: one document for the whole system. */
export async function toAnnex(input: ReportInput, result: ResultData, details: Details, pen: Pen): Promise<string> {
  const { study } = input;
  const { sources, parties, quoted, leftOut } = details;
  const abroad = parties.filter(({ home }) => !home);
  const find = (id: string): Table<Value> | undefined => result.tables?.find((table) => table.id === id);
  const whole = (id: string, title?: Value): Content => {
    const table = find(id);
    return table && pen.table({ ...table, title }, Infinity);
  };
  const maps = annexMaps(input, result, sources, pen);
  const stations = find('victims');
  const statistics = quoted.filter(({ kind }) => kind === 'statistics');
  const others = quoted.filter(({ kind }) => kind !== 'trigger' && kind !== 'statistics');
  const sections: Section[] = [
    [say('annex.parties'), [request(study, abroad, pen), contact(study, pen)]],
    [say('report.result'), [pen.block('p', result.verdict, 'verdict'), pen.facts(result.summary), maps.overview]],
    [say('agreement.conditions'), [pen.block('p', say('annex.conditions-are')), conditions(find('conditions'), pen)]],
    [
      say('annex.system'),
      [
        whole('emissions', say('agreement.emissions')),
        pen.block('p', say('annex.emissions-are'), 'small'),
        whole('receivers', say('agreement.receivers')),
        whole('antennas', say('agreement.antennas')),
        places(find('places'), pen),
      ],
    ],
    [
      say('agreement.matrix'),
      [
        pen.block('p', say('annex.zones-are')),
        Number(result.parameters.allowanceDb) > 0 &&
          pen.block(
            'p',
            say('report.zone-with-allowance', { allowance: quantity(Number(result.parameters.allowanceDb), 'dB') }),
          ),
        matrix(find('matrix'), pen),
        whole('services', say('report.assumed')),
        pen.block('p', say('annex.services-are'), 'small'),
      ],
    ],
    [say('annex.outlines'), details.outline.length > 0 && outlines(input, details, pen)],
    [
      say('agreement.triggers'),
      find('triggers')
        ? [
            pen.block('p', say('annex.triggers-are')),
            whole('triggers'),
            whole('trigger-lines', say('agreement.trigger-lines')),
            verdicts(
              quoted.filter(({ kind }) => kind === 'trigger'),
              pen,
            ),
          ]
        : pen.block('p', say('annex.no-triggers')),
    ],
    [
      say('annex.stations'),
      stations
        ? [
            pen.block('p', say('annex.stations-are')),
            statistics.length > 0 && pen.block('p', say('annex.beside-statistics')),
            pen.table(
              { rows: stations.rows, columns: stations.columns.filter(({ key }) => STATION_COLUMNS.includes(key)) },
              MOST_STATIONS,
            ),
            whole('known-stations', say('agreement.as-entered')),
          ]
        : pen.block('p', say('annex.no-stations')),
    ],
    [say('report.article-21'), find('article-21') && [pen.block('p', say('annex.article-21-is')), whole('article-21')]],
    ...statistics.map(
      ({ id, verdict, shown = [] }): Section => [
        analysisEntry(id),
        [
          pen.block('p', verdict, 'verdict'),
          shown
            .map(find)
            .map(
              (table, i) =>
                table && pen.table({ ...table, title: i > 0 ? say('inputs.title') : undefined }, MOST_STATIONS),
            ),
          result.charts?.filter((one) => shown.includes(one.id)).map((one) => chart(one, pen)),
        ],
      ],
    ),
    [
      say('annex.other-analyses'),
      others.length + leftOut.length > 0 && [verdicts(others, pen), pen.list(leftOut.map(leftOutNote))],
    ],
    [say('report.method'), [method(study, [result], pen), extent(result, pen)]],
    [say('report.notes'), result.notes.length > 0 && pen.notes(result.notes, false)],
    [say('annex.maps'), maps.others],
    [say('report.reproducing'), await provenance(input, [result], pen)],
    [say('annex.signatures'), reply(study, abroad, pen)],
  ];
  const subtitle = joined([study.name, study.analyses.find(({ id }) => id === result.id)?.name ?? ''], ' · ');
  return page({ name: study.name, title: say('annex.title'), subtitle, notes: result.notes, sections }, pen);
}

/** Numbered, so that a reply can cite them. */
export function conditions(table: Table<Value> | undefined, pen: Pen): Content {
  return Array.from(
    groupBy(table?.rows ?? [], ({ source }) => source),
    ([source, rows]) => [
      pen.block('h3', source === null ? say('annex.for-all') : entry(String(source))),
      rows.map(({ number, condition }) => pen.block('p', joined([`(${number})`, condition as Value], ' '), 'term')),
    ],
  );
}

/** Places are written as in a notice to the ITU. */
export function places(table: Table<Value> | undefined, pen: Pen): Content {
  if (!table) return '';
  const [wording] = pen.wordings;
  const rows = table.rows.map((row) => ({
    ...row,
    lat: dms(Number(row.lat), 'NS', wording),
    lon: dms(Number(row.lon), 'EW', wording),
  }));
  const columns = table.columns.map((column) =>
    column.unit === '°' ? { key: column.key, title: column.title } : column,
  );
  const thinned = [...groupBy(table.rows, ({ source }) => source).values()].filter(
    (own) => Number(own[0].points) > own.length,
  );
  return [
    pen.table({ title: say('annex.places'), columns, rows }, Infinity),
    thinned.length > 0 &&
      pen.block(
        'p',
        say('annex.thinned', { entries: allOf(thinned.map(([{ source }]) => entry(String(source)))) }),
        'small',
      ),
  ];
}

/** A table for each terminal. Areas are rounded up, and places given to about 100 m. */
function matrix(table: Table<Value> | undefined, pen: Pen): Content {
  const columns = (table?.columns ?? []).filter(({ key }) => key !== 'source');
  const roundedUp = (areaKm2: number): number => (areaKm2 < 100 ? Math.ceil(10 * areaKm2) / 10 : Math.ceil(areaKm2));
  const short = (angleDeg: unknown): number | null =>
    typeof angleDeg === 'number' ? Number(angleDeg.toFixed(3)) : null;
  return Array.from(
    groupBy(table?.rows ?? [], ({ source }) => source),
    ([source, own]) => {
      const rows = own.map((row) => ({
        ...row,
        ...{ areaKm2: roundedUp(Number(row.areaKm2)), lat: short(row.lat), lon: short(row.lon) },
        ...(row.administration === null && {
          administration: say(row.areaKm2 === 0 ? 'annex.no-zone' : 'annex.at-sea'),
        }),
      }));
      return pen.table({ title: entry(String(source)), columns, rows }, Infinity);
    },
  );
}

function outlines({ study }: ReportInput, { parties, outline }: Details, pen: Pen): Content {
  const numbered = (vertices: number[][]): [number, number[]][] => vertices.map((vertex, i) => [i + 1, vertex]);
  const [home, ...abroad] = parties;
  return [
    pen.block('p', say('annex.outlines-are')),
    [...abroad, home].map((party) =>
      pen.vertices(partyName({ ...study, agreement: undefined }, party), numbered(party.outline)),
    ),
    pen.vertices(say('annex.whole-outline'), numbered(outline)),
  ];
}

function verdicts(quoted: Details['quoted'], pen: Pen): Content {
  return pen.list(quoted.map(({ id, verdict }) => about(analysisEntry(id), verdict)));
}

/** Each zone has a radius and cells of its own. */
function extent({ parameters }: ResultData, pen: Pen): Content {
  const zones = parameters.zones as Record<string, number>[];
  const span = (key: string, unit: string): Value => {
    const [least, most] = [Math.min, Math.max].map((pick) => pick(...zones.map((zone) => zone[key])));
    return least === most ? quantity(least, unit) : range(least, most, unit);
  };
  return pen.fields([
    [say('report.examined'), parameters.radiusKm === undefined && span('radiusKm', 'km')],
    [say('report.detail'), parameters.resolutionM === undefined && span('resolutionM', 'm')],
  ]);
}
