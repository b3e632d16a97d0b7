import { round, sumOf } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis } from '../../../messages/notes.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { percent, place, say, sentences } from '../../../messages/values.ts';
import { printedPercent } from '../../../study/results/link.ts';
import type { Cell, Findings, Raster, Table } from '../../../study/results/result.ts';
import type { NewStation } from '../../../study/results/siting.ts';
import { slopeDeg } from '../../../terrain/slope.ts';
import { PLACE_COLUMNS } from '../../coupling/facts.ts';
import { pointFeature } from '../../field/region.ts';
import type { Candidates } from './candidates.ts';
import type { Miss } from './miss.ts';
import type { Found, Search } from './search.ts';
import type { Setup } from './setup.ts';

export type Report = Pick<Findings, 'features' | 'summary' | 'tables' | 'details' | 'passes'> & {
  verdict: Value;
  notes: Note[];
};

const SITE_COLUMNS = [
  { key: 'name', title: say('siting.site') },
  ...PLACE_COLUMNS,
  { key: 'groundM', title: say('fact.ground'), unit: 'm' },
  { key: 'slopeDeg', title: say('siting.slope'), unit: '°' },
  { key: 'heightM', title: say('siting.mast'), unit: 'm' },
  { key: 'coveredPercent', title: say('siting.covers'), unit: '%' },
];

export function shareRaster({ map, cells }: Candidates, shares: Float64Array): Raster<Value> {
  const values = (): Float32Array => {
    const percents = new Float32Array(map.width * map.height).fill(Number.NaN);
    for (const [i, cell] of cells.entries()) percents[cell] = Math.min(100 * shares[i], 100);
    return percents;
  };
  return { id: 'share', title: say('siting.raster'), unit: '%', ...map, values };
}

/** `mastOf` gives each site's own mast. */
export function sitesReport(setup: Setup, { proposals, set }: Search, mastOf: (found: Found) => number): Report {
  const sites = [...new Set([...proposals, ...set].map(({ site }) => site))];
  const numberOf = (found: Found): number => sites.indexOf(found.site) + 1;
  const stationOf = (found: Found): NewStation<Phrase> => {
    const number = numberOf(found);
    return setup.stationAt(found.site, mastOf(found), `site-${number}`, say('siting.site-name', { number }));
  };
  const rowOf = (found: Found): Record<string, Cell<Value>> => {
    const { id, name, lat, lon } = stationOf(found);
    const ground = { groundM: round(found.site.groundM, 1), slopeDeg: round(slopeDeg(setup.ground, found.site), 1) };
    return {
      id,
      name,
      lat,
      lon,
      ...ground,
      heightM: mastOf(found),
      coveredPercent: printedPercent(found.coveredShare),
    };
  };
  const setShare = sumOf(set, ({ addedShare }) => addedShare);

  const features = [...new Map([...proposals, ...set].map((found) => [found.site, found])).values()].map((found) => {
    const { lat: _lat, lon: _lon, ...cells } = rowOf(found);
    const rank = proposals.findIndex(({ site }) => site === found.site) + 1 || null;
    const addedShare = set.find(({ site }) => site === found.site)?.addedShare;
    const shares = {
      coveredShare: round(found.coveredShare, 4),
      addedShare: addedShare === undefined ? null : round(addedShare, 4),
    };
    return pointFeature(found.site, { layer: 'site', rank, number: numberOf(found), ...cells, ...shares });
  });
  const tables: Table<Value>[] = [
    {
      id: 'proposals',
      title: say('siting.proposed-sites'),
      columns: [...SITE_COLUMNS, { key: 'marginDb', title: say('fact.least-margin'), unit: 'dB' }],
      rows: proposals.map((found) => ({ ...rowOf(found), marginDb: round(found.marginDb, 1) })),
    },
    {
      id: 'set',
      title: say('siting.set'),
      columns: [...SITE_COLUMNS, { key: 'addedPercent', title: say('siting.adds'), unit: '%' }],
      rows: set.map((found) => ({ ...rowOf(found), addedPercent: printedPercent(found.addedShare) })),
    },
  ];
  const [bestPercent, setPercent] = [proposals[0].coveredShare, setShare].map(printedPercent);
  const short = note('caution', 'siting.short', { share: percent(round(100 - setPercent, 1)) });
  return {
    verdict: sentences(
      say('siting.verdict', { covered: percent(bestPercent), place: place(proposals[0].site) }),
      set.length > 1 ? say('siting.verdict-set', { count: set.length, covered: percent(setPercent) }) : '',
    ),
    passes: setPercent === 100,
    features,
    summary: [
      { label: say('siting.best-covers'), value: bestPercent, unit: '%' },
      ...(set.length > 1
        ? [{ label: say('siting.set-covers', { count: set.length }), value: setPercent, unit: '%' }]
        : []),
      { label: say('siting.proposals'), value: proposals.length },
    ],
    tables: set.length > 1 ? tables : tables.slice(0, 1),
    details: {
      kind: 'siting',
      proposals: proposals.map((found) => ({ station: stationOf(found), coveredShare: round(found.coveredShare, 6) })),
      set: set.map((found) => ({ station: stationOf(found), addedShare: round(found.addedShare, 6) })),
    },
    notes: setPercent < 100 ? [concerning(short, onAnalysis('maxMastM'))] : [],
  };
}

export function missReport(setup: Setup, { cause, site, reason }: Miss): Report {
  const station = setup.stationAt(site, setup.mastM, 'nearest-miss', say('fact.nearest-miss'));
  const where = place(station);
  return {
    verdict: say('siting.verdict-none', { cause }),
    passes: false,
    features: [pointFeature(site, { layer: 'miss', name: station.name, groundM: round(site.groundM, 1), reason })],
    summary: [
      { label: say('siting.proposals'), value: 0, note: cause },
      { label: say('fact.nearest-miss'), value: where, note: reason },
    ],
    details: { kind: 'siting', proposals: [], set: [], nearestMiss: { station, reason } },
    notes: [note('caution', 'siting.none', { cause, place: where, reason })],
  };
}
