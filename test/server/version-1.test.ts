// The fixture stands for the studies that users have saved: add to it, but never change it to make a test pass.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { KINDS } from '../../analysis/engine/kinds.ts';
import { replies } from '../../server/http/replies.ts';
import { ROOT, startServer } from '../support/server.ts';
import { plainTiles } from './made-up.ts';

const bytes = readFileSync(join(ROOT, 'test/fixtures/study-v1.json'));
const study = JSON.parse(bytes.toString());

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer({ dem: plainTiles() });
});
afterAll(() => server.stop());

test('a version 1 study with every kind of analysis opens with no warning and is saved unchanged', async () => {
  expect(new Set(study.analyses.map(({ kind }) => kind))).toEqual(new Set(Object.keys(KINDS)));
  const { body } = await server.json('POST', '/studies/upload', bytes);
  expect(body.warnings).toEqual([]);
  expect(JSON.parse(readFileSync(join(server.dataDir, 'studies', `${body.id}.json`), 'utf8'))).toEqual(study);
});

test.each(study.analyses)(
  'its $kind analysis $id runs on the workers and has something to draw',
  async ({ id, kind }) => {
    const last = (await server.run({ study, analysis: id })).at(-1);
    expect(last.message).toBeUndefined();
    expect(replies.runEvent.parse(last)).toMatchObject({ final: true, result: { id, kind } });
    expect(last.result.features.length).toBeGreaterThan(0);
  },
);
