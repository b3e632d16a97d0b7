// `npm run bench [-- PART …]`: rlos beside SPLAT! and GDAL, on the same tiles in the same run.
import { availableParallelism, cpus } from 'node:os';
import { checkAssessment, checkCoverage, checkZone } from './check.ts';
import * as jobs from './jobs.ts';
import { cost, median, type Run, row, runStudy } from './measure.ts';
import { gdalSeconds, SITE, splatSeconds, unpackTiles } from './peers.ts';
import { withServer } from './server.ts';

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** The unit of the zone targets: a twenty-fifth of SPLAT!'s time. */
const unitZ = once(() => {
  const seconds = splatSeconds();
  row('splat -L', `${seconds.toFixed(1)} s, so Z = ${(seconds / 25).toFixed(2)} s`);
  return seconds / 25;
});

const gdal = once(() => {
  const seconds = gdalSeconds();
  row('gdalwarp; gdal_viewshed', `${seconds.warp.toFixed(2)} s; ${seconds.viewshed.toFixed(2)} s`);
  return seconds;
});

function inZ(label: string, run: Run, most: number, mostMiB = 2048): void {
  const z = run.seconds / unitZ();
  row(label, `${cost(run)}, ${z.toFixed(2)} Z`, `${most} Z, ${mostMiB} MiB`, z <= most && run.peakMiB <= mostMiB);
}

const HEAVY: Record<string, { label: string; study(size: number): object; mostZ: number; check?(run: Run): void }> = {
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
    check: (run) => checkZone(run, jobs.sunflower({ lat: 52, lon: 19.5 }, 450, 60)),
  },
  assessment: { label: 'Assessment, 10,000 links', study: jobs.assessment, mostZ: 5, check: checkAssessment },
  siting: { label: 'Siting, 50 × 50 km, 500 km flight', study: jobs.siting, mostZ: 10 },
};

const PARTS: Record<string, () => void | Promise<void>> = {
  zone() {
    const run = runStudy(jobs.zone(), { repeats: 5 });
    inZ('Zone, 100 km, 90 m', run, 1, 500);
    checkZone(run, jobs.sunflower(SITE, 99, 400));
    const gain = runStudy(jobs.zone(), { repeats: 3, workers: 1 }).seconds / run.seconds;
    row('  two workers against one', `${gain.toFixed(2)} times`, '1.7', gain >= 1.7);
  },
  coverage() {
    const run = runStudy(jobs.coverage(), { repeats: 5 });
    const gain = (gdal().warp + gdal().viewshed) / run.seconds;
    row('Coverage, 100 km, 90 m', `${cost(run)}, ${gain.toFixed(2)} times GDAL`, '2', gain >= 2);
    checkCoverage(run, jobs.sunflower(SITE, 99, 400));
  },
  server: () =>
    withServer(async (ask) => {
      const sites = jobs.sunflower(SITE, 3, 25);
      const typical = async (one: (site: typeof SITE) => Promise<number>): Promise<number> => {
        const seconds = [];
        for (const site of sites) seconds.push(await one(site));
        return median(seconds);
      };
      const { viewshed } = gdal();
      const full = await typical(async (site) => (await ask(jobs.coverage(site))).seconds);
      row(
        'Coverage at a new site, from a server',
        `${full.toFixed(3)} s, ${(viewshed / full).toFixed(2)} times GDAL`,
        '3',
        viewshed / full >= 3,
      );
      const first = await typical(async (site) => {
        const both = await Promise.all([jobs.coverage(site), jobs.zone(site)].map((study) => ask(study, true)));
        return Math.max(...both.map(({ seconds }) => seconds));
      });
      row(
        'Preview of coverage and zone',
        `${first.toFixed(3)} s, ${(first / viewshed).toFixed(2)} of GDAL`,
        '0.25',
        first <= viewshed / 4,
      );
      await ask(jobs.zone());
      const { seconds, stages } = await ask(jobs.zone(SITE, 100, { powerDbm: 40 }));
      row(
        'Zone at another power',
        `${seconds.toFixed(2)} s, paths ${stages.has('Path loss') ? 'again' : 'kept'}`,
        'kept',
        !stages.has('Path loss'),
      );
    }),
  ...Object.fromEntries(
    Object.entries(HEAVY).map(([name, { label, study, mostZ, check }]) => [
      name,
      () => {
        const run = runStudy(study(1));
        inZ(label, run, mostZ);
        check?.(run);
      },
    ]),
  ),
};

/** These take many minutes, so they run only when named. */
const LONG_PARTS: typeof PARTS = {
  tenfold() {
    const centre = { lat: 52, lon: 19.5 };
    const studies: [string, (size: number) => object, number][] = [
      ['Zone', (size) => jobs.zone(centre, size > 1 ? 330 : 104, { powerDbm: 70 }), 1024],
      ['Coverage', (size) => jobs.coverage(centre, size > 1 ? 330 : 104), 1024],
      ...Object.values(HEAVY).map(({ label, study }): (typeof studies)[number] => [label, study, 2048]),
    ];
    for (const [label, study, mostMiB] of studies) {
      const [small, large] = [1, 10].map((size) => runStudy(study(size)));
      const growth = large.seconds / small.seconds;
      row(
        `${label}, × 10`,
        `${cost(large)}, ${growth.toFixed(1)} times`,
        `10, ${mostMiB} MiB`,
        growth <= 10 && large.peakMiB <= mostMiB,
      );
    }
  },
  poland() {
    const [two, one] = [2, 1].map((workers) => runStudy(jobs.FREE_POLAND, { workers }));
    // Amdahl's law: two workers halve the share that is independent tasks.
    const share = Math.min(1, 2 * (1 - two.seconds / one.seconds));
    row('Free area of Poland', `${cost(two)}, ${(100 * share).toFixed(0)} % parallel`, '2048 MiB', two.peakMiB <= 2048);
  },
};

const named = process.argv.slice(2);
const known = { ...PARTS, ...LONG_PARTS };
const unknown = named.filter((name) => !(name in known));
if (unknown.length > 0) throw new Error(`No such part: ${unknown}. The parts are ${Object.keys(known).join(', ')}.`);
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
unpackTiles();
for (const name of named.length > 0 ? named : Object.keys(PARTS)) await known[name]();
