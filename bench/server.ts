import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { API_ROOT, type RunEvent } from '../study/api.ts';
import * as jobs from './jobs.ts';
import { CLI, ENV, median, row, SCRATCH, studyWith, TILES } from './measure.ts';
import { SITE } from './peers.ts';
import { unitZ } from './unit.ts';

/** The time to a study's final result, and the stages that it went through. */
type Ask = (parts: object, preview?: boolean) => Promise<{ seconds: number; stages: Set<string> }>;

/** `body` gets the address and the process of a server on a data folder, which is stopped afterwards. */
export async function serving<Value>(
  dataDir: string,
  body: (origin: string, pid: number) => Promise<Value>,
): Promise<Value> {
  const args = [CLI, 'serve', '--port', '0', '--dem', TILES, '--workers', '2', '--data', dataDir];
  const server = spawn(process.execPath, args, { env: ENV, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const { origin } = new URL(/http:\S+/.exec(String(await once(server.stdout, 'data')))?.[0] ?? '');
    return await body(origin, server.pid ?? 0);
  } finally {
    server.kill();
    await once(server, 'close');
  }
}

function withServer(body: (ask: Ask) => Promise<void>): Promise<void> {
  return serving(join(SCRATCH, 'data'), (origin) =>
    body(async (parts, preview = false) => {
      const request = JSON.stringify({ study: studyWith(parts), analysis: 'job', preview });
      const start = performance.now();
      const reply = await (await fetch(`${origin}${API_ROOT}/run`, { method: 'POST', body: request })).text();
      const seconds = (performance.now() - start) / 1000;
      const events = reply
        .trim()
        .split('\n')
        .map((line): RunEvent => JSON.parse(line));
      if (events.at(-1)?.type !== 'result') throw new Error(`No result: ${reply.slice(-300)}`);
      return { seconds, stages: new Set(events.flatMap((event) => (event.type === 'progress' ? [event.stage] : []))) };
    }),
  );
}

/** A zone that computes paths reports one of these. */
const PATH_STAGES = ['Path loss', 'Trying sites', 'Envelope'];

type Changed = (changes?: object, request?: object) => object;

const ZONES: Record<string, Changed> = {
  'a fixed GDT': (changes, request) => jobs.zone(SITE, 100, changes, request),
  'an area': (changes, request) => jobs.transportable(1, changes, request),
  'a flight': (changes, request) => jobs.flightZone(1, changes, request),
};

const REDRAWS: Record<string, Parameters<Changed>> = {
  power: [{ powerDbm: 40 }],
  mask: [{ bandwidthMHz: 50 }],
  criterion: [{}, { criterionDb: -3 }],
};

export function benchRedraws(): Promise<void> {
  return withServer(async (ask) => {
    const hasPaths = (stages: Set<string>): boolean => PATH_STAGES.some((stage) => stages.has(stage));
    for (const [source, zone] of Object.entries(ZONES)) {
      if (!hasPaths((await ask(zone())).stages)) throw new Error(`A new zone of ${source} has no stage of paths.`);
      for (const [name, change] of Object.entries(REDRAWS)) {
        const { seconds, stages } = await ask(zone(...change));
        const kept = !hasPaths(stages);
        const figure = `${seconds.toFixed(2)} s, paths ${kept ? 'kept' : 'again'}`;
        row(`Zone of ${source} at another ${name}`, figure, 'kept', kept);
      }
    }
  });
}

/** A planner's session: both maps are drawn, the site is moved and dragged, and the figures are changed. */
export function benchServer(viewshed: () => number): Promise<void> {
  return withServer(async (ask) => {
    /** The median time over 25 new sites, and that of `gdal_viewshed` in between. */
    const typical = async (one: (site: typeof SITE) => Promise<number>): Promise<[own: number, peer: number]> => {
      const [own, peer]: number[][] = [[], []];
      for (const [i, site] of jobs.sunflower(SITE, 3, 25).entries()) {
        own.push(await one(site));
        if (i % 5 === 0) peer.push(viewshed());
      }
      return [median(own), median(peer)];
    };
    const preview = async (site: typeof SITE): Promise<number> => {
      const both = await Promise.all([jobs.coverage(site), jobs.zone(site)].map((study) => ask(study, true)));
      return Math.max(...both.map(({ seconds }) => seconds));
    };
    await ask(jobs.zone());
    const zones: number[] = [];
    for (const site of jobs.sunflower(SITE, 4, 9)) zones.push((await ask(jobs.zone(site))).seconds);
    const gain = (25 * unitZ()) / median(zones);
    const figure = `${median(zones).toFixed(2)} s, ${gain.toFixed(0)} times SPLAT!`;
    row('Zone at a new site, from a server', figure, '100', gain >= 100);

    const [full, peer] = await typical(async (site) => (await ask(jobs.coverage(site))).seconds);
    row(
      'Coverage at a new site, from a server',
      `${full.toFixed(3)} s, ${(peer / full).toFixed(2)} times GDAL`,
      '3',
      peer / full >= 3,
    );
    const [first, whole] = await typical(preview);
    row(
      'Preview of coverage and zone',
      `${first.toFixed(3)} s, ${(first / whole).toFixed(2)} of GDAL`,
      '0.25',
      first <= whole / 4,
    );

    let running = true;
    const long = ask(jobs.transportable(1)).finally(() => {
      running = false;
    });
    const during: number[] = [];
    for (const site of jobs.sunflower(SITE, 5, 25)) if (running) during.push(await preview(site));
    const { seconds } = await long;
    row(
      `Preview during a job of ${seconds.toFixed(0)} s`,
      `${median(during).toFixed(3)} s, at worst ${Math.max(...during).toFixed(2)} s`,
    );
  });
}
