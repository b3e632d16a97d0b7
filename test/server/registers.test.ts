import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { jsonLines, runCli, startServer, tempFolder } from '../support/server.ts';

const HEADER = 'id,lat,lon,Pylon,frequency_ghz\n';
const [DECEMBER, JANUARY] = [
  `${HEADER}a,50,20,100,23\nb,50.1,20,100,26\n`,
  `${HEADER}a,50,20,200,23\nc,52,20,100,23\n`,
];

test('on the command line a register is made, replaced with the same choices, filtered and removed', async () => {
  const cwd = tempFolder();
  const rlos = (line) => runCli(line.split(' '), { cwd });
  const saved = () => readFileSync(join(cwd, 's.json'), 'utf8');
  for (const [name, text] of Object.entries({ dec: DECEMBER, jan: JANUARY, bad: `${HEADER}a,95,20,1,23\n` }))
    writeFileSync(join(cwd, name), text);
  await rlos('import dec --into s.json --register pl --column height=Pylon --altitude-unit ft --date 2026-12-01');
  const before = saved();
  const [bad, tried] = await Promise.all([
    rlos('import bad --into s.json --register pl'),
    rlos('import jan --into s.json --register pl --dry-run --json'),
  ]);
  expect([bad.code, saved()]).toEqual([2, before]);
  expect(JSON.parse(tried.stdout)).toMatchObject({
    added: [{ id: 'c' }],
    changed: [{ id: 'a' }],
    dropped: [{ id: 'b' }],
  });

  const { stderr } = await rlos('import jan --into s.json --register pl');
  expect(stderr).toContain('1 added, 1 changed, 1 dropped');
  expect(JSON.parse(saved()).stations).toMatchObject([
    { id: 'a', heightM: 60.96, register: 'pl' },
    { id: 'c', heightM: 30.48, register: 'pl' },
  ]);
  expect((await rlos('register filter s.json pl --near a --within 100 --country poland')).stdout).toContain(
    '1 passes its filter',
  );
  await rlos('register remove s.json pl');
  expect(JSON.parse(saved())).toMatchObject({ registers: [], stations: [] });
});

test('through the API a register is replaced and removed, and a large file is read from the disk with progress', async () => {
  const server = await startServer();
  onTestFinished(() => server.stop());
  const { id } = (await server.json('POST', '/studies', {})).body;
  const path = `/studies/${id}/registers`;
  const options = encodeURIComponent('{"band": "22-24"}');
  await server.json('PUT', `${path}/pl?name=dec.csv&options=${options}`, Buffer.from(DECEMBER));
  const large = Buffer.from(JANUARY + `x,50,20,${'9'.repeat(1000)},7\n`.repeat(17_000));
  const { body } = await server.json('PUT', `${path}/pl?name=jan.csv`, large);
  expect(body).toMatchObject({ added: [{ id: 'c' }], dropped: [], unchanged: 1 });
  expect((await server.json('GET', path)).body).toMatchObject([{ id: 'pl', source: 'jan.csv', stations: 2 }]);
  expect((await server.json('DELETE', `${path}/pl`)).status).toBe(204);
  expect((await server.json('GET', `/studies/${id}`)).body.study.stations).toEqual([]);

  const lastEvent = async (bytes) =>
    jsonLines(await (await server.request('POST', `/import?name=a&progress=true&options=${options}`, bytes)).text()).at(
      -1,
    );
  expect(await lastEvent(large)).toMatchObject({
    type: 'imported',
    imported: { stations: [{ id: 'a' }, { id: 'c' }] },
  });
  expect(await lastEvent(Buffer.from('%PDF-1'))).toMatchObject({
    type: 'error',
    message: expect.stringContaining('PDF'),
  });
});
