// The sweep and the lower bound of P.452 against its plain form, on made-up and on real ground; and the sweep's speed.
import { existsSync } from 'node:fs';
import fc from 'fast-check';
import { P452Sweep } from '../radio/p452/radial.ts';
import { Receivers } from '../radio/p452/receivers.ts';
import { openSnapshot } from '../terrain/snapshot.ts';
import { report } from '../test/support/figures.ts';
import { sharedPath } from '../test/support/needs.ts';
import { boundMarginsDb, boundTrials, CLIMATE, oneMoveErrors, sweepErrors, sweepTrials } from '../test/support/p452.ts';
import { offlineStore } from '../test/support/terrain.ts';

const SITES = [
  ['Carpathian foothills', { lat: 49.95, lon: 19.9 }, 100],
  ['Jura, hilltop', { lat: 50.4525, lon: 19.5525 }, 100],
  ['plain', { lat: 52.2, lon: 19.5 }, 100],
  ['Baltic coast', { lat: 54.1, lon: 18.6 }, 100],
  ['plain, far', { lat: 52.2, lon: 19.5 }, 300],
];
const settingsFor = (...percents) => ({
  climate: CLIMATE,
  polarization: 'vertical',
  cases: percents.map((timePercent) => ({ frequencyGHz: 26, timePercent })),
});

function reportSweep(name, trials) {
  const all = [...trials.map(sweepErrors), ...trials.map(oneMoveErrors)];
  const paths = all.reduce((sum, errors) => sum + errors.paths, 0);
  const worstDb = Math.max(...all.map((errors) => errors.lossDb));
  const anglesAgree = all.every((errors) => errors.elevationDeg < 1e-7 && errors.wrongSight === 0);
  report(`${name}: sweep against plain on ${paths} paths`, `${worstDb.toFixed(4)} dB`, 'under 0.01 dB', worstDb < 0.01);
  report(`${name}: horizon angles and path types`, anglesAgree ? 'equal' : 'differ', 'equal', anglesAgree);
}

function reportBound(name, trials) {
  const marginsDb = trials.flatMap(boundMarginsDb);
  const leastDb = marginsDb.reduce((least, marginDb) => Math.min(least, marginDb));
  report(
    `${name}: least of ${marginsDb.length} losses over the bound`,
    `${leastDb.toFixed(6)} dB`,
    'not below 0',
    leastDb >= 0,
  );
}

/** The least processor time of five runs, for each point, with a receiver at every point or only at the last. */
function nanosecondsAPoint(radials, timePercent, everyPoint) {
  const sweep = new P452Sweep(settingsFor(timePercent));
  const receivers = new Receivers();
  const runs = Array.from({ length: 5 }, () => {
    const before = process.cpuUsage();
    for (const radial of radials) {
      sweep.start(radial, 10);
      receivers.clear(radial.count);
      for (let k = everyPoint ? 3 : radial.count - 1; k < radial.count; k++) receivers.add(k, radial.heightM[k]);
      sweep.moveThrough(receivers, 30);
      sweep.columns.gainSumDbi.fill(80, 0, receivers.count);
      sweep.lossesDb(0);
    }
    const { user, system } = process.cpuUsage(before);
    return (1000 * (user + system)) / (radials.length * radials[0].count);
  });
  return Math.round(Math.min(...runs));
}

reportSweep('made-up ground', fc.sample(sweepTrials, { seed: 1, numRuns: 5000 }));
reportBound('made-up ground', fc.sample(boundTrials, { seed: 2, numRuns: 2000 }));

const tiles = sharedPath('terrain/srtm3');
if (existsSync(tiles)) {
  const store = offlineStore([tiles]);
  for (const [name, site, radiusKm] of SITES) {
    const terrain = openSnapshot((await store.load({ points: [site], radiusKm: radiusKm + 1 })).snapshot);
    const radials = Array.from({ length: 120 }, (_, i) => terrain.radial(site, 3 * i, radiusKm, terrain.stepM(site)));
    const walks = radials.map((radial, i) => ({
      radial,
      txHeightM: 10,
      stops: Array.from({ length: 40 }, (_, j) => ({ share: (j + i / 120) / 40, rxHeightM: 30, gainSumDbi: 80 })),
    }));
    const trials = [{ settings: settingsFor(0.005, 20), walks }];
    reportSweep(name, trials);
    reportBound(name, trials);
    const [rare, common] = [0.005, 20].map((timePercent) => nanosecondsAPoint(radials, timePercent, true));
    const passed = nanosecondsAPoint(radials, 20, false);
    console.log(
      `     ${name}: ${passed} ns a point passed over; evaluated, ${rare} ns at 0.005 % and ${common} ns at 20 %`,
    );
  }
} else {
  console.log('Real ground skipped: the reference tiles are not in ../shared.');
}
