import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { API_ROOT, type RunEvent } from '../study/api.ts';
import { CLI, ENV, SCRATCH, studyWith, TILES } from './measure.ts';

/** The time to a study's final result, and the stages that it went through. */
export type Ask = (parts: object, preview?: boolean) => Promise<{ seconds: number; stages: Set<string> }>;

export async function withServer(body: (ask: Ask) => Promise<void>): Promise<void> {
  const args = [CLI, 'serve', '--port', '0', '--dem', TILES, '--workers', '2', '--data', join(SCRATCH, 'data')];
  const server = spawn(process.execPath, args, { env: ENV, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const { origin } = new URL(/http:\S+/.exec(String(await once(server.stdout, 'data')))?.[0] ?? '');
    await body(async (parts, preview = false) => {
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
    });
  } finally {
    server.kill();
  }
}
