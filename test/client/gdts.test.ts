import { describe, expect, test } from 'vitest';
import { commit } from '../../client/forms/commit.ts';
import { equipmentGroups } from '../../client/forms/equipment.ts';
import { addGdt, addTrack, adoptSite, placeGdt } from '../../client/state/entries.ts';
import { notices } from '../../client/state/notices.ts';
import { remove } from '../../client/state/removal.ts';
import { addServer, unusedServers } from '../../client/state/servers.ts';
import { edit, study } from '../../client/state/study.ts';
import { activeAnalysis, select } from '../../client/state/view.ts';
import { text } from '../../client/words.ts';
import { studyFaults } from '../../study/read.ts';
import { engineOn } from '../support/analysis.ts';
import { box, GDT } from '../support/siting.ts';
import { writeTiles } from '../support/terrain.ts';
import { fieldIn, open } from './support.ts';

const engine = engineOn([writeTiles([{ south: 0, west: 10 }], () => 100, { side: 201 })]);
const gdt = (id, lon = 10.1) => ({ id, type: GDT, lat: 0.5, lon });
const FLIGHT = {
  id: 'flight',
  type: 'm2114-s1-air',
  points: [
    [10.15, 0.5, 1500],
    [10.95, 0.5, 1500],
  ],
};
const PLOT = { id: 'plot', type: GDT, geometry: box(10.09, 0.49, 10.1, 0.5), powerDbm: 25, feederLossDb: 2 };
const CONDITIONS = { fadeMarginDb: 12, kFactor: 1, rain: { rateMmH: 60, availabilityPercent: 99.9 } };
const SITING = { id: 'where', kind: 'siting', source: 'plot', mission: ['flight'], ...CONDITIONS };

const ofKind = (wanted) => study.value.analyses.filter(({ kind }) => kind === wanted);
const track = () => study.value.tracks[0];
const shareOf = async ({ id }) => (await engine.run(study.value, id)).details.coveredShare;

describe('what is made from a result', () => {
  test('an adopted site covers what the siting said, beside a link with other settings that stays as it was', async () => {
    open({ areas: [PLOT], tracks: [FLIGHT], analyses: [SITING, { id: 'dry', kind: 'link', source: 'flight' }] });
    const [siting, dry] = study.value.analyses;
    const [{ station, coveredShare }] = (await engine.run(study.value, 'where')).details.proposals;
    adoptSite(station, siting);

    const [kept, added] = ofKind('link');
    expect(kept).toBe(dry);
    expect(activeAnalysis.value).toBe(added);
    expect(Math.abs((await shareOf(added)) - coveredShare)).toBeLessThan(0.002);
    expect(await shareOf(dry)).toBeGreaterThan(coveredShare + 0.2);
    expect(studyFaults(study.value)).toEqual([]);
  });

  test('a link that agrees is not added again, and the coverage has the siting’s conditions, aircraft and altitude', () => {
    const sky = { id: 'sky', type: 'm2114-s1-air', geometry: PLOT.geometry, ceilingM: 2500, servedBy: ['old'] };
    open({
      stations: [gdt('old')],
      areas: [PLOT, sky],
      tracks: [{ ...FLIGHT, partner: 'old', powerDbm: 30 }],
      analyses: [
        { id: 'where', kind: 'siting', source: 'plot', mission: ['flight', 'sky'], kFactor: 1 },
        { id: 'link', kind: 'link', source: 'flight', kFactor: 1, fadeMarginDb: 6 },
        { id: 'reach', kind: 'coverage', source: 'old', radiusKm: 9, rain: { zone: 'K' } },
      ],
    });
    adoptSite(gdt('proposal'), study.value.analyses[0]);
    expect(ofKind('link')).toHaveLength(1);
    expect([track().servedBy, study.value.areas[1].servedBy]).toEqual([
      ['old', 'gdt-1'],
      ['old', 'gdt-1'],
    ]);
    expect(ofKind('coverage')[1]).toStrictEqual({
      ...{ id: 'gdt-1-coverage', kind: 'coverage', source: 'gdt-1', radiusKm: 9, kFactor: 1, altitudesM: [2500] },
      aircraft: { type: 'm2114-s1-air', powerDbm: 30 },
    });
  });

  test('"GDT here" on a free area gives its GDT and its criterion, and the tool gives a plain one', () => {
    const criterion = { criterionDb: -12, against: { type: 'fixed-link', heightM: 60 } };
    open({ areas: [PLOT], analyses: [{ id: 'free', kind: 'free-area', source: 'plot', ...criterion }] });
    addGdt({ lat: 0.495, lon: 10.095 });
    expect(study.value.stations[0]).toMatchObject({ type: GDT, powerDbm: 25, feederLossDb: 2 });
    expect(ofKind('zone')[0]).toMatchObject(criterion);
    select({ list: 'analyses', id: 'free' });
    placeGdt({ lat: 0.495, lon: 10.095 });
    expect(study.value.stations[1].powerDbm).toBeUndefined();
  });
});

describe('a GDT that comes after a flight', () => {
  const served = { ...FLIGHT, servedBy: ['west'] };

  test('is offered, and once accepted fills the gap', async () => {
    open({ stations: [gdt('west')] });
    addTrack([
      [10.15, 0.5],
      [10.95, 0.5],
    ]);
    // From a 10 m mast, an aircraft 100 m above the plain is lost at about 54 km. The flight goes out to 95 km.
    edit((before) => ({
      ...before,
      tracks: [{ ...track(), points: track().points.map((point) => point.with(2, 200)) }],
    }));
    placeGdt({ lat: 0.5, lon: 10.8 });
    expect(track().servedBy).toEqual(['west']);
    expect(await shareOf(ofKind('link')[0])).toBeLessThan(0.6);
    notices.value[0].action.run();
    expect(await shareOf(ofKind('link')[0])).toBe(1);
    expect(unusedServers(study.value, track())).toEqual([]);
  });

  test('is offered when it is imported or gets its type, and not again when it is moved', () => {
    open({ stations: [gdt('west'), { ...gdt('mast'), type: 'fixed-link' }], tracks: [served] });
    commit(['stations', 1], { key: 'type' }, GDT);
    edit((before) => ({ ...before, stations: [...before.stations, gdt('listed')] }));
    for (const { action } of notices.value) action.run();
    expect(track().servedBy).toEqual(['west', 'mast', 'listed']);

    open({ stations: [gdt('west'), gdt('east')], tracks: [served] });
    commit(['stations', 1], { key: 'lon' }, 10.9);
    expect(notices.value).toEqual([]);
  });

  test('stays on offer in the panel, as does an area, unless it could not talk to the flight', () => {
    const others = [
      { ...gdt('system-2'), type: 'm2114-s2-ground' },
      { ...gdt('off-channel'), txFrequencyGHz: 23.1 },
    ];
    open({
      stations: [gdt('west'), gdt('east'), ...others],
      areas: [PLOT, { ...PLOT, id: 'field' }],
      tracks: [
        { ...served, rxFrequencyGHz: 23.28 },
        { ...FLIGHT, id: 'free-to-choose' },
      ],
      analyses: [SITING],
    });
    expect(study.value.tracks.map((one) => unusedServers(study.value, one))).toEqual([['east', 'field'], []]);
    addServer('flight', 'field');
    expect(track().servedBy).toEqual(['west', 'field']);
  });

  test('a new flight takes the eight nearest of many, and is offered the rest', () => {
    open({ stations: [...'abcdefghij'].map((id, i) => gdt(id, 10 + i / 10)) });
    addTrack([
      [11, 0.5],
      [11.1, 0.5],
    ]);
    expect(track().servedBy).toEqual([...'cdefghij']);
    expect(unusedServers(study.value, track())).toEqual(['a', 'b']);
  });
});

test('a click explains a new GDT’s coverage until the user turns to a zone, and then each site’s zone', () => {
  const active = () => activeAnalysis.value.id;
  open({});
  placeGdt({ lat: 0.5, lon: 10.1 });
  expect(active()).toBe('gdt-1-coverage');
  addTrack([
    [10.15, 0.5],
    [10.95, 0.5],
  ]);
  select({ list: 'stations', id: 'gdt-1' });
  expect(active()).toBe('gdt-1-coverage');

  select({ list: 'analyses', id: 'gdt-1-zone' });
  placeGdt({ lat: 0.5, lon: 10.8 });
  expect(active()).toBe('gdt-2-zone');
  select({ list: 'stations', id: 'gdt-1' });
  expect(active()).toBe('gdt-1-zone');
});

test('a flight that came before any GDT gets its link analysis with the first', () => {
  open({ tracks: [FLIGHT] });
  for (const lon of [10.1, 10.9]) placeGdt({ lat: 0.5, lon });
  expect(ofKind('link').map(({ source }) => source)).toEqual(['flight']);
});

test('deleting a flight’s only named GDT says that any may now serve it', () => {
  open({ stations: [gdt('west'), gdt('east', 10.9)], tracks: [{ ...FLIGHT, servedBy: ['west'] }] });
  remove({ list: 'stations', id: 'west' });
  expect(text(notices.value.at(-1).text)).toMatch(/flight, which any GDT may now serve/);
});

test('the gain’s help gives both ends of the range in Rec. ITU-R M.2114, Table 1', () => {
  open({ stations: [gdt('west')] });
  const { help } = fieldIn(equipmentGroups(study.value, study.value.stations[0]), 'gainDbi');
  expect(text(help)).toMatch(/interference takes 46\sdBi and its own link 36\sdBi/);
});
