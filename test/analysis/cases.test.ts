// Studies on which two analyses could disagree, or a verdict could be too kind. The stations are invented.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { course, destination } from '../../common/geo.ts';
import { exportFiles } from '../../server/exports.ts';
import { readStudy } from '../../study/read.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { polygonOf } from '../support/accuracy.ts';
import { containedIn, engineOn, layer, noteOf } from '../support/analysis.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { boxAt, recordAt, victimsOf, withAnalysis } from '../support/scenes.ts';
import { writeTiles } from '../support/terrain.ts';

const caseOf = (name) => readStudy(readFileSync(join(import.meta.dirname, `../fixtures/cases/${name}.json`)), name);
const figureOf = ({ summary }, label) => summary.find((fact) => fact.label === label).value;

describeWith(['shared'], 'on real terrain', () => {
  const engine = engineOn([sharedPath('terrain/srtm3')]);

  test('a relay’s second terminal radiates as a loiter with its figures does, and its zone covers both terminals', async () => {
    const study = caseOf('relay');
    const { hop } = await victimsOf(engine, study, { victims: ['hop'] });
    const second = {
      id: 'second',
      type: 'm2114-s1-ground',
      gainDbi: 33,
      pointing: { azimuthDeg: 31.7, elevationDeg: -4.5 },
    };
    const alone = await victimsOf(
      engine,
      { ...study, tracks: [{ ...second, points: study.tracks[0].points }] },
      { victims: ['hop'] },
    );
    expect(hop.verdict).toBe('fails');
    expect(hop.inrDb).toBeCloseTo(alone.hop.inrDb, 0);
    const zone = await engine.run(study, 'zone');
    expect(containedIn(layer(zone, 'zone'))(study.stations[1])).toBe(true);
    expect(zone.parameters.source.terminals.map(({ tx }) => tx.frequencyGHz)).toEqual([26.45, 23.1]);
  });

  test.each(['channel-on-flight', 'channel-on-both'])(
    '%s has the GDT on the flight’s channel, in the report too',
    async (name) => {
      const study = caseOf(name);
      expect((await victimsOf(engine, study, { victims: ['hop'] })).hop.inrDb).toBeCloseTo(60.6, 1);
      const result = await engine.run(study, 'pfd');
      expect(result.tables[0].rows[0].pfdDbwM2).toBeCloseTo(-63.8, 1);
      const [report] = await exportFiles('html', study, result, (id) => engine.run(study, id));
      expect(Buffer.from(report.bytes).toString()).toMatch(/Transmits on.{0,20}23\.28.GHz, 20.MHz wide/);
    },
  );

  test('two flights on one channel of one GDT disturb each other, as the link analysis says', async () => {
    const study = caseOf('two-aircraft');
    const link = await engine.run(study, 'link');
    const { a, b, base } = await victimsOf(engine, study);
    expect(layer(link, 'conflict')[0].properties.inrDb).toBeCloseTo(48.7, 1);
    expect([a, b, base].map(({ verdict }) => verdict)).toEqual(['fails', 'fails', 'fails']);
    expect([a.contributions[0].id, base.interferers]).toEqual(['base', 1]);
    expect(figureOf(link, 'Least margin between links')).toBeCloseTo(Math.min(a.marginDb, b.marginDb), 0);
  });

  test('a flight over the neighbour exceeds the trigger towards it', async () => {
    const [row] = (await engine.run(caseOf('inside-neighbour'), 'pfd')).tables[0].rows;
    expect(row).toMatchObject({ verdict: 'exceeded', where: 'beyond the line' });
    expect(row.onLineDbwM2).toBeLessThan(-105);
  });

  test.each(['map', 'zone'])('a link end with a partner is aimed at it in the %s', async (id) => {
    const [partnered, aimed] = await Promise.all(
      ['partner', 'partner-aimed'].map(
        async (name) => layer(await engine.run(caseOf(name), id), 'zone')[0].properties.areaKm2,
      ),
    );
    expect(Math.abs(partnered / aimed - 1)).toBeLessThan(0.01);
    expect(Math.abs(partnered / 675 - 1)).toBeLessThan(0.05);
  });

  test('no ground is free in plain sight of an airborne receiver on the GDT’s channel', async () => {
    const result = await engine.run(caseOf('free-under-aircraft'), 'free');
    expect(layer(result, 'free')).toEqual([]);
    expect(result.warnings.join()).toMatch(/over the criterion at balloon/);
  });

  test('a mast above its clutter has no clutter loss, and the result says so', async () => {
    const study = caseOf('tall-mast');
    const clutterDb = async (changes) => {
      const stations = [{ ...study.stations[0], ...changes }, study.stations[1]];
      const [{ record, warnings }] = await engine.explain({ ...study, stations }, 'sum', [stations[1]]);
      return [record.strongest.clutterLossDb, /above its clutter of 15 m/.test(warnings.join())];
    };
    expect(await clutterDb({})).toEqual([0, true]);
    expect(await clutterDb({ altitudeM: 500 })).toEqual([0, true]);
    expect(await clutterDb({ heightM: 10 })).toEqual([expect.closeTo(33, 0), false]);
  });

  test('an unknown station keeps to its own band, unless the study tunes it', async () => {
    const study = caseOf('imt-out-of-band');
    const place = destination(study.stations[0], 0, 5);
    const fdrDb = async (changes) =>
      (
        await recordAt(
          engine,
          study,
          { ...study.analyses[0], id: 'it', against: { type: 'imt-base', ...changes } },
          place,
        )
      ).fdrDb;
    expect((await engine.run(study, 'zone')).parameters.against.rx.frequencyGHz).toBe(24.25);
    expect(await fdrDb({})).toBe(await fdrDb({ frequencyGHz: 24.25 }));
    // On tune, 200 MHz of an emission that is equivalent to about 610.
    expect(await fdrDb({ frequencyGHz: 23.1 })).toBeCloseTo(10 * Math.log10(614 / 200), 1);
    expect(await fdrDb({})).toBeGreaterThan(40);
  });
});

describe('an emission at the edge of its band', () => {
  /** Sums Table 1's mask of 143, 196 and 1010 MHz in small steps. */
  function shareBelow(offsetMHz) {
    const levelDb = (w) => (w <= 143 ? 0 : w < 196 ? 3 + (17 * (w - 143)) / 53 : 20 + (40 * (w - 196)) / 814);
    let [below, all] = [0, 0];
    for (let mhz = -504.995; mhz < 505; mhz += 0.01) {
      const power = 10 ** (-levelDb(2 * Math.abs(mhz)) / 10);
      all += power;
      if (mhz < -offsetMHz) below += power;
    }
    return below / all;
  }
  const terminalOn = (txFrequencyGHz) => resolveTerminal({}, { ...caseOf('band-edge').stations[0], txFrequencyGHz });

  test('has its share outside given, with the nearest centre that leaves 0.5 % there', () => {
    const terminal = terminalOn(22.55);
    const { tx } = terminal;
    expect(tx.outOfBandShare).toBeCloseTo(shareBelow(50), 3);
    const { share, band, nearest } = noteOf(terminal, 'terminal.outside-band').values;
    const [percent, nearestGHz] = [share.value, nearest.value];
    expect(band).toMatchObject({ value: 22.5, to: 23.6 });
    expect(percent).toBeCloseTo(100 * shareBelow(50), 0);
    const offsetMHz = 1000 * (nearestGHz - 22.5);
    expect([shareBelow(offsetMHz) <= 0.005, shareBelow(offsetMHz - 1) <= 0.005]).toEqual([true, false]);
    expect(noteOf(terminalOn(nearestGHz), 'terminal.outside-band')).toBeUndefined();
  });

  test('is warned of at the top of the upper band too, and where no centre fits', () => {
    expect(resolveTerminal({}, { type: 'm2114-s2-air', txFrequencyGHz: 27.5 }).tx.outOfBandShare).toBeCloseTo(0.5, 3);
    expect(
      noteOf(resolveTerminal({}, { type: 'm2114-s1-ground', bandwidthMHz: 1500 }), 'terminal.wider-than-band'),
    ).toBeDefined();
  });
});

describe('on a plain', () => {
  const centre = { lat: 49.5, lon: 19.5 };
  const gdt = { id: 'gdt', type: 'm2114-s1-ground', ...centre };
  const flight = { id: 'flight', type: 'm2114-s1-air', servedBy: ['gdt'], points: [[19.6, 49.6, 3000]] };
  const beacon = { id: 'beacon', type: 'isotropic', powerDbm: 20, ...centre };
  let engine: ReturnType<typeof engineOn>;
  beforeAll(() => {
    engine = engineOn([writeTiles([{ south: 49, west: 19 }], () => 200, { side: 401 })]);
  });
  const run = (scene, analysis) => engine.run(withAnalysis(scene, analysis), 'it');

  test.each([{ kind: 'link', source: 'flight' }, { kind: 'assessment' }, { kind: 'zone', source: 'gdt', radiusKm: 5 }])(
    'two ends that state different channels are an error that names both, in a $kind',
    async (analysis) => {
      const scene = { stations: [{ ...gdt, txFrequencyGHz: 23 }], tracks: [{ ...flight, rxFrequencyGHz: 23.2 }] };
      await expect(run(scene, analysis)).rejects.toMatchObject({
        name: 'InputError',
        message: expect.stringMatching(/"gdt" and "flight" .* 23 GHz and 23.2 GHz/),
      });
    },
  );

  test('an aircraft served from an area may point at any of it, and its link is from one stated place', async () => {
    const areas = [{ id: 'field', type: gdt.type, geometry: polygonOf(boxAt(centre, 0.05)) }];
    const scene = { areas, tracks: [{ ...flight, servedBy: ['field'] }] };
    const gainAt = async (place) =>
      (await recordAt(engine, scene, { kind: 'zone', source: 'flight' }, place)).txGainDbi;
    expect([await gainAt({ lat: 49.455, lon: 19.545 }), await gainAt({ lat: 49.545, lon: 19.455 })]).toEqual([33, 33]);
    expect(await gainAt({ lat: 49.7, lon: 19.7 })).toBeCloseTo(3, 0);
    expect(Object.values(await victimsOf(engine, scene)).map(({ verdict }) => verdict)).toEqual([
      'no interferer',
      'no interferer',
    ]);
    const link = await run(scene, { kind: 'link', source: 'flight' });
    expect(link.details.coveredShare).toBe(1);
    expect(noteOf(link, 'link.from-one-place').concerns).toEqual([{ entry: 'field' }]);
  });

  test('a GDT that states a channel which its aircraft cannot take counts on both, and the result says so', async () => {
    const gdt = { id: 'gdt', type: 'm2114-s1-ground', lat: 49.5, lon: 19.5, bandwidthMHz: 20 };
    const tracks = [{ id: 'air', type: 'm2114-s1-air', servedBy: ['gdt'], points: [[19.6, 49.6, 3000]] }];
    const ear = (frequencyGHz) => ({
      id: 'ear',
      type: 'isotropic',
      role: 'receive',
      frequencyGHz,
      lat: 49.52,
      lon: 19.5,
    });
    const levelDb = async (txFrequencyGHz, earGHz, scene) =>
      (
        await victimsOf(
          engine,
          { stations: [{ ...gdt, txFrequencyGHz }, ear(earGHz)], ...scene },
          { victims: ['ear'], interferers: ['gdt'] },
        )
      ).ear.inrDb;
    for (const ghz of [26.5, 23.1]) expect(await levelDb(26.5, ghz, { tracks })).toBe(await levelDb(ghz, ghz));
    const { warnings } = await run(
      { stations: [{ ...gdt, txFrequencyGHz: 26.5 }], tracks },
      { kind: 'link', source: 'air' },
    );
    expect(warnings.join()).toMatch(
      /"air" cannot tune to the 26.5 GHz that "gdt" states, so their uplink is on 23.1 GHz/,
    );
  });

  test('the greatest distance is that of the farthest vertex, between the bearings of the table too', async () => {
    const stations = [
      { id: 'hop', type: 'fixed-link', powerDbm: 0, pointing: { azimuthDeg: 32.5, elevationDeg: 0 }, ...centre },
    ];
    const result = await run(
      { stations },
      { kind: 'zone', source: 'hop', against: { type: 'isotropic' }, timePercent: 50, radiusKm: 30 },
    );
    const farthestKm = (name) =>
      Math.max(
        ...layer(result, name)[0]
          .geometry.coordinates.flat(Infinity)
          .flatMap((lon, i, all) => (i % 2 ? [] : [course(centre, { lon, lat: all[i + 1] }).distanceKm])),
      );
    expect(figureOf(result, 'Greatest distance of the zone')).toBeCloseTo(farthestKm('zone') + 0.05, 1);
    expect(figureOf(result, 'Greatest distance')).toBeCloseTo(farthestKm('outline') + 0.05, 1);
    expect(Math.max(...result.details.distances.map(({ distanceKm }) => distanceKm))).toBeLessThan(
      0.8 * farthestKm('zone'),
    );
  });

  test('coarse ground makes a result unfit only where it could change the answer', async () => {
    // The tile ends 22 km to the north.
    const dish = { id: 'dish', type: 'fixed-link', gainDbi: 40, powerDbm: 22, lat: 49.8, lon: 19.5 };
    const zoneTowards = (azimuthDeg) =>
      run(
        { stations: [{ ...dish, pointing: { azimuthDeg, elevationDeg: 0 } }] },
        { kind: 'zone', source: 'dish', against: { type: 'isotropic' }, timePercent: 50, radiusKm: 30 },
      );
    const [away, towards] = [await zoneTowards(180), await zoneTowards(0)];
    expect([away.terrain.coarse, away.terrain.gaps.length > 0, towards.terrain.coarse]).toEqual([false, true, true]);
    expect([away, towards].map(({ warnings }) => /not fit for coordination/.test(warnings.join()))).toEqual([
      false,
      true,
    ]);
    expect(away.warnings.join()).toMatch(/only where it cannot change the answer/);

    const sumWith = async (powerDbm) =>
      (
        await run(
          { stations: [beacon, { ...beacon, id: 'north', lat: 50.2, powerDbm }] },
          { kind: 'assessment', victims: ['beacon'] },
        )
      ).terrain.coarse;
    expect([await sumWith(0), await sumWith(70)]).toEqual([false, true]);
  });
});
