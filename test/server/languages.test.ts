import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadWording } from '../../messages/languages.ts';
import { noteWords } from '../../messages/notes.ts';
import { runCli, startServer } from '../support/server.ts';
import { coverage, fileOf, plainTiles, studyOf, ZONE } from './made-up.ts';

const dem = plainTiles();
const NAME = 'Wieża';
const study = studyOf([ZONE, { ...ZONE, id: 'again' }], { name: NAME });
const sunk = studyOf([coverage()], { name: NAME, heightM: undefined, altitudeM: 20 });
const inWords = async (language, value) => (await loadWording({ language })).text(value);

describe('the command line', () => {
  const run = (...words) => runCli(['run', fileOf(study), '--dem', dem, ...words]);

  test('gives the same features and codes in French, with other words', async () => {
    const [english, french] = await Promise.all([[], ['--lang', 'fr']].map((lang) => run('--only', 'coord', ...lang)));
    const [en, fr] = [english, french].map(({ stdout }) => JSON.parse(stdout));
    const data = ({ features, rlos: { notes, summary } }) => ({
      features: features.map(({ geometry, properties: { title: _title, ...properties } }) => ({
        geometry,
        properties,
      })),
      notes,
      figures: summary.flatMap(({ code, value, unit }) => (typeof value === 'number' ? [{ code, value, unit }] : [])),
    });
    expect(data(fr)).toEqual(data(en));
    expect(fr.rlos.warnings).toHaveLength(fr.rlos.notes.length);
    for (const text of [fr.rlos.verdict, ...fr.rlos.warnings]) expect(JSON.stringify(en)).not.toContain(text);
    expect(french.stderr).toContain(fr.rlos.verdict);
  });

  test('prints each verdict first, in the units asked for, and no note twice', async () => {
    const { stdout, stderr } = await run('--units', 'ft,NM');
    const blocks = stdout.trim().split('\n\n');
    expect(blocks.map((block) => block.split('\n').slice(0, 2))).toEqual([
      [expect.stringContaining(NAME), expect.stringMatching(/NM²/)],
      [expect.stringContaining(NAME), expect.stringMatching(/NM²/)],
    ]);
    expect(stdout + stderr).not.toMatch(/\d k?m\b/);
    const notes = stderr.trim().split('\n');
    expect(notes.length).toBeGreaterThan(1);
    expect(new Set(notes).size).toBe(notes.length);
  });

  test('does not take a place with decimal commas for two places', async () => {
    const height = (...words) => runCli(['height', '--dem', dem, '--json', '--lang', 'fr', ...words]);
    expect(await height('52,5', '19,25')).toMatchObject({ code: 2, stderr: expect.stringContaining('52.5,19.25') });
    expect(JSON.parse((await height('52,5;19,25')).stdout)).toMatchObject({ lat: 52.5, lon: 19.25 });
  });

  test('takes its language from RLOS_LANG, for errors too, and refuses one that it does not have', async () => {
    const { code, stderr } = await runCli(['run', 'absent.json'], { env: { RLOS_LANG: 'es_ES.UTF-8' } });
    expect([code, stderr]).toEqual([
      2,
      expect.stringContaining(await inWords('es', { code: 'cli.no-file', values: {} })),
    ]);
    expect(await run('--lang', 'de')).toMatchObject({ code: 2, stderr: expect.stringMatching(/--lang: "de".*fr/) });
    expect(await run('--units', 'ft,m')).toMatchObject({ code: 2, stderr: expect.stringMatching(/--units: "ft,m"/) });
  });
});

describe('the API', () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer({ dem });
  });
  afterAll(() => server.stop());

  test("words a run's notes as the caller would from its data", async () => {
    const resultOf = async (more) => (await server.run({ study, analysis: 'coord', ...more })).at(-1).result;
    const [spanish, data] = [await resultOf({ lang: 'es' }), await resultOf({ asData: true })];
    const wording = await loadWording({ language: 'es', names: (one) => (one.entry === 'base' ? NAME : undefined) });
    expect(spanish.warnings).toEqual(data.notes.map((note) => wording.text(noteWords(note))));
    expect(spanish.verdict).toBe(wording.text(data.verdict));
  });

  test('tells of an error in the language asked for, with the same path', async () => {
    const body = { study: sunk, analysis: 'reach', places: [{ lat: 52.4, lon: 19.4 }] };
    const [en, fr] = await Promise.all(
      ['en', 'fr'].map((lang) => server.json('POST', '/explain', { ...body, lang, asData: true })),
    );
    expect(fr).toMatchObject({
      status: 400,
      body: { path: en.body.path, words: { ...en.body.words, code: expect.any(String) } },
    });
    expect(fr.body.message).not.toBe(en.body.message);
    expect(fr.body.message).toContain(NAME);
    const reply = await fetch(`${server.origin}/api/v1/studies/absent?lang=fr`, { headers: { Prefer: 'as-data' } });
    const missing = await reply.json();
    expect(missing.message).toBe(await inWords('fr', missing.words));
  });
});
