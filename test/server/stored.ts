import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startServer, tempFolder } from '../support/server.ts';
import { studyOf } from './made-up.ts';

/** A server that stops with the test. */
export async function ownServer(options) {
  const own = await startServer(options);
  onTestFinished(() => own.stop());
  return own;
}

export const create = async (server, study = studyOf()) => (await server.json('POST', '/studies', { study })).body;
export const read = async (server, id) => (await server.json('GET', `/studies/${id}`)).body;
export const versionsOf = async (server, id) => (await server.json('GET', `/studies/${id}/history`)).body;
export const pathOf = (server, id) => join(server.dataDir, 'studies', `${id}.json`);

export const set = (path, value) => [{ op: 'add', path, value }];
export const edit = (server, { id, revision }, patch, saveId) =>
  server.json('PATCH', `/studies/${id}`, { revision, patch, saveId });

export const unfinishedIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.tmp'));

export const register = (count) =>
  Array.from({ length: count }, (_, i) => ({ id: `link-${i}`, type: 'fixed-link', lat: 50 + i / 1e6, lon: 20 }));

/** Makes the disk of a process fail, or the process end, at a given step of its writing. */
export function failingDisk() {
  const order = join(tempFolder(), 'order.json');
  return {
    env: {
      NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, 'fixtures/failing-disk.cjs'))}`,
      FAULT_ORDER: order,
    },
    arm: (step, fault) => writeFileSync(order, JSON.stringify({ step, fault })),
    /** Gives the call that was struck, if there were that many. */
    disarm() {
      const struck = existsSync(`${order}.struck`) ? readFileSync(`${order}.struck`, 'utf8') : undefined;
      for (const path of [order, `${order}.struck`]) rmSync(path, { force: true });
      return struck;
    },
  };
}
