// How soon a server is at rest once the request of a long job is closed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { API_ROOT } from '../study/api.ts';
import * as jobs from './jobs.ts';
import { row, SCRATCH, studyWith } from './measure.ts';
import { serving } from './server.ts';

/** From the reading of the request to the thick of the work. */
const MOMENTS_MS = [300, 1200, 2500, 5000];

function longJobs(): Record<string, object> {
  const system = jobs.wholeSystem();
  const amongLinks = (job: object): object => ({
    ...system,
    stations: [...system.stations, ...jobs.links(jobs.CENTRE, 150, 10_000)],
    analyses: [{ id: 'job', ...job }],
  });
  const vary = [{ field: 'against.heightM', values: [10, 20, 30, 40] }];
  return {
    trigger: jobs.trigger(16_000),
    assessment: jobs.assessment(10),
    exposure: jobs.exposure(2000),
    'fixed zone': jobs.zone(jobs.CENTRE, 330, { powerDbm: 70 }),
    'zone of an area': jobs.WIDE_AREA,
    'zone of a flight': jobs.flightZone(1),
    coverage: jobs.DEEP_COVERAGE,
    'free area': jobs.FREE_POLAND,
    siting: jobs.siting(10),
    'run of snapshots': jobs.baseStations(1),
    'run of satellites': jobs.constellation(10),
    annex: { ...system, analyses: [{ id: 'job', kind: 'agreement', protect: [{ type: 'fixed-link' }] }] },
    'search for limits': amongLinks({ kind: 'limits', source: 'area' }),
    'plan of channels': amongLinks({ kind: 'channels' }),
    sweep: {
      ...jobs.WIDE_AREA,
      analyses: [
        { id: 'job', kind: 'sweep', analysis: 'zone', vary },
        { id: 'zone', kind: 'zone', source: 'area' },
      ],
    },
  };
}

/** How long a server goes on using the processor. Linux counts that time in ticks of 10 ms. */
async function busySeconds(pid: number): Promise<number> {
  const ticks = (): number => {
    const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ').slice(13, 15).map(Number);
    return user + system;
  };
  const start = performance.now();
  for (;;) {
    const [before, since] = [ticks(), performance.now()];
    await sleep(200);
    if (ticks() - before <= 4) return (since - start) / 1000;
  }
}

/** Whether the job was still running when its request was closed. One that fails is the benchmark's fault. */
async function cutOff(origin: string, body: string, afterMs: number): Promise<boolean> {
  const signal = AbortSignal.timeout(afterMs);
  try {
    const reply = await (await fetch(`${origin}${API_ROOT}/run`, { method: 'POST', body, signal })).text();
    if (!reply.includes('"final":true')) throw new Error(`No result: ${reply.slice(-300)}`);
    return false;
  } catch (error) {
    if (signal.aborted) return true;
    throw error;
  }
}

export function benchCancelling(studies = longJobs()): Promise<void> {
  return serving(join(SCRATCH, 'data'), async (origin, pid) => {
    for (const [name, parts] of Object.entries(studies)) {
      const body = JSON.stringify({ study: studyWith(parts), analysis: 'job' });
      const seconds: number[] = [];
      for (const afterMs of MOMENTS_MS) {
        if (!(await cutOff(origin, body, afterMs))) break;
        seconds.push(await busySeconds(pid));
      }
      if (seconds.length === 0) throw new Error(`The ${name} ended before it could be cancelled.`);
      const figure = `${seconds.map((one) => one.toFixed(1)).join(', ')} s`;
      row(`At rest after a cancelled ${name}`, figure, '1', Math.max(...seconds) <= 1);
    }
  });
}
