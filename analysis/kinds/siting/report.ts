import { round, sumOf } from '../../../common/numbers.ts';
import type { Cell, Findings, Raster, Table } from '../../../study/results/result.ts';
import type { Station } from '../../../study/schema/study.ts';
import { slopeDeg } from '../../../terrain/slope.ts';
import { PLACE_COLUMNS } from '../../coupling/facts.ts';
import { printedPercent } from '../../coupling/link/facts.ts';
import { pointFeature } from '../../field/region.ts';
import type { Candidates } from './candidates.ts';
import type { Miss } from './miss.ts';
import type { Found, Search } from './search.ts';
import type { Setup } from './setup.ts';

export type Report = Pick<Findings, 'features' | 'summary' | 'tables' | 'details' | 'warnings'>;

const SITE_COLUMNS = [
  { key: 'name', title: 'Site' },
  ...PLACE_COLUMNS,
  { key: 'groundM', title: 'Ground', unit: 'm' },
  { key: 'slopeDeg', title: 'Slope', unit: '°' },
  { key: 'heightM', title: 'Mast', unit: 'm' },
  { key: 'coveredPercent', title: 'Covers', unit: '%' },
];

export function shareRaster({ map, cells }: Candidates, shares: Float64Array): Raster {
  const values = (): Float32Array => {
    const percent = new Float32Array(map.width * map.height).fill(Number.NaN);
    for (const [i, cell] of cells.entries()) percent[cell] = Math.min(100 * shares[i], 100);
    return percent;
  };
  return { id: 'share', title: 'Share of the mission covered', unit: '%', ...map, values };
}

/** `mastOf` gives each site's own mast. */
export function sitesReport(setup: Setup, { proposals, set }: Search, mastOf: (found: Found) => number): Report {
  const sites = [...new Set([...proposals, ...set].map(({ site }) => site))];
  const stationOf = (found: Found): Station =>
    setup.stationAt(found.site, mastOf(found), `Site ${sites.indexOf(found.site) + 1}`);
  const rowOf = (found: Found): Record<string, Cell> => {
    const { id, name = id, lat, lon } = stationOf(found);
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
    return pointFeature(found.site, { layer: 'site', rank, ...cells, ...shares });
  });
  const tables: Table[] = [
    {
      id: 'proposals',
      title: 'Proposed sites',
      columns: [...SITE_COLUMNS, { key: 'marginDb', title: 'Least margin', unit: 'dB' }],
      rows: proposals.map((found) => ({ ...rowOf(found), marginDb: round(found.marginDb, 1) })),
    },
    {
      id: 'set',
      title: 'Sites that cover the mission together',
      columns: [...SITE_COLUMNS, { key: 'addedPercent', title: 'Adds', unit: '%' }],
      rows: set.map((found) => ({ ...rowOf(found), addedPercent: printedPercent(found.addedShare) })),
    },
  ];
  const short = `The sites found leave ${round(100 - printedPercent(setShare), 1)} % of the mission without a link, even together.`;
  return {
    features,
    summary: [
      { label: 'The best site covers', value: printedPercent(proposals[0].coveredShare), unit: '%' },
      ...(set.length > 1
        ? [{ label: `${set.length} sites together cover`, value: printedPercent(setShare), unit: '%' }]
        : []),
      { label: 'Proposals', value: proposals.length },
    ],
    tables: set.length > 1 ? tables : tables.slice(0, 1),
    details: {
      kind: 'siting',
      proposals: proposals.map((found) => ({ station: stationOf(found), coveredShare: round(found.coveredShare, 6) })),
      set: set.map((found) => ({ station: stationOf(found), addedShare: round(found.addedShare, 6) })),
    },
    warnings: printedPercent(setShare) < 100 ? [short] : [],
  };
}

export function missReport(setup: Setup, { cause, site, reason }: Miss): Report {
  const station = setup.stationAt(site, setup.mastM, 'Nearest miss');
  const place = `${station.lat.toFixed(5)}, ${station.lon.toFixed(5)}`;
  return {
    features: [pointFeature(site, { layer: 'miss', groundM: round(site.groundM, 1), reason })],
    summary: [
      { label: 'Proposals', value: 0, note: cause },
      { label: 'Nearest miss', value: place, note: reason },
    ],
    details: { kind: 'siting', proposals: [], set: [], nearestMiss: { station, reason } },
    warnings: [`No site qualifies: ${cause}. The nearest miss is at ${place}: ${reason}.`],
  };
}
