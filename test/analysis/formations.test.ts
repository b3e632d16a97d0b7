// Constellations that are given as element sets.
import { expect, test } from 'vitest';
import { neighboursAt } from '../../radio/space/neighbours.ts';
import { spacecraftOf } from '../../study/space/satellite.ts';
import { noteOf } from '../support/analysis.ts';
import { EPOCH_MS, OMM } from '../support/element-sets.ts';
import { expectWithin, PLAIN, statisticsOf } from '../support/statistics.ts';

/** About 780 km. Each plane is 5° ahead of the one before. */
const setOf = (plane, slot, more = {}) => ({
  ...OMM,
  ...{ OBJECT_NAME: `P${plane} S${slot}`, NORAD_CAT_ID: `${90_000 + 100 * plane + slot}`, BSTAR: 0 },
  ...{ MEAN_MOTION: 14.3355, INCLINATION: 86.4, RA_OF_ASC_NODE: (300 + 31.6 * plane) % 360 },
  MEAN_ANOMALY: ((360 * slot) / 11 + 5 * plane) % 360,
  ...more,
});
const FORMATION = Array.from({ length: 66 }, (_, i) => setOf(Math.floor(i / 11), i % 11));
const SPARE = setOf(0, 0, { OBJECT_NAME: 'Spare', NORAD_CAT_ID: '91000', MEAN_MOTION: 14.8, MEAN_ANOMALY: 10 });

const hearing = (orbit) => ({
  stations: [{ id: 'source', ...PLAIN, role: 'transmit', frequencyGHz: 23.28, lat: 45, lon: -140 }],
  satellites: [{ id: 'links', type: 'cross-link', orbit }],
});
const REQUEST = { victims: ['links'], interferers: ['source'], model: 'free-space', days: 1, percents: [1, 0.1] };

test('each member links to the next in its plane and beside it, in whatever order the sets come', () => {
  const omm = [SPARE, ...FORMATION.toSorted((a, b) => a.MEAN_ANOMALY - b.MEAN_ANOMALY)];
  const { orbit } = spacecraftOf({}, { id: 'links', type: 'cross-link', orbit: { omm } });
  const memberAt = (plane, slot) => {
    const member = omm.findIndex(({ OBJECT_NAME }) => OBJECT_NAME === `P${plane} S${(slot + 11) % 11}`);
    return member < 0 ? undefined : member;
  };
  for (const timeMs of [EPOCH_MS, EPOCH_MS + 20 * 86_400_000]) {
    expect(neighboursAt(orbit, 0, timeMs)).toEqual({});
    for (let i = 0; i < 66; i++) {
      const [plane, slot] = [Math.floor(i / 11), i % 11];
      // The first plane and the last run against each other.
      expect(neighboursAt(orbit, memberAt(plane, slot), timeMs)).toEqual({
        fore: memberAt(plane, slot + 1),
        aft: memberAt(plane, slot - 1),
        east: memberAt(plane + 1, slot),
        west: memberAt(plane - 1, slot),
      });
    }
  }
});

test('their cross-links hear what those of the same circular pattern do, and a spare is no silent omission', async () => {
  const pattern = { planes: 6, perPlane: 11, phasing: (5 * 66) / 360, planeSpacingDeg: 31.6 };
  const phases = { nodeDeg: 300, phaseDeg: OMM.ARG_OF_PERICENTER, epoch: new Date(EPOCH_MS).toISOString() };
  const circular = await statisticsOf(hearing({ altitudeKm: 780, inclinationDeg: 86.4, ...pattern, ...phases }), {
    ...REQUEST,
    start: phases.epoch,
  });
  const real = await statisticsOf(hearing({ omm: [...FORMATION, SPARE] }), REQUEST);
  for (const percent of [1, 0.1]) expectWithin(real.at(percent).inrDb, circular.at(percent).inrDb, 0.5);
  expect(noteOf(real.result, 'statistics.worst-pointing')).toBeUndefined();
  expect(noteOf(real.result, 'statistics.unlinked').values).toEqual({ count: 1, members: 67 });
  expect(real.result.passes).not.toBe(true);
});

test('sets that make no formation keep the worst pointing', async () => {
  const { result } = await statisticsOf(hearing({ omm: [FORMATION[0], SPARE] }), REQUEST);
  expect(noteOf(result, 'statistics.worst-pointing').severity).toBe('caution');
});

test('the members that come down during a run are refused together, by name', async () => {
  const falling = (slot, days) => setOf(7, slot, { MEAN_MOTION: 16.2, BSTAR: 0.03 / days });
  const run = (...omm) => statisticsOf(hearing({ omm: [SPARE, ...omm] }), { ...REQUEST, days: 30 });
  await expect(run(falling(1, 1), falling(2, 4))).rejects.toThrow(/2 satellites.*P7 S1 \(90701\) and P7 S2 \(90702\)/);
  await expect(run(falling(1, 1))).rejects.toThrow(/satellite P7 S1 \(90701\):.*decayed/);
});
