// Holds the kinds to each other on more scenes than the tests have time for, and an exposure's map to clicks on real terrain.
import { spawnSync } from 'node:child_process';
import { registerAround } from '../test/support/aggregate.ts';
import { onRealTerrain, report } from '../test/support/figures.ts';
import { mapOverClicksDb, withAnalysis } from '../test/support/scenes.ts';

const SCENES = 12;
const centre = { lat: 49.6, lon: 19.9 };

const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', 'test/analysis/consistency.test.ts'],
  {
    env: { ...process.env, RLOS_SCENES: `${SCENES}` },
    stdio: 'inherit',
  },
);
report(`The kinds against each other, on ${SCENES} scenes`, status === 0 ? 'agree' : 'differ', 'agree', status === 0);

await onRealTerrain(async (engine) => {
  const gdt = { id: 'gdt', type: 'm2114-s1-ground', ...centre, powerDbm: 10 };
  const points = [
    [19.7, 49.5, 2500],
    [20.1, 49.7, 3000],
  ];
  const flight = { id: 'flight', type: 'm2114-s1-air', servedBy: ['gdt'], powerDbm: 0, points };
  const scenes = {
    '8 links': { stations: registerAround(centre, 15, 8, 1) },
    '30 links, as a register': { stations: registerAround(centre, 15, 30, 1) },
    'a GDT': { stations: [gdt], receiver: { type: 'fixed-link', frequencyGHz: 23.1 } },
    'a flight': { stations: [gdt], tracks: [flight], receiver: { type: 'fixed-link', frequencyGHz: 26.45 } },
  };
  for (const [name, { receiver, ...scene }] of Object.entries(scenes)) {
    const study = withAnalysis(scene, { kind: 'exposure', receiver, radiusKm: 20 });
    const overDb = await mapOverClicksDb(engine, study, 'it', { centre, radiusKm: 15, count: 1000 });
    const figures = `${overDb[0].toFixed(2)} dB, ${overDb[overDb.length >> 1].toFixed(1)} dB`;
    report(
      `Exposure of ${name}: map over ${overDb.length} clicks, least and median`,
      figures,
      '0 or more',
      overDb[0] >= -0.1,
    );
  }
});
