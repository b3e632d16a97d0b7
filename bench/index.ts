// `npm run bench [-- PART …]`: rlos beside SPLAT! and GDAL, on the same tiles in the same run.
import { availableParallelism, cpus } from 'node:os';
import { benchAgreement } from './agreement.ts';
import { benchCancelling } from './cancel.ts';
import { checkAssessment, checkCoverage, checkSiting, checkStatistics, checkZone } from './check.ts';
import { benchCountry, benchLargestRegister } from './country.ts';
import { benchEditing } from './editing.ts';
import * as jobs from './jobs.ts';
import { cost, inTurns, type Run, row, runStudy } from './measure.ts';
import { gdalSteps, SITE, unpackTiles } from './peers.ts';
import { benchRegisters } from './registers.ts';
import { benchRedraws, benchServer } from './server.ts';
import { inZ, once, unitZ } from './unit.ts';

const gdal = once(gdalSteps);

function twoAgainstOne(label: string, study: object, rounds: number): void {
  const [two, one] = inTurns(rounds, ...[2, 1].map((workers) => () => runStudy(study, { workers }).seconds));
  row(`Two workers against one, ${label}`, `${(one / two).toFixed(2)} times`, '1.7', one / two >= 1.7);
}

function tenTimes(label: string, study: (size: number) => object, mostMiB: number): void {
  const [small, large] = [1, 10].map((size) => runStudy(study(size)));
  const growth = large.seconds / small.seconds;
  row(
    `${label}, × 10`,
    `${cost(large)}, ${growth.toFixed(1)} times`,
    `10, ${mostMiB} MiB`,
    growth <= 10 && large.peakMiB <= mostMiB,
  );
}

const { CENTRE } = jobs;

const HEAVY: Record<
  string,
  { label: string; study(size: number): object; mostZ: number; mostMiB?: number; check(run: Run): void }
> = {
  transportable: {
    label: 'Transportable GDT, 50 × 50 km',
    study: jobs.transportable,
    mostZ: 20,
    check: (run) => checkZone(run, jobs.sunflower({ lat: 49.72, lon: 20.1 }, 120, 100)),
  },
  flight: {
    label: 'Flight of 1,000 km at 6 km',
    study: jobs.flightZone,
    mostZ: 10,
    check: (run) => checkZone(run, jobs.sunflower(CENTRE, 450, 60)),
  },
  assessment: { label: 'Assessment, 10,000 links', study: jobs.assessment, mostZ: 5, check: checkAssessment },
  deployment: {
    label: '10,000 snapshots of 75,000 base stations',
    study: jobs.baseStations,
    mostZ: 10,
    mostMiB: 1024,
    check: checkStatistics,
  },
  constellation: {
    label: '30 days of 66 satellites and a flight',
    study: jobs.constellation,
    mostZ: 10,
    mostMiB: 1024,
    check: checkStatistics,
  },
  siting: { label: 'Siting, 50 × 50 km, 500 km flight', study: jobs.siting, mostZ: 10, check: checkSiting },
};

const PARTS: Record<string, () => void | Promise<void>> = {
  zone() {
    // SPLAT! takes a minute, so the runs go on both sides of it.
    const before = runStudy(jobs.zone(), { repeats: 5 });
    unitZ();
    const after = runStudy(jobs.zone(), { repeats: 5 });
    const run = {
      ...after,
      seconds: (before.seconds + after.seconds) / 2,
      peakMiB: Math.max(before.peakMiB, after.peakMiB),
    };
    inZ('Zone, 100 km, 90 m', run, 0.5, 500);
    checkZone(run, jobs.sunflower(SITE, 99, 400));
  },
  coverage() {
    let run = runStudy(jobs.coverage());
    const own = (): number => {
      run = runStudy(jobs.coverage());
      return run.seconds;
    };
    const [seconds, warp, viewshed] = inTurns(9, own, gdal().warp, gdal().viewshed);
    const gain = (warp + viewshed) / seconds;
    row('gdalwarp; gdal_viewshed', `${warp.toFixed(2)} s; ${viewshed.toFixed(2)} s`);
    row('Coverage, 100 km, 90 m', `${cost({ ...run, seconds })}, ${gain.toFixed(2)} times GDAL`, '2', gain >= 2);
    checkCoverage(run, jobs.sunflower(SITE, 99, 400));
  },
  server: () => benchServer(gdal().viewshed),
  redraw: benchRedraws,
  cancel: benchCancelling,
  country: benchCountry,
  editing: benchEditing,
  agreement: () => benchAgreement('100 km', { radiusKm: 100, ...jobs.LONG_TERM }),
  workers() {
    twoAgainstOne('zone of 100 km', jobs.zone(), 5);
    twoAgainstOne('zone of 330 km', jobs.zone(CENTRE, 330, { powerDbm: 70 }), 1);
    twoAgainstOne('transportable GDT', jobs.transportable(1), 1);
  },
  ...Object.fromEntries(
    Object.entries(HEAVY).map(([name, { label, study, mostZ, mostMiB, check }]) => [
      name,
      () => {
        const run = runStudy(study(1));
        inZ(label, run, mostZ, mostMiB);
        check(run);
      },
    ]),
  ),
};

/** These take many minutes, so they run only when named. */
const LONG_PARTS: typeof PARTS = {
  registers: benchRegisters,
  'largest-register'() {
    benchLargestRegister();
    return benchCancelling({ 'run of 500,000 links': jobs.assessment(50) });
  },
  tenfold() {
    const studies: [string, (size: number) => object, number][] = [
      ['Zone', (size) => jobs.zone(CENTRE, size > 1 ? 330 : 104, { powerDbm: 70 }), 1024],
      ['Coverage', (size) => jobs.coverage(CENTRE, size > 1 ? 330 : 104), 1024],
      ...Object.values(HEAVY).map(({ label, study, mostMiB = 2048 }): (typeof studies)[number] => [
        label,
        study,
        mostMiB,
      ]),
    ];
    for (const each of studies) tenTimes(...each);
  },
  satellites: () => tenTimes('66 satellites', jobs.largerConstellation, 1024),
  'agreement-reach': () => benchAgreement('to their full reach', {}),
  poland() {
    const [two, one] = [2, 1].map((workers) => runStudy(jobs.FREE_POLAND, { workers }));
    // Amdahl's law: two workers halve the share that is independent tasks.
    const share = Math.min(1, 2 * (1 - two.seconds / one.seconds));
    row(
      'Free area of Poland, in parallel',
      `${cost(two)}, ${(100 * share).toFixed(0)} % parallel`,
      '2048 MiB',
      two.peakMiB <= 2048,
    );
    const gain = one.seconds / two.seconds;
    row('  two workers against one', `${gain.toFixed(2)} times`, '1.7', gain >= 1.7);
  },
};

const named = process.argv.slice(2);
const known = { ...PARTS, ...LONG_PARTS };
const unknown = named.filter((name) => !(name in known));
if (unknown.length > 0) throw new Error(`No such part: ${unknown}. The parts are ${Object.keys(known).join(', ')}.`);
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
unpackTiles();
for (const name of named.length > 0 ? named : Object.keys(PARTS)) await known[name]();
