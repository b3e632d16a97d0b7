import { extentOf } from '../../../common/geometry/frame.ts';
import { insideTest } from '../../../common/geometry/shape.ts';
import { allOf, country, km, type Phrase, say, sentences, type Value } from '../../../messages/values.ts';
import type { Party } from '../../../study/results/agreement.ts';
import type { Fact, Table } from '../../../study/results/result.ts';
import { territoriesIn, territoryByCode } from '../../../terrain/territories.ts';
import { areaFact, PLACE_COLUMNS } from '../../coupling/facts.ts';
import { isBreach } from './equipment.ts';
import type { DrawnZone } from './matrix.ts';
import type { Quoted } from './quoted.ts';
import type { System } from './setup.ts';

function failingStations({ margins }: Quoted): Table<Value>['rows'] {
  return (margins?.tables?.[0].rows ?? []).filter(({ marginDb }) => Number(marginDb) < 0);
}

/** Those whose ground a zone touches, and those in which a trigger is exceeded or a known station fails. */
export function partiesOf({ study }: System, touched: Party[], quoted: Quoted): Party[] {
  const lines = quoted.analyses.flatMap(({ analysis, findings }) =>
    analysis.kind === 'trigger' ? (findings.tables?.[0]?.rows ?? []) : [],
  );
  const failing = failingStations(quoted).map(({ lat, lon }) => ({ lat: Number(lat), lon: Number(lon) }));
  const concerned = [
    ...lines
      .filter(({ verdict }) => verdict === 'exceeded')
      .map((row) => territoryByCode(study, String(row.administration))),
    ...territoriesIn(study, extentOf(failing.map(({ lat, lon }) => [lon, lat]))).filter((one) =>
      failing.some(insideTest(one)),
    ),
  ];
  const parties = [...touched];
  for (const { code, name } of concerned.filter((one) => one !== undefined)) {
    if (!parties.some((party) => party.code === code))
      parties.push({ code, name, home: false, areaKm2: 0, depthKm: 0, outline: [] });
  }
  return parties;
}

export function conclusionOf(
  zones: DrawnZone[],
  parties: Party[],
  quoted: Quoted,
  article21: Table<Value>,
): { verdict: Value; passes?: boolean } {
  const abroad = parties.filter(({ home }) => !home).map(({ code, name }) => country(code, name));
  const failed = quoted.analyses.filter(({ findings }) => findings.passes === false);
  const counts: [count: number, words: (values: { count: number }) => Phrase][] = [
    [
      failed.filter(({ analysis }) => analysis.kind === 'trigger').length,
      (values) => say('agreement.triggers-exceeded', values),
    ],
    [failingStations(quoted).length, (values) => say('agreement.stations-fail', values)],
    [article21.rows.filter(isBreach).length, (values) => say('agreement.breaches', values)],
    [
      failed.filter(({ analysis }) => analysis.kind !== 'trigger').length,
      (values) => say('agreement.others-fail', values),
    ],
  ];
  const faults = counts.flatMap(([count, words]) => (count > 0 ? [words({ count })] : []));
  const count = zones.filter(({ areaKm2 }) => areaKm2 > 0).length;
  const reach =
    abroad.length > 0
      ? say('agreement.verdict-abroad', { count, countries: allOf(abroad) })
      : say('agreement.verdict-at-home', { count });
  const unsure = quoted.analyses.some(({ findings }) => findings.passes === undefined);
  return { verdict: sentences(reach, ...faults), passes: faults.length > 0 ? false : unsure ? undefined : true };
}

export function summaryOf(zones: DrawnZone[], outlineKm2: number, parties: Party[]): Fact<Value>[] {
  return [
    { label: say('agreement.zones-examined'), value: zones.length },
    areaFact(say('zone.outline'), outlineKm2),
    ...parties.map(({ code, name, areaKm2, depthKm, home }) => ({
      ...areaFact(say('agreement.zones-in', { country: country(code, name) }), areaKm2),
      ...(!home && areaKm2 > 0 && { note: say('zone.depth', { depth: km(depthKm) }) }),
    })),
  ];
}

/** Those of the whole outline have no administration. */
export function verticesOf(whole: [number, number][], parties: Party[]): Table<Value> {
  const outlines = [{ code: null, outline: whole }, ...parties];
  return {
    id: 'outlines',
    title: say('zone.vertices'),
    columns: [
      { key: 'administration', title: say('zone.administration'), names: 'country' },
      { key: 'vertex', title: say('zone.vertex') },
      ...PLACE_COLUMNS,
    ],
    rows: outlines.flatMap(({ code, outline }) =>
      outline.map(([lon, lat], i) => ({ administration: code, vertex: i + 1, lat, lon })),
    ),
  };
}
