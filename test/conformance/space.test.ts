import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { groupBy } from '../../common/lists.ts';
import { wrap180 } from '../../common/numbers.ts';
import { FORMS } from '../../radio/antennas/pattern.ts';
import {
  angleDeg,
  clearanceKm,
  dot,
  earthFixed,
  footprintKm,
  lengthOf,
  look,
  minus,
  plus,
  scaled,
  siderealRad,
  vantageAt,
  vantageOf,
  wayOf,
} from '../../radio/space/frames.ts';
import { secularRates, velocityOverEarthKmS } from '../../radio/space/orbit.ts';
import { passesOf } from '../../radio/space/passes.ts';
import { attitudeOf, beamAt, scanBeam, scanLengthDeg } from '../../radio/space/scan.ts';
import { Ephemeris } from '../../study/space/ephemeris.ts';
import { spacecraftOf } from '../../study/space/satellite.ts';
import { seeded, studyOf } from '../support/analysis.ts';
import { EPOCH_MS, tleOf } from '../support/element-sets.ts';
import { describeWith, sharedPath } from '../support/needs.ts';
import { jsonLines, runCli, tempFolder } from '../support/server.ts';

const DAY_MS = 86_400_000;
const RAD = Math.PI / 180;

const rowsOf = (name) =>
  Papa.parse(readFileSync(sharedPath('reference/space', `${name}.csv`), 'utf8'), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;
const orbitOf = (orbit) => spacecraftOf({}, { id: 's', orbit }).orbit;
const stationOf = (row) => vantageAt({ lat: row.lat_deg, lon: row.lon_deg }, row.height_km);
const apartKm = (a, b) => lengthOf(minus(a, b));
const inertial = (vector, timeMs) => earthFixed(vector, -siderealRad(timeMs));

/** Holds the greatest of each error to its tolerance, and tells it to the reporter. */
async function expectWithin({ annotate }, rows, count, tolerances, errorsOf) {
  expect(rows).toHaveLength(count);
  const errors = rows.map(errorsOf);
  for (const [name, tolerance] of Object.entries(tolerances)) {
    const greatest = Math.max(...errors.map((one) => Math.abs(one[name])));
    await annotate(`${name}: ${greatest.toPrecision(2)}`);
    expect(greatest, name).toBeLessThanOrEqual(tolerance);
  }
}

/** The greatest share of each bound that the motion takes up, over 10 s at each of some random times. */
function sharesOfBounds(orbit, fromDays, toDays) {
  const random = seeded(1);
  const shares = { speed: 0, turn: 0, count: 0 };
  for (let i = 0; i < 4000; i++) {
    const timeMs = EPOCH_MS + DAY_MS * (fromDays + ((toDays - fromDays) * (i + random())) / 4000);
    try {
      const [a, b] = [timeMs, timeMs + 10_000].map((ms) => orbit.at(ms, i % orbit.members).positionKm);
      shares.speed = Math.max(shares.speed, apartKm(a, b) / 10 / orbit.speedKmS);
      shares.turn = Math.max(shares.turn, (angleDeg(a, b) * RAD) / 10 / orbit.turnRadS);
      shares.count++;
    } catch (error) {
      expect(error.message).toMatch(/has decayed|cannot be followed/);
    }
  }
  return shares;
}

describeWith(['shared'], 'orbits against skyfield', () => {
  const satellites = rowsOf('elements').map((row) => ({ id: row.satellite, orbit: { tle: [row.line1, row.line2] } }));
  const study = studyOf({ satellites });
  const ephemerisOf = (row) => new Ephemeris(study, row.satellite);

  const LOOK = { azimuthDeg: 0.002, elevationDeg: 0.002, offNadirDeg: 0.002, rangeKm: 0.01, rangeRateKmS: 0.001 };
  const lookErrors = (row, got) => ({
    azimuthDeg: wrap180(got.azimuthDeg - row.azimuth_deg),
    elevationDeg: got.elevationDeg - row.elevation_deg,
    offNadirDeg: got.offNadirDeg - row.off_nadir_deg,
    rangeKm: got.rangeKm - row.range_km,
    rangeRateKmS: got.rangeRateKmS - row.range_rate_kms,
  });

  test('positions are met within 0.01 km', (context) =>
    expectWithin(
      context,
      rowsOf('positions'),
      20,
      { temeKm: 0.01, fixedKm: 0.01, belowKm: 0.01, heightKm: 0.01, velocityKmS: 1e-5 },
      (row) => {
        const [ephemeris, timeMs] = [ephemerisOf(row), +row.utc];
        const { positionKm, velocityKmS } = ephemeris.orbit.at(timeMs);
        const got = ephemeris.positionOf(0, timeMs);
        return {
          temeKm: apartKm(inertial(positionKm, timeMs), [row.teme_x_km, row.teme_y_km, row.teme_z_km]),
          velocityKmS: apartKm(inertial(velocityKmS, timeMs), [row.teme_vx_kms, row.teme_vy_kms, row.teme_vz_kms]),
          fixedKm: apartKm(positionKm, [row.ecef_x_km, row.ecef_y_km, row.ecef_z_km]),
          belowKm: apartKm(vantageAt(got, 0).positionKm, stationOf({ ...row, height_km: 0 }).positionKm),
          heightKm: got.altitudeKm - row.height_km,
        };
      },
    ));

  test('look angles are met within 0.002°, 0.01 km and 0.001 km/s', (context) =>
    expectWithin(context, rowsOf('look-angles'), 52, LOOK, (row) =>
      lookErrors(row, ephemerisOf(row).positionOf(0, +row.utc, stationOf(row))),
    ));

  test('the command prints the same look angles', { timeout: 180_000 }, async (context) => {
    const path = join(tempFolder(), 'study.json');
    writeFileSync(path, JSON.stringify(study));
    const fromOf = (row) => `${row.lat_deg},${row.lon_deg},${1000 * row.height_km}`;
    const printed = [];
    for (const rows of groupBy(rowsOf('look-angles'), (row) => row.satellite + fromOf(row)).values()) {
      const times = rows.map(({ utc }) => utc.toISOString());
      const { stdout } = await runCli([
        'orbit',
        path,
        rows[0].satellite,
        ...times,
        '--from',
        fromOf(rows[0]),
        '--json',
      ]);
      printed.push(...jsonLines(stdout).map((got, i) => lookErrors(rows[i], got)));
    }
    await expectWithin(context, printed, 52, LOOK, (errors) => errors);
  });

  test('every pass of a day is found, within 0.1 s and 0.01°', (context) => {
    const groups = groupBy(rowsOf('passes'), (row) => `${row.satellite} ${row.lat_deg}`);
    const errors = [...groups.values()].flatMap((rows) => {
      const [first] = rows;
      const passes = passesOf(ephemerisOf(first).orbit, 0, stationOf(first), first.min_elevation_deg, [
        EPOCH_MS,
        EPOCH_MS + DAY_MS,
      ]);
      expect(passes).toHaveLength(rows.length);
      return passes.map((pass, i) => ({
        riseS: (pass.riseMs - EPOCH_MS) / 1000 - rows[i].rise_s,
        setS: (pass.setMs - EPOCH_MS) / 1000 - rows[i].set_s,
        elevationDeg: pass.maxElevationDeg - rows[i].max_elevation_deg,
      }));
    });
    return expectWithin(context, errors, 17, { riseS: 0.1, setS: 0.1, elevationDeg: 0.01 }, (one) => one);
  });

  test("the steady rates under J2 are SGP4's within 0.7 % and 0.003 %", (context) =>
    expectWithin(context, rowsOf('secular-rates'), 6, { nodePercent: 0.7, phasePercent: 0.003 }, (row) => {
      const { nodeRadS, phaseRadS } = secularRates(row.semi_major_axis_km, row.inclination_deg);
      const percent = (radS, degPerDay) => 100 * ((radS * 86_400) / RAD / degPerDay - 1);
      return {
        nodePercent: percent(nodeRadS, row.node_deg_per_day),
        phasePercent: percent(phaseRadS, row.latitude_argument_deg_per_day),
      };
    }));

  test('the footprints of scans are met within 0.002° and 0.02 km', (context) =>
    expectWithin(
      context,
      rowsOf('scans'),
      14,
      { latDeg: 0.002, lonDeg: 0.002, incidenceDeg: 0.002, offAxisDeg: 0.002, slantKm: 0.02 },
      (row) => {
        const state = ephemerisOf(row).orbit.at(+row.utc);
        const beam = beamAt(attitudeOf(state), row.off_nadir_deg, row.scan_azimuth_deg);
        const footprint = vantageOf(footprintKm(state.positionKm, beam));
        const { elevationDeg, rangeKm } = look(footprint, state.positionKm);
        return {
          latDeg: footprint.lat - row.footprint_lat_deg,
          lonDeg: wrap180(footprint.lon - row.footprint_lon_deg),
          incidenceDeg: 90 - elevationDeg - row.incidence_deg,
          offAxisDeg: angleDeg(beam, minus(stationOf(row).positionKm, state.positionKm)) - row.off_axis_deg,
          slantKm: rangeKm - row.slant_km,
        };
      },
    ));

  test.each(satellites)('the bounds on the motion of $id hold for 7000 days each way', ({ orbit }) => {
    for (const days of [1, 400, 7000]) {
      const { speed, turn, count } = sharesOfBounds(orbitOf(orbit), -days, days);
      expect(count).toBeGreaterThan(500);
      expect(Math.max(speed, turn), `${days} days`).toBeLessThanOrEqual(1);
    }
  });
});

describeWith(['shared'], 'satellite patterns against SHARC', () => {
  const errorOf = (name, size, row) => ({
    gainDb: FORMS[name].cut(FORMS[name].dimensions(size)).gainDbi(row.off_axis_deg) - row.gain_dbi,
  });
  const byBeam = (name, row) => errorOf(name, { gainDbi: row.peak_dbi, beamwidthDeg: row.beamwidth_deg }, row);
  const withLobes = (name, row) => (row.sidelobe_db === -20 ? name : `${name}${row.sidelobe_db}`);

  test('S.672 is met within 0.01 dB', (context) =>
    expectWithin(context, rowsOf('s672'), 39, { gainDb: 0.01 }, (row) => byBeam(withLobes('s672', row), row)));

  test('S.1528 is met within 0.01 dB', (context) =>
    expectWithin(context, rowsOf('s1528'), 52, { gainDb: 0.01 }, (row) =>
      byBeam(row.section === 1.3 ? 's1528-low' : withLobes('s1528', row), row),
    ));

  test('the average form of RS.1813 is met within 0.01 dB', (context) =>
    expectWithin(context, rowsOf('rs1813'), 39, { gainDb: 0.01 }, (row) => {
      const dOverLambda = row.diameter_wavelengths;
      const gainDbi = 10 * Math.log10(row.efficiency * (Math.PI * dOverLambda) ** 2);
      return errorOf('rs1813-average', { dOverLambda, gainDbi }, row);
    }));
});

describe('closed forms', () => {
  const epoch = new Date(EPOCH_MS).toISOString();
  /** The right ascension of the ascending node, and the angle from it. */
  function anglesOf(orbit, timeMs, member = 0) {
    const state = orbit.at(timeMs, member);
    const [x, y] = inertial(attitudeOf(state).right, timeMs);
    const node = Math.atan2(-x, y);
    const at = inertial(state.positionKm, timeMs);
    const fromNodeDeg = angleDeg([Math.cos(node), Math.sin(node), 0], at);
    return { nodeDeg: node / RAD, phaseDeg: at[2] < 0 ? -fromNodeDeg : fromNodeDeg };
  }

  test('at 700 km, a plane inclined by 98.188° keeps up with the Sun', () => {
    const orbit = orbitOf({ altitudeKm: 700, inclinationDeg: 98.188, epoch });
    const days = (1000 * orbit.periodS * 1000) / DAY_MS;
    expect(anglesOf(orbit, EPOCH_MS + days * DAY_MS).nodeDeg / days).toBeCloseTo(0.98565, 4);
  });

  test('a Walker pattern 24/3/1 has its planes 120° apart, its satellites 45° apart, and each plane 15° ahead', () => {
    const orbit = orbitOf({ altitudeKm: 23_222, inclinationDeg: 56, planes: 3, perPlane: 8, phasing: 1, epoch });
    expect(orbit).toMatchObject({ members: 24, pattern: { planes: 3, perPlane: 8, closed: true } });
    for (let member = 0; member < 24; member++) {
      const [plane, slot] = [Math.floor(member / 8), member % 8];
      const { nodeDeg, phaseDeg } = anglesOf(orbit, EPOCH_MS, member);
      expect(wrap180(nodeDeg - 120 * plane)).toBeCloseTo(0, 2);
      expect(wrap180(phaseDeg - 45 * slot - 15 * plane)).toBeCloseTo(0, 2);
    }
  });

  test.each([
    [51.6, 30],
    [98.7, 60],
  ])('an orbit inclined by %d° spends (2/π) asin(sin ϕ / sin i) of its time within ±%d°', (inclinationDeg, latDeg) => {
    const orbit = orbitOf({ altitudeKm: 800, inclinationDeg });
    const steps = Array.from({ length: 20_000 }, (_, i) => orbit.at(EPOCH_MS + (i * orbit.periodS) / 20).positionKm);
    const within = steps.filter((at) => Math.abs(at[2]) / lengthOf(at) < Math.sin(latDeg * RAD));
    const share = (2 / Math.PI) * Math.asin(Math.sin(latDeg * RAD) / Math.sin(inclinationDeg * RAD));
    expect(within.length / steps.length).toBeCloseTo(share, 3);
  });

  test('the sensor F3 meets the ground at 55.19°, 1309 km away', () => {
    const { scan, stated } = spacecraftOf({}, { id: 's', type: 'passive-sensor' });
    // Along the equator the Earth is a circle, and the figures for a sphere of 6371 km scale with its radius.
    const scale = 6378.137 / 6371;
    const state = orbitOf({ altitudeKm: stated.altitudeKm * scale, inclinationDeg: 0 }).at(EPOCH_MS);
    const footprint = vantageOf(footprintKm(state.positionKm, scanBeam(attitudeOf(state), scan, 0.5)));
    const { elevationDeg, rangeKm } = look(footprint, state.positionKm);
    expect(90 - elevationDeg).toBeCloseTo(55.19, 2);
    expect(rangeKm / scale).toBeCloseTo(1309, 0);
  });

  test('with 11 satellites in a plane, the links fore and aft point 16.4° down', () => {
    const { orbit } = spacecraftOf({}, { id: 's', type: 'cross-link' });
    const state = orbit.at(EPOCH_MS, 12);
    const { ahead, down } = attitudeOf(state);
    const [fore, aft] = [13, 11].map((member) => minus(orbit.at(EPOCH_MS, member).positionKm, state.positionKm));
    for (const way of [fore, aft]) expect(90 - angleDeg(way, down)).toBeCloseTo(16.4, 1);
    expect([dot(fore, ahead) > 0, dot(aft, ahead) > 0]).toEqual([true, false]);
  });

  test('from a pole, a polar orbit is in view for ψ / 180° of each turn', () => {
    const orbit = orbitOf({ altitudeKm: 700, inclinationDeg: 90, epoch });
    const passes = passesOf(orbit, 0, vantageAt({ lat: 90, lon: 0 }, 0), 5, [
      EPOCH_MS,
      EPOCH_MS + 3000 * orbit.periodS,
    ]);
    const psiDeg = Math.acos((6356.752 * Math.cos(5 * RAD)) / 7078.137) / RAD - 5;
    expect(passes).toHaveLength(3);
    for (const { riseMs, setMs, maxElevationDeg } of passes) {
      expect((setMs - riseMs) / 1000).toBeCloseTo((orbit.periodS * psiDeg) / 180, 1);
      expect(maxElevationDeg).toBeCloseTo(90, 2);
    }
  });

  test('a geostationary satellite is in view for the whole period, or never', () => {
    const passesFrom = (lon) =>
      passesOf(orbitOf({ longitudeDeg: 9 }), 0, vantageAt({ lat: 0, lon }, 0), 0, [0, DAY_MS]);
    expect(passesFrom(9)).toMatchObject([{ riseMs: 0, setMs: DAY_MS, maxElevationDeg: expect.closeTo(90) }]);
    expect(passesFrom(100)).toEqual([]);
  });

  test('a scan runs from left to right, through the angle that its length gives', () => {
    const attitude = attitudeOf(orbitOf({ altitudeKm: 800, inclinationDeg: 98 }).at(EPOCH_MS));
    for (const scan of [
      { kind: 'cross-track', offNadirDeg: 50 },
      { kind: 'conical', offNadirDeg: 47, halfArcDeg: 61 },
    ]) {
      const beams = Array.from({ length: 1001 }, (_, i) => scanBeam(attitude, scan, i / 1000));
      expect([dot(beams[0], attitude.right) < 0, dot(beams[1000], attitude.right) > 0]).toEqual([true, true]);
      expect(beams.slice(1).reduce((sum, beam, i) => sum + angleDeg(beam, beams[i]), 0)).toBeCloseTo(
        scanLengthDeg(scan),
        3,
      );
    }
  });
});

describe('the motion over the Earth', () => {
  const CIRCULAR = [150, 800, 20_000, 35_786, 400_000].flatMap((altitudeKm) =>
    [0, 5, 51.6, 98.7, 180].map((inclinationDeg) => ({ altitudeKm, inclinationDeg, planes: 2, perPlane: 3 })),
  );

  test('of a circular orbit reaches its bounds, and never passes them', () => {
    for (const orbit of CIRCULAR) {
      const { speed, turn } = sharesOfBounds(orbitOf(orbit), 0, 100);
      for (const share of [speed, turn])
        expect(share, JSON.stringify(orbit)).toSatisfy((one) => one > 0.99 && one < 1.001);
    }
  });

  test('of a circular orbit is the change of its position', () => {
    for (const orbit of [...CIRCULAR, { longitudeDeg: -41 }].map(orbitOf)) {
      const [before, now, after] = [-500, 0, 500].map((ms) => orbit.at(EPOCH_MS + ms));
      expect(apartKm(minus(after.positionKm, before.positionKm), velocityOverEarthKmS(now))).toBeLessThan(1e-4);
    }
  });

  test.each([' 10000-2', '-10000-3', ' 50000-1'])(
    'of a set with the drag%s stays within its bounds to the end',
    (drag) => {
      const orbit = orbitOf({ tle: tleOf({ drag, motion: '15.50000000' }) });
      for (const days of [10, 500, 7000]) {
        const { speed, turn } = sharesOfBounds(orbit, -days, days);
        expect(Math.max(speed, turn), `${days} days`).toBeLessThanOrEqual(1);
      }
    },
  );
});

describe('frames', () => {
  test('a position gives back its place within a millionth of a degree and a millimetre', () => {
    for (const altitudeKm of [-1, 0, 20, 700, 6000, 13_000, 35_786, 1.5e6]) {
      for (const lat of [-90, -89.999, -60, -33.9, 0, 0.001, 30, 45, 52, 75, 90]) {
        const given = vantageAt({ lat, lon: 2.1 * lat - 170 * Math.sign(lat) }, altitudeKm);
        const found = vantageOf(given.positionKm);
        expect(Math.abs(found.lat - lat)).toBeLessThan(1e-6);
        expect(wrap180(found.lon - given.lon)).toBeCloseTo(0, 9);
        expect(found.altitudeKm).toBeCloseTo(altitudeKm, 6);
        for (const axis of ['east', 'north', 'up']) expect(angleDeg(found[axis], given[axis])).toBeLessThan(1e-6);
      }
    }
    expect(vantageOf([0, 0, -7356.752314])).toMatchObject({ lat: -90, altitudeKm: expect.closeTo(1000, 5) });
  });

  test('a direction gives back its azimuth and elevation', () => {
    const from = vantageAt({ lat: -33.9, lon: 18.4 }, 2);
    const seen = look(from, plus(from.positionKm, wayOf(from, { azimuthDeg: 290, elevationDeg: -3 }), 500));
    expect(seen).toEqual({
      azimuthDeg: expect.closeTo(290, 9),
      elevationDeg: expect.closeTo(-3, 9),
      rangeKm: expect.closeTo(500, 9),
    });
  });

  test('a ray past the limb has no footprint, and a chord clears the Earth by its sagitta', () => {
    expect(footprintKm([42_164, 0, 0], [-Math.cos(8.8 * RAD), Math.sin(8.8 * RAD), 0])).toBeUndefined();
    expect(footprintKm([42_164, 0, 0], [1, 0, 0])).toBeUndefined();
    const [a, b] = [-20, 20].map((deg) => scaled([Math.cos(deg * RAD), Math.sin(deg * RAD), 0], 7000));
    expect(clearanceKm(a, b)).toBeCloseTo(7000 * Math.cos(20 * RAD) - 6378.137, 6);
  });
});
