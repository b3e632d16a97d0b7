// Small scenes for the limits of flights and areas, and the margins that the assessment and the triggers give them.
import { destination } from '../../common/geo.ts';
import { withEdits } from '../../study/edits/apply.ts';
import { polygonOf } from './accuracy.ts';
import { HILLS } from './aggregate.ts';
import { studyOf } from './analysis.ts';

export const TILE = [{ south: 49, west: 19 }];
export const GROUND_M = 200;
export const FREQUENCY_GHZ = 26;

/** So many km east and north of the middle of the tile. */
export const at = (eastKm, northKm = 0) => destination(destination(HILLS, 90, eastKm), 0, northKm);

export function point(eastKm, northKm, ...altitudeM) {
  const { lat, lon } = at(eastKm, northKm);
  return [lon, lat, ...altitudeM];
}

const ISOTROPIC = { type: 'isotropic', frequencyGHz: FREQUENCY_GHZ, bandwidthMHz: 10 };
export const SENDER = { ...ISOTROPIC, role: 'transmit' };
export const LISTENER = { ...ISOTROPIC, role: 'receive', criteria: [{ inrDb: -6, timePercent: 50 }] };

export const box = ([west, south], [east, north]) => polygonOf({ west, south, east, north });

/** A neighbour to the south of a parallel. */
export const bordersAt = (lat) => ({
  administration: 'HOM',
  borders: [
    { id: 'HOM', geometry: box([19, lat], [20, 50]) },
    { id: 'NBR', geometry: box([19, 49], [20, lat]) },
  ],
});

export const limiting = (parts, more = []) =>
  studyOf({
    ...parts,
    analyses: [{ id: 'limits', kind: 'limits', source: 'it', radiusKm: 8 }, { id: 'sum', kind: 'assessment' }, ...more],
  });

/** The least margin of any victim but the source, and of any trigger, with a change made to the source. */
export async function marginDb(engine, study, change = {}) {
  const changed = studyOf(withEdits(study, [{ id: 'it', change }]));
  const marginsDb = [];
  for (const { id } of study.analyses.filter(({ kind }) => kind === 'assessment' || kind === 'trigger')) {
    const { rows } = (await engine.run(changed, id)).tables[0];
    const counted = rows.filter((row) => row.id !== 'it' && row.verdict !== 'for information');
    marginsDb.push(...counted.map((row) => row.marginDb ?? Infinity));
  }
  return Math.min(...marginsDb);
}

export const tableOf = ({ tables }, id) => tables.find((table) => table.id === id);
