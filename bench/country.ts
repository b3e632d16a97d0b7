// The jobs of a regulator, at the scale of a country.
import { checkAssessment, checkCoverage, checkZone } from './check.ts';
import * as jobs from './jobs.ts';
import { cost, type Run, row, runStudy } from './measure.ts';
import { inZ } from './unit.ts';

const SECTOR = { sector: { fromDeg: 300, toDeg: 60 } };

function inMemory(label: string, run: Run, mostMiB: number): void {
  row(label, cost(run), `${mostMiB} MiB`, run.peakMiB <= mostMiB);
}

function exposures(): void {
  inZ('Exposure of 2,000 links', runStudy(jobs.exposure(2000)), 10);
  const [few, many] = [8, 200].map((count) => runStudy(jobs.exposure(count, SECTOR)));
  inZ('Exposure of 200 links, with a sector', many, 10);
  row('  of 8 links', cost(few), 'less', few.seconds < many.seconds);
  checkZone(few, jobs.sunflower(jobs.CENTRE, 300, 2000), 'zone');
}

export function benchCountry(): void {
  exposures();
  for (const vertices of [1000, 4000, 16_000])
    inZ(`Trigger inside a border of ${vertices} vertices`, runStudy(jobs.trigger(vertices)), 3);

  const aeronautical = runStudy(jobs.assessment(10, { pairs: 'aeronautical' }));
  inZ('Assessment, 100,000 links and a GDT', aeronautical, 10, 1024);
  checkAssessment(aeronautical);
  inZ('  with the links against each other', runStudy(jobs.assessment(10)), 10, 1024);

  const area = runStudy(jobs.WIDE_AREA);
  inZ('Transportable GDT, 100 × 100 km, all defaults', area, 5);
  checkZone(area, jobs.sunflower(jobs.CENTRE, 220, 40));
  inZ('Free area of Poland', runStudy(jobs.FREE_POLAND), 20);

  const deep = runStudy(jobs.DEEP_COVERAGE);
  inMemory('Coverage, 360 km, 90 m, 20 altitudes', deep, 1024);
  checkCoverage(deep, jobs.sunflower(jobs.CENTRE, 150, 200));
}

export function benchLargestRegister(): void {
  inMemory('Assessment, 500,000 links and a GDT', runStudy(jobs.assessment(50, { pairs: 'aeronautical' })), 2048);
  inMemory('  with the links against each other', runStudy(jobs.assessment(50)), 2048);
}
