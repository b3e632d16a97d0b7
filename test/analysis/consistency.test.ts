// Holds all kinds of analysis to each other, on seeded scenes.
import { beforeAll, describe, expect, test } from 'vitest';
import { course, destination } from '../../common/geo.ts';
import { placesInBox, polygonOf } from '../support/accuracy.ts';
import { HILLS, hillsM, sumOfDb } from '../support/aggregate.ts';
import { containedIn, engineOn, layer, seeded } from '../support/analysis.ts';
import {
  boxAt,
  mapOverClicksDb,
  recordAt,
  sceneAround,
  victimsOf,
  withAnalysis,
  withStation,
} from '../support/scenes.ts';
import { writeTiles } from '../support/terrain.ts';

const SEEDS = Array.from({ length: Number(process.env.RLOS_SCENES ?? 1) }, (_, i) => i + 1);
const SOURCES = ['gdt', 'near', 'balloon', 'truck', 'range', 'a', 'relay', 'b'];
const at = (azimuthDeg, distanceKm) => destination(HILLS, azimuthDeg, distanceKm);
const within = (value, db) => expect.toSatisfy((got) => Math.abs(got - value) <= db, `${value} ± ${db}`);
const contribution = (victim, id) => victim.contributions.find((each) => each.id === id)?.inrDb;

let engine: ReturnType<typeof engineOn>;
beforeAll(() => {
  engine = engineOn([writeTiles([{ south: 49, west: 19 }], hillsM, { side: 401 })]);
});

/** A station to add to a scene, with both its channels stated. */
function visitorFor(seed) {
  const random = seeded(seed + 50);
  const equipment = [
    {
      type: 'fixed-link',
      txFrequencyGHz: 26.4,
      rxFrequencyGHz: 23.11,
      pointing: { azimuthDeg: 360 * random(), elevationDeg: 1 },
    },
    { type: 'm2114-s1-ground', txFrequencyGHz: 23.2, rxFrequencyGHz: 26.3, powerDbm: 30, clutterPercent: 50 },
    { type: 'm2114-s2-air', txFrequencyGHz: 26.3, rxFrequencyGHz: 23.2, altitudeM: 1800 },
    { type: 'isotropic', frequencyGHz: 23.1, heightM: 25 },
  ][seed % 4];
  return { equipment, place: at(360 * random(), 4 + 10 * random()) };
}

describe.each(SEEDS)('scene %i', (seed) => {
  const scene = sceneAround(HILLS, seed);
  const { equipment, place } = visitorFor(seed);
  const visited = withStation(scene, { id: 'visitor', ...equipment, ...place });
  // An aircraft that is a station names no server, so the scene is the same with it and without.
  const TIME = { timePercent: [1, 10, 20][seed % 3] };

  test('each contribution to a station is what the zone and the exposure explain there', async () => {
    const { visitor } = await victimsOf(engine, visited, { victims: ['visitor'], ...TIME });
    const heard = SOURCES.filter((id) => contribution(visitor, id) !== undefined);
    expect(heard.length).toBeGreaterThan(5);
    for (const source of heard) {
      const expected = within(contribution(visitor, source), 0.1);
      const zone = await recordAt(engine, scene, { kind: 'zone', source, against: equipment, ...TIME }, place);
      const exposure = await recordAt(
        engine,
        scene,
        { kind: 'exposure', interferers: [source], receiver: equipment, ...TIME },
        place,
      );
      expect([source, zone.inrDb, exposure.inrDb]).toEqual([source, expected, expected]);
      const { powerDbm, txGainDbi, rxGainDbi, lossDb, clutterLossDb, fixedLossDb, fdrDb, otherBeamsDb, noiseDbm } =
        zone;
      expect(
        powerDbm + txGainDbi + rxGainDbi - lossDb - clutterLossDb - fixedLossDb - fdrDb + otherBeamsDb - noiseDbm,
      ).toBeCloseTo(zone.inrDb, 6);
    }
    expect((await recordAt(engine, scene, { kind: 'exposure', receiver: equipment, ...TIME }, place)).inrDb).toEqual(
      within(visitor.inrDb, 0.1),
    );
  });

  test('what a station does to each platform is what that platform’s zone explains there', async () => {
    const victims = await victimsOf(engine, visited, { victims: SOURCES, interferers: ['visitor'], ...TIME });
    for (const source of SOURCES.filter((id) => victims[id].inrDb !== null)) {
      const zone = await recordAt(
        engine,
        scene,
        { kind: 'zone', source, direction: 'receive', against: equipment, ...TIME },
        place,
      );
      expect([source, zone.inrDb]).toEqual([source, within(victims[source].inrDb, 0.1)]);
    }
  });

  test('a trigger’s flux follows from the e.i.r.p. and the loss of the zone’s budget', async () => {
    for (const source of SOURCES) {
      const flux = await recordAt(engine, scene, { kind: 'trigger', source, heightM: 12, ...TIME }, place);
      const probe = {
        type: 'isotropic',
        heightM: 12,
        bandwidthMHz: 1,
        polarization: source === 'near' ? 'vertical' : 'circular',
      };
      const zone = await recordAt(
        engine,
        scene,
        { kind: 'zone', source, against: { ...probe, frequencyGHz: flux.frequencyGHz }, ...TIME },
        place,
      );
      // What an isotropic antenna receives, over its aperture of λ²/4π.
      const apertureDbM2 = 10 * Math.log10((0.299792458 / flux.frequencyGHz) ** 2 / (4 * Math.PI));
      expect([source, flux.pfdDbwM2]).toEqual([source, within(zone.inrDb + zone.noiseDbm - 30 - apertureDbM2, 0.1)]);
    }
  });

  test('every link conflict shows in the assessment', async () => {
    const victims = await victimsOf(engine, scene);
    let conflicts = 0;
    const alike = {
      ...scene,
      tracks: scene.tracks.map((track) => ({ ...track, servedBy: ['gdt'], bandwidthMHz: 20, rxFrequencyGHz: 23.28 })),
    };
    const unnamed = { ...alike, tracks: alike.tracks.map(({ servedBy, ...track }) => track) };
    for (const [each, sums] of [[scene, victims], [alike], [unnamed]]) {
      const assessed = sums ?? (await victimsOf(engine, each, { victims: ['gdt', 'a', 'b', 'relay'] }));
      for (const source of ['a', 'b']) {
        for (const { properties } of layer(
          await engine.run(withAnalysis(each, { kind: 'link', source }), 'it'),
          'conflict',
        )) {
          const [way, , aircraft] = properties.victim.split(' ');
          const victim = assessed[way === 'uplink' ? aircraft : properties.server];
          expect([victim.id, victim.verdict]).toEqual([victim.id, 'fails']);
          expect(victim.inrDb).toBeGreaterThan(properties.inrDb - 0.1);
          conflicts++;
        }
      }
    }
    expect(conflicts).toBeGreaterThan(3);
  });

  test('adding a transmitter lowers no sum, and 3 dB more power raises its contribution by 3 dB', async () => {
    const withPower = (powerDbm) => withStation(scene, { id: 'visitor', ...equipment, ...place, powerDbm });
    const [without, weak, strong] = await Promise.all(
      [scene, withPower(30), withPower(33)].map((each) => victimsOf(engine, each, TIME)),
    );
    for (const id of Object.keys(without))
      expect(weak[id].marginDb ?? Infinity).toBeLessThanOrEqual((without[id].marginDb ?? Infinity) + 0.001);
    const [low, high] = await Promise.all(
      [30, 33].map((dbm) => victimsOf(engine, withPower(dbm), { interferers: ['visitor'], victims: SOURCES, ...TIME })),
    );
    for (const id of SOURCES.filter((each) => low[each].inrDb !== null)) {
      expect(high[id].inrDb - low[id].inrDb).toBeCloseTo(3, 2);
      expect(strong[id].marginDb).toBeLessThanOrEqual(weak[id].marginDb + 0.001);
    }
  });

  /** The scene at powers at which it does not disturb itself, less the second aircraft of each server. */
  const calm = {
    stations: scene.stations.map((station) => ({ ...station, role: 'receive' })).filter(({ id }) => id !== 'gdt'),
    areas: [{ ...scene.areas[1], servedBy: undefined, role: 'receive' }],
    tracks: [{ ...scene.tracks[0], servedBy: ['home'], role: 'receive' }],
  };
  calm.stations.push(
    { id: 'home', type: scene.stations[0].type, ...at(90, 25), role: 'transmit', powerDbm: -62 },
    { id: 'beacon', type: 'isotropic', frequencyGHz: 23.1, role: 'transmit', powerDbm: -25, ...at(270, 20) },
  );
  const guest = { type: scene.stations[0].type, role: 'transmit', txFrequencyGHz: 23.1, heightM: 8 };
  const expectPass = async (each) => {
    const failing = Object.values(await victimsOf(engine, each, TIME)).filter(
      ({ marginDb }) => marginDb !== null && marginDb < 0,
    );
    expect(failing.map(({ id, marginDb }) => [id, marginDb])).toEqual([]);
  };

  test('applied limits pass the assessment', async () => {
    const guarded = withStation(calm, { id: 'guest', ...guest, ...place, powerDbm: 20 });
    const { details } = await engine.run(
      withAnalysis(guarded, { kind: 'limits', source: 'guest', radiusKm: 5, ...TIME }),
      'it',
    );
    expect(details.choices.length).toBeGreaterThan(0);
    for (const { change } of details.choices)
      await expectPass(withStation(calm, { id: 'guest', ...guest, ...place, powerDbm: 20, ...change }));
  });

  test('a GDT on free ground passes the assessment, whose contribution the free area explains', async () => {
    const box = boxAt(at(180, 22), 0.06);
    const searched = { ...calm, areas: [...calm.areas, { id: 'plot', geometry: polygonOf(box) }] };
    const terminal = { ...guest, powerDbm: -22 };
    const request = { kind: 'free-area', source: 'plot', protect: 'stations', terminal, resolutionM: 300, ...TIME };
    const places = placesInBox(box, 300, seed);
    // The power falls until part of the plot is free.
    let free = [];
    while (free.length <= 5 && terminal.powerDbm > -70) {
      terminal.powerDbm -= 3;
      free = places.filter(containedIn(layer(await engine.run(withAnalysis(searched, request), 'it'), 'free')));
    }
    const barred = places.filter((each) => !free.includes(each));
    expect(Math.min(free.length, barred.length)).toBeGreaterThan(5);
    // The free places nearest to the scene are the hardest.
    for (const site of free.sort((a, b) => b.lat - a.lat).slice(0, 4))
      await expectPass(withStation(calm, { id: 'guest', ...terminal, ...site }));
    const { inrDb, victim } = await recordAt(engine, searched, request, barred[0]);
    const sums = await victimsOf(engine, withStation(calm, { id: 'guest', ...terminal, ...barred[0] }), {
      interferers: ['guest'],
      ...TIME,
    });
    expect(inrDb).toEqual(within(sums[victim.name].inrDb, 0.1));
  });

  test('an exposure’s map is nowhere lower than a click on it', async () => {
    const weak = (entry) => ({ ...entry, powerDbm: -5, relay: entry.relay && { powerDbm: -5 } });
    const quiet = { stations: scene.stations.map(weak), areas: scene.areas.map(weak), tracks: scene.tracks.map(weak) };
    const receiver = { type: 'fixed-link', frequencyGHz: [23.1, 26.45][seed % 2] };
    const study = withAnalysis(quiet, { kind: 'exposure', receiver, radiusKm: 8, resolutionM: 300, timePercent: 20 });
    const overDb = await mapOverClicksDb(engine, study, 'it', { centre: HILLS, radiusKm: 8, count: 60 });
    expect(overDb.length).toBeGreaterThan(10);
    expect(overDb.filter((db) => db < -0.1)).toEqual([]);
  });
});

describe('a scene written in two ways gives one result', () => {
  const ear = {
    id: 'ear',
    type: 'fixed-link',
    role: 'receive',
    frequencyGHz: 23.28,
    bandwidthMHz: 28,
    heightM: 400,
    ...at(20, 9),
  };
  const gdt = { id: 'gdt', type: 'm2114-s1-ground', ...HILLS };
  const points = [at(40, 5), at(80, 12)].map(({ lat, lon }) => [lon, lat, 3000]);
  const flight = { id: 'flight', type: 'm2114-s1-air', points };

  /** The figures of every kind that has a source. */
  async function figuresOf(scene, source) {
    const small = { radiusKm: 8, resolutionM: 300, timePercent: 20 };
    const summaryOf = async (analysis) =>
      (await engine.run(withAnalysis(scene, analysis), 'it')).summary.map(({ value }) => value);
    return [
      (await victimsOf(engine, scene, { victims: ['ear'] })).ear.inrDb,
      (await recordAt(engine, scene, { kind: 'trigger', source }, ear)).pfdDbwM2,
      await summaryOf({ kind: 'zone', source, against: { type: 'isotropic', frequencyGHz: 23.28 }, ...small }),
      await summaryOf({
        kind: 'exposure',
        interferers: [source],
        receiver: { type: 'isotropic', frequencyGHz: 23.28 },
        ...small,
      }),
      await summaryOf({ kind: 'coverage', source, radiusKm: 8 }),
      (await summaryOf({ kind: 'limits', source, radiusKm: 5 }))[0],
    ];
  }

  test.each([
    ['named in servedBy', { servedBy: ['gdt'] }],
    ['named as its partner', { partner: 'gdt' }],
  ])('a channel on the flight, on its GDT or on both, with the GDT %s', async (_, link) => {
    const [onFlight, onGdt] = [
      { rxFrequencyGHz: 23.28, bandwidthMHz: 20 },
      { txFrequencyGHz: 23.28, bandwidthMHz: 20 },
    ];
    const written = (air, ground) =>
      figuresOf({ stations: [{ ...gdt, ...ground }, ear], tracks: [{ ...flight, ...link, ...air }] }, 'gdt');
    const both = await written(onFlight, onGdt);
    expect([await written(onFlight, {}), await written({}, onGdt)]).toEqual([both, both]);
  });

  test('a flight that names no GDT still retunes the one that the link analysis would use', async () => {
    const tracks = [{ ...flight, rxFrequencyGHz: 23.28, bandwidthMHz: 20 }];
    const fromGdt = async (changes) =>
      (
        await victimsOf(
          engine,
          { stations: [{ ...gdt, ...changes }, ear], tracks },
          { victims: ['ear'], interferers: ['gdt'] },
        )
      ).ear.inrDb;
    expect(await fromGdt({})).toBe(await fromGdt({ txFrequencyGHz: 23.28, bandwidthMHz: 20 }));
  });

  describe('a GDT as a station, as a small area, or as the terminal of a free area, beside flights that name none', () => {
    const { id, lat, lon, ...equipment } = gdt;
    const geometry = polygonOf(boxAt(HILLS, 0.00001));
    const narrow = (name, rxFrequencyGHz) => ({ ...flight, id: name, rxFrequencyGHz, bandwidthMHz: 20 });
    const explained = async (scene, terminal, request) => {
      const free = { kind: 'free-area', source: id, protect: 'stations', ...request };
      return [
        await recordAt(engine, { ...scene, areas: [{ id, ...terminal, geometry }] }, free, HILLS),
        await recordAt(engine, { ...scene, areas: [{ id, geometry }] }, { ...free, terminal }, HILLS),
      ].map(({ inrDb }) => inrDb);
    };
    const assessed = async (scene, terminal, request) => {
      const stations = [...scene.stations, { ...gdt, ...terminal }];
      return (await victimsOf(engine, { ...scene, stations }, request))[request.victims[0]].inrDb;
    };

    test('it sends on the flight’s channel', async () => {
      const scene = { stations: [ear], tracks: [{ ...narrow('flight', 23.28), role: 'receive' }] };
      const request = { victims: ['ear'], interferers: [id] };
      const stated = await assessed({ stations: [ear] }, { txFrequencyGHz: 23.28, bandwidthMHz: 20 }, request);
      const area = await victimsOf(engine, { ...scene, areas: [{ id, ...equipment, geometry }] }, request);
      // With the flight this far off, the hop is the worst victim.
      const far = { ...scene, tracks: [{ ...scene.tracks[0], points: [[lon + 20, lat, 3000]] }] };
      expect([area.ear.inrDb, ...(await explained(far, equipment))]).toEqual(Array(3).fill(within(stated, 0.1)));
    });

    test('a flight hears its other channels, but not the signal that it wants', async () => {
      const scene = { stations: [], tracks: [narrow('flight', 23.28)] };
      const station = await assessed(scene, {}, { victims: ['flight'] });
      expect(await explained(scene, equipment)).toEqual(Array(2).fill(within(station, 0.1)));
    });

    test('it listens on the flight’s channel', async () => {
      const beacon = { ...ear, id: 'beacon', role: 'transmit', frequencyGHz: 26.9, powerDbm: 0 };
      const far = { ...flight, txFrequencyGHz: 26.9, bandwidthMHz: 20, points: [[lon + 20, lat, 3000]] };
      const stated = await assessed(
        { stations: [beacon] },
        { rxFrequencyGHz: 26.9, bandwidthMHz: 20 },
        { victims: [id] },
      );
      const records = await explained({ stations: [beacon], tracks: [far] }, equipment, { direction: 'receive' });
      expect(records).toEqual(Array(2).fill(within(stated, 0.1)));
    });
  });

  test('a relay as a loiter that its GDT serves, or as an airborne station with that GDT as its partner', async () => {
    const { lat, lon } = at(300, 6);
    const far = { ...flight, servedBy: ['relay'] };
    const relay = { id: 'relay', type: flight.type };
    const scenes = [
      { stations: [gdt, ear], tracks: [{ ...relay, servedBy: ['gdt'], points: [[lon, lat, 7000]] }, far] },
      { stations: [gdt, ear, { ...relay, lat, lon, altitudeM: 7000, partner: 'gdt' }], tracks: [far] },
      { stations: [{ ...gdt, partner: 'relay' }, ear, { ...relay, lat, lon, altitudeM: 7000 }], tracks: [far] },
    ];
    const [loiter, ...stations] = await Promise.all(scenes.map((scene) => victimsOf(engine, scene)));
    for (const victims of stations)
      for (const id of ['gdt', 'relay', 'flight', 'ear'])
        expect([id, victims[id].inrDb]).toEqual([id, within(loiter[id].inrDb, 0.1)]);
  });

  test('a partner, or the equal pointing', async () => {
    const hop = { type: 'fixed-link', frequencyGHz: 23.28, altitudeM: 1000 };
    const [here, there] = [
      { id: 'here', ...hop, ...HILLS },
      { id: 'there', ...hop, role: 'receive', ...at(22, 6) },
    ];
    // At equal altitudes, the ray dips by half the angle between the two on an Earth of 157/112 times its size.
    const pointing = {
      azimuthDeg: course(here, there).azimuthDeg,
      elevationDeg: (-3 / ((6371 * 157) / 112)) * (180 / Math.PI),
    };
    const [partnered, pointed] = [{}, { pointing }].map((aim) =>
      figuresOf({ stations: [{ ...here, partner: 'there', ...aim }, there, ear] }, 'here'),
    );
    expect((await partnered).flat()).toEqual(
      (await pointed).flat().map((value) => (typeof value === 'number' ? expect.closeTo(value, 2) : value)),
    );
  });

  test.each([
    ['flights', (entry, [lon, lat, altitudeM]) => ['tracks', { ...entry, points: [[lon, lat, altitudeM]] }]],
    ['stations', (entry, [lon, lat, altitudeM]) => ['stations', { ...entry, lat, lon, altitudeM }]],
  ])('a relay, or its two terminals as %s', async (_, placed) => {
    const loiter = [at(300, 6).lon, at(300, 6).lat, 7000];
    // A partner that stands still fixes the GDT's pointing, so it is fixed in both scenes.
    const aimed = { ...gdt, pointing: { azimuthDeg: 300, elevationDeg: 45 } };
    const relayed = {
      stations: [aimed, ear],
      tracks: [
        { id: 'relay', type: flight.type, servedBy: ['gdt'], points: [loiter] },
        { ...flight, servedBy: ['relay'] },
      ],
    };
    const apart = { stations: [aimed, ear], tracks: [{ ...flight, servedBy: ['second'] }] };
    for (const entry of [
      { id: 'first', type: flight.type, partner: 'gdt' },
      { id: 'second', type: gdt.type, gainDbi: 33 },
    ]) {
      const [list, placedEntry] = placed(entry, loiter);
      apart[list].push(placedEntry);
    }
    const [one, two] = await Promise.all(
      [relayed, apart].map((scene) => victimsOf(engine, scene, { victims: ['ear'] })),
    );
    expect(contribution(one.ear, 'relay')).toBeCloseTo(
      sumOfDb(['first', 'second'].map((id) => contribution(two.ear, id))),
      2,
    );
    expect(one.ear.inrDb).toBeCloseTo(two.ear.inrDb, 2);
  });
});
