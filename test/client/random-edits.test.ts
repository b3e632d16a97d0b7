// The page's own code against a real server, held to a model that is only a few plain objects.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { EMPTY } from '../server/made-up.ts';
import { create, failingDisk, pathOf } from '../server/stored.ts';
import { seeded } from '../support/analysis.ts';
import { startServer } from '../support/server.ts';
import { browserOn, FAILURES } from './tabs.ts';

const GDT = 'm2114-s1-ground';
const FIELDS = ['heightM', 'powerDbm', 'gainDbi'];
const START = {
  ...EMPTY,
  name: 'Model',
  stations: ['a', 'b', 'c'].map((id, i) => ({
    id,
    type: GDT,
    lat: 50 + i / 7,
    lon: 20 + i / 3,
    heightM: 10 / 3,
    own: [i],
  })),
};

const disk = failingDisk();
let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer({ env: disk.env });
});
afterAll(() => server.stop());

const onDisk = (id) => JSON.parse(readFileSync(pathOf(server, id), 'utf8'));
const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

function chance(seed) {
  const random = seeded(seed);
  return { random, pick: (list) => list[Math.floor(random() * list.length)] };
}

/** What the model knows of a study. */
const plain = ({ stations, tracks, analyses, types = [] }) => ({
  stations: stations.map(({ name, ...station }) => station),
  types: types.map(({ id }) => id),
  tracks: tracks.map(({ id, servedBy = [] }) => ({ id, servedBy })),
  analyses: analyses.map(({ id, source }) => ({ id, source })),
});

function setField(page, id, key, value) {
  const index = page.study.value.stations.findIndex((station) => station.id === id);
  expect(page.commit(['stations', index], { key }, value)).toBeUndefined();
}

/** Each does one thing on the page and the same to the model. */
function editsOf({ random, pick }, used) {
  /** The page chooses the ids, and none may have been used before. */
  function arrivals(page, model, list) {
    const fresh = plain(page.study.value)[list].slice(model[list].length);
    for (const id of fresh.map((entry) => entry.id ?? entry)) {
      expect([...used]).not.toContain(id);
      used.add(id);
    }
    return fresh;
  }
  const place = () => ({ lat: 50 + random(), lon: 20 + random() });
  function change(page, model) {
    const [station, key] = [pick(model.stations), pick(FIELDS)];
    if (!station) return;
    station[key] = random() < 0.2 ? undefined : 1 + 30 * random();
    setField(page, station.id, key, station[key]);
  }
  return [
    change,
    change,
    function move(page, model) {
      const [station, to] = [pick(model.stations), place()];
      if (station) page.changeStation(Object.assign(station, to).id, to);
    },
    function placeGdt(page, model) {
      const at = place();
      page.placeGdt(at);
      const [{ id }] = arrivals(page, model, 'stations');
      model.stations.push({ id, type: GDT, ...at });
      const [coverage, zone] = arrivals(page, model, 'analyses');
      model.analyses.push({ id: coverage.id, source: id }, { id: zone.id, source: id });
    },
    function drawFlight(page, model) {
      page.addTrack([place(), place()].map(({ lat, lon }) => [lon, lat]));
      for (const list of ['tracks', 'analyses']) model[list].push(...arrivals(page, model, list));
    },
    function addType(page, model) {
      page.addType();
      model.types.push(...arrivals(page, model, 'types'));
    },
    function retype(page, model) {
      const station = pick(model.stations);
      if (station)
        setField(page, station.id, 'type', Object.assign(station, { type: pick([GDT, ...model.types]) }).type);
    },
    function removeType(page, model) {
      const id = pick(model.types);
      page.remove({ list: 'types', id });
      if (model.stations.every(({ type }) => type !== id)) model.types = model.types.filter((other) => other !== id);
    },
    function removeTerminal(page, model) {
      const list = pick(['stations', 'tracks']);
      const id = pick(model[list])?.id;
      page.remove({ list, id });
      model[list] = model[list].filter((entry) => entry.id !== id);
      model.analyses = model.analyses.filter(({ source }) => source !== id);
      for (const track of model.tracks) track.servedBy = track.servedBy.filter((other) => other !== id);
    },
  ];
}

test.each(seeds(6))('edits, undo, reloads and failed saves lose and change nothing (seed %i)', async (seed) => {
  const { random, pick } = chance(seed);
  const [{ id, study }, other] = [await create(server, START), await create(server, EMPTY)];
  const browser = browserOn(server, disk);
  const edits = editsOf({ random, pick }, new Set());
  let [page, model, past, future] = [await browser.open(id), plain(study), [], []];

  const actions = {
    edit() {
      const before = structuredClone(model);
      pick(edits)(page, model);
      if (JSON.stringify(before) !== JSON.stringify(model)) [past, future] = [[...past, before], []];
    },
    undo() {
      page.undo();
      if (past.length > 0) [model, future] = [past.pop(), [...future, model]];
    },
    redo() {
      page.redo();
      if (future.length > 0) [model, past] = [future.pop(), [...past, model]];
    },
    async save() {
      browser.failure = pick([undefined, undefined, ...FAILURES]);
      await page.saveNow();
      if (!page.unsaved.value) expect(plain(onDisk(id))).toEqual(model);
    },
    async reload() {
      page.keepEdits();
      browser.failure = pick([undefined, 'refused']);
      [page, past, future] = [await browser.open(id), [], []];
    },
    async leaveAndComeBack() {
      browser.failure = pick([undefined, ...FAILURES]);
      await page.openStudy(other.id);
      browser.failure = pick([undefined, 'refused']);
      await page.openStudy(id);
      [past, future] = [[], []];
    },
  };
  const odds = { edit: 16, undo: 4, redo: 2, save: 8, reload: 1, leaveAndComeBack: 2 };
  const names = Object.entries(odds).flatMap(([name, count]) => Array(count).fill(name));
  for (let step = 0; step < 150; step++) {
    const name = pick(names);
    await actions[name]();
    expect(plain(page.study.value), `step ${step}, ${name}`).toEqual(model);
    expect(page.questions.value, `step ${step}, ${name}`).toEqual([]);
  }
  browser.failure = undefined;
  while (page.unsaved.value) await page.saveNow();
  expect(plain(onDisk(id))).toEqual(model);
  expect(Array.from({ length: localStorage.length }, (_, i) => localStorage.key(i)).join()).not.toMatch(/unsaved/);
});

test.each(seeds(4))(
  'two tabs keep all of each other’s edits, and ask just where they clash (seed %i)',
  async (seed) => {
    const { random, pick } = chance(seed);
    const { id } = await create(server, START);
    const browser = browserOn(server, disk);
    const pages = [await browser.open(id), await browser.open(id)];
    /** By "station field". A placed GDT is known by its latitude. */
    const [model, placed] = [new Map(START.stations.map(({ id, heightM }) => [`${id} heightM`, heightM])), []];
    let asked = 0;

    for (let round = 0; round < 25; round++) {
      const [first, second] = random() < 0.5 ? pages : pages.toReversed();
      const [won, late] = [first, second].map((page) => {
        const made = new Map([0, 1].map(() => [`${pick(['a', 'b', 'c'])} ${pick(FIELDS)}`, 1 + 30 * random()]));
        for (const [where, value] of made) setField(page, ...where.split(' '), value);
        if (random() < 0.3) page.placeGdt({ lat: placed[placed.push(50 + random()) - 1], lon: 20 });
        return made;
      });
      for (const page of [first, second]) {
        browser.failure = pick([undefined, ...FAILURES]);
        await page.saveNow();
        browser.failure = undefined;
        await page.saveNow();
      }

      const clashes = [...late.keys()].some((where) => won.has(where));
      expect([first, second].map(({ questions }) => questions.value.length)).toEqual([0, clashes ? 1 : 0]);
      const keepsLate = clashes && random() < 0.5;
      if (clashes) second.answer(second.questions.value[0], keepsLate);
      asked += Number(clashes);
      for (const [where, value] of keepsLate ? [...won, ...late] : [...late, ...won]) model.set(where, value);
      for (const page of [second, first]) await page.saveNow();

      for (const { stations, analyses } of [onDisk(id), ...pages.map((page) => page.study.value)]) {
        const fields = stations.flatMap((one) =>
          FIELDS.filter((key) => key in one).map((key) => [`${one.id} ${key}`, one[key]]),
        );
        expect(new Map(fields)).toEqual(model);
        const gdts = stations.slice(3);
        expect(gdts.map(({ lat }) => lat).sort()).toEqual(placed.toSorted());
        expect(analyses.map(({ source }) => source).sort()).toEqual(gdts.flatMap((gdt) => [gdt.id, gdt.id]).sort());
        for (const list of [stations, analyses]) expect(new Set(list.map((entry) => entry.id)).size).toBe(list.length);
      }
    }
    expect(asked).toBeGreaterThan(0);
  },
);
