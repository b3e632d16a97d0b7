import { describe, expect, test } from 'vitest';
import { Flight, flightRegion, sampleFlight } from '../../analysis/scene/flight.ts';
import { InputError } from '../../common/errors.ts';
import { course } from '../../common/geo.ts';

const EQUATOR_KM_PER_DEG = (6378.137 * Math.PI) / 180;
const ground = (heightM) => ({ heightM, stepM: () => 90 });
const plain = ground(() => 100);
const ridge = ground((_lat, lon) => 100 + Math.max(0, 1900 * (1 - Math.abs(lon - 0.513) / 0.01)));
const trackOf = (points, rest = {}) => ({ id: 'f', type: 'm2114-s1-air', points, ...rest });
const level = (lons, altitudeM = 1000) => lons.map((lon) => [lon, 0, altitudeM]);
const minutes = (...values) => values.map((minute) => `2024-05-17T09:${String(minute).padStart(2, '0')}:00Z`);

describe('the route', () => {
  test('a leg is a geodesic, sampled no wider than asked', () => {
    const points = [-30, 30].map((lon) => [lon, 60, 9000]);
    const { samples } = sampleFlight(trackOf(points), plain, 20);
    // On a sphere the vertex lies at atan(tan 60° / cos 30°) = 63.435°.
    expect(Math.max(...samples.map((sample) => sample.lat))).toBeCloseTo(63.435, 1);
    for (let i = 1; i < samples.length; i++) expect(course(samples[i - 1], samples[i]).distanceKm).toBeLessThan(20.001);
  });

  test('a leg from 179.5 to −179.5 takes the short way', () => {
    const track = trackOf(level([179.5, -179.5]));
    const { samples } = sampleFlight(track, plain, 5);
    expect(samples.at(-1).alongKm).toBeCloseTo(EQUATOR_KM_PER_DEG, 6);
    for (const { lon } of [...samples, ...flightRegion(track, 10).points])
      expect(Math.abs(lon)).toBeGreaterThan(179.49);
  });

  test('points added along a leg change no sample', () => {
    const two = sampleFlight(trackOf(level([0, 1])), plain, 7).samples;
    const many = sampleFlight(trackOf(level(Array.from({ length: 101 }, (_, i) => i / 100))), plain, 7).samples;
    expect(many).toHaveLength(two.length);
    for (const [i, sample] of many.entries()) expect(sample.lon).toBeCloseTo(two[i].lon, 7);
  });

  test('a turn and the top of a climb are samples, however wide the spacing', () => {
    const points = [...level([0]), [0.2, 0, 5000], ...level([0.4]), [0.4, 0.3, 1000]];
    const { samples } = sampleFlight(trackOf(points), plain, 50);
    expect(samples).toContainEqual(expect.objectContaining({ lon: 0.2, altitudeM: 5000 }));
    expect(samples).toContainEqual(expect.objectContaining({ lon: 0.4, lat: 0 }));
  });

  test('one point, however often repeated, is one sample', () => {
    for (const lons of [[3], [3, 3, 3]]) {
      expect(sampleFlight(trackOf(level(lons)), plain, 1)).toMatchObject({
        samples: [{ lat: 0, lon: 3, altitudeM: 1000, groundM: 100, timeS: 0, alongKm: 0 }],
        notes: [],
      });
    }
  });

  test('a million fixes are thinned to the spacing', () => {
    const points = Array.from({ length: 1e6 }, (_, i) => [i / 999_999, 0, 1000]);
    expect(sampleFlight(trackOf(points), plain, 1).samples).toHaveLength(Math.ceil(EQUATOR_KM_PER_DEG) + 1);
  });
});

describe('the clock', () => {
  test('without times the flight holds its speed from its start time', () => {
    const track = trackOf(level([0, 1]), { speedKmh: 200, startTime: '2024-05-17T11:30+02' });
    const { samples, startMs } = sampleFlight(track, plain, 10);
    expect(samples.at(-1).timeS).toBeCloseTo(EQUATOR_KM_PER_DEG * 18, 3);
    expect(startMs).toBe(Date.UTC(2024, 4, 17, 9, 30));
  });

  test('a hover keeps its time', () => {
    const flight = new Flight(trackOf(level([0, 0.1, 0.1, 0.2]), { times: minutes(0, 5, 45, 50) }), plain);
    expect(flight.sample(100).samples.map((sample) => sample.timeS)).toEqual([0, 300, 2700, 3000]);
    expect(flight.atTime(1500).lon).toBeCloseTo(0.1, 9);
    expect(flight.atTime(2850).lon).toBeCloseTo(0.15, 6);
  });

  test('times that go backwards give way to the speed, with a warning that names the point', () => {
    const track = trackOf(level([0, 0.5, 1]), { times: minutes(0, 30, 10), speedKmh: 360 });
    const { samples, notes } = sampleFlight(track, plain, 10);
    expect(notes).toMatchObject([{ code: 'track.times-backwards', values: { point: 3 } }]);
    expect(samples.at(-1).timeS).toBeCloseTo(EQUATOR_KM_PER_DEG * 10, 3);
  });

  test('a clock that slips back a minute is held, and the other times are kept', () => {
    const track = trackOf(level([0, 0.5, 0.51, 1]), { times: minutes(0, 30, 29, 59) });
    const { samples, notes } = sampleFlight(track, plain, 10);
    expect(notes).toMatchObject([{ code: 'track.times-slip', values: { point: 3 } }]);
    expect(samples.at(-1).timeS).toBe(3540);
  });

  test.each([
    [minutes(0), /2 points but 1 time/],
    [[...minutes(0), '17/05/2024'], /time 2: "17\/05\/2024" is not an ISO 8601 time/],
  ])('the times %j are refused', (times, message) => {
    expect(() => sampleFlight(trackOf(level([0, 1]), { times }), plain, 10)).toThrow(message);
  });
});

describe('the altitudes', () => {
  test('flight levels give the same samples as metres', () => {
    const points = level([0, 1], 3048);
    const asLevels = sampleFlight(trackOf(points, { above: 'flight-level' }), plain, 10);
    expect(asLevels.samples).toEqual(sampleFlight(trackOf(points), plain, 10).samples);
  });

  test('a track above ground follows the terrain, over a ridge between two samples too', () => {
    const { samples, notes } = sampleFlight(trackOf(level([0, 1], 150), { above: 'ground' }), ridge, 20);
    for (const { altitudeM, groundM } of samples) expect(altitudeM - groundM).toBeCloseTo(150, 9);
    expect(Math.max(...samples.map((sample) => sample.altitudeM))).toBeGreaterThan(2050);
    expect(notes).toEqual([]);
  });

  test('a landing at −300 ft is lifted to the ground, with a note', () => {
    const { samples, notes } = sampleFlight(trackOf([...level([0]), [0.3, 0, -91.44]]), plain, 1);
    expect(samples.at(-1).altitudeM).toBe(102);
    expect(notes).toMatchObject([{ code: 'track.below-ground', values: { depth: { value: 192 } } }]);
  });

  test('a leg through a mountain is reported, even when the mountain lies between two samples', () => {
    const { samples, notes } = sampleFlight(trackOf(level([0, 1])), ridge, 20);
    expect(notes).toMatchObject([{ code: 'track.through-terrain', severity: 'unfit' }]);
    expect([notes[0].values.from, notes[0].values.to].map(({ value }) => Math.floor(value))).toEqual([56, 57]);
    expect(Math.max(...samples.map((sample) => sample.altitudeM))).toBeGreaterThan(1900);
  });

  test('an altitude above 20 km is refused, and feet are suggested', () => {
    const sample = () => sampleFlight(trackOf(level([0, 1], 35_000)), plain, 10);
    expect(sample).toThrow(InputError);
    expect(sample).toThrow(/point 1: .* feet/);
  });
});
