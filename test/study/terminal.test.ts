import { expect, test } from 'vitest';
import { InputError } from '../../common/errors.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { patternGain } from '../../radio/antennas/pattern.ts';
import { belowTotalDb } from '../../radio/catalogue/bands.ts';
import { criterionNoiseDbm, equivalentWidthMHz, fdrDb, NO_COUPLING_DB } from '../../radio/masks.ts';
import { describeType, fieldValues, listPatterns, listTypes, patternCurves } from '../../study/catalogue.ts';
import { equipped } from '../../study/schema/equipment.ts';
import { partnerType, resolveAgainst, resolveTerminal } from '../../study/terminal.ts';

const terminal = (type, changes = {}, study = {}) => resolveTerminal(study, { type, ...changes }, ['stations', 3]);
const said = (...entry) =>
  terminal(...entry)
    .notes.map((note) => ENGLISH.text(note))
    .join('\n');
const noted = (code, ...entry) => terminal(...entry).notes.find((note) => note.code === code);

test.each([
  ['m2114-s1-air', 26.45, 23.1, 40, -81.83, -80.1, 875.51, 0.01, 33, 33],
  ['m2114-s1-ground', 23.1, 26.45, 48, -80.17, -79.7, 616.49, 0.08, 46, 36],
  ['m2114-s2-air', 26.375, 23.025, 40, -86.93, -85.4, 782.54, 0.04, 33, 33],
  ['m2114-s2-ground', 23.025, 26.375, 47, -80.16, -79.1, 150.53, 0.02, 46, 33],
])('%s has the figures of Table 1', (type, txGHz, rxGHz, powerDbm, noise, sensitivity, widthMHz, fdr, top, bottom) => {
  const { tx, rx, pattern, linkPattern } = terminal(type);
  expect([tx.frequencyGHz, rx.frequencyGHz, tx.powerDbm, rx.sensitivityDbm]).toEqual([
    txGHz,
    rxGHz,
    powerDbm,
    sensitivity,
  ]);
  expect(rx.noiseDbm).toBeCloseTo(noise, 2);
  expect(rx.criteria).toEqual([{ inrDb: -6, timePercent: 1 }]);
  expect(equivalentWidthMHz(tx.mask)).toBeCloseTo(widthMHz, 2);
  expect(fdrDb(tx, terminal(partnerType(type)).rx)).toBeCloseTo(fdr, 2);
  expect([pattern.gainDbi, linkPattern.gainDbi]).toEqual([top, bottom]);
});

test('a stated gain serves for interference and for the link, which takes the matched beam', () => {
  const { pattern, linkPattern } = terminal('m2114-s2-ground', { gainDbi: 46 });
  expect([pattern.gainDbi, pattern.beamwidthDeg, linkPattern.gainDbi]).toEqual([46, 7.2, 46]);
  expect(linkPattern.beamwidthDeg).toBeCloseTo(0.841, 3);
  expect(terminal('m2114-s2-ground', { pattern: 'matched' }).pattern.beamwidthDeg).toBeCloseTo(0.841, 3);
  expect(noted('terminal.gain-over-aperture', 'm2114-s2-ground', { pattern: 'matched' })).toBeUndefined();
  expect(patternGain(terminal('m2114-s2-ground', { pattern: 'f699' }).pattern)(180)).toBeCloseTo(-9.15, 2);
});

test('a fixed link given only a beamwidth has the gain that F.699 gives it', () => {
  expect(terminal('fixed-link', { beamwidthDeg: 1 }).pattern).toMatchObject({ gainDbi: 44.5, dOverLambda: 70 });
});

test('a narrow-band link scales its masks, noise and sensitivity', () => {
  const { tx, rx } = terminal('m2114-s1-ground', { bandwidthMHz: 9.57 });
  expect([tx.bandwidthMHz, rx.bandwidthMHz]).toEqual([9.57, 9.57]);
  expect(equivalentWidthMHz(tx.mask)).toBeCloseTo((616.49 * 9.57) / 580, 3);
  expect(rx.noiseDbm).toBeCloseTo(-100.17, 2);
  expect(rx.sensitivityDbm).toBeCloseTo(-99.7, 6);
});

test('one frequency on a terminal with two bands sets the band that it lies in', () => {
  const tuned = (type, frequencyGHz) => ['tx', 'rx'].map((end) => terminal(type, { frequencyGHz })[end].frequencyGHz);
  expect(tuned('m2114-s1-ground', 23)).toEqual([23, 26.45]);
  expect(tuned('m2114-s1-ground', 26)).toEqual([23.1, 26]);
  expect(tuned('fixed-link', 26)).toEqual([26, 26]);
  expect(tuned('fixed-link', 38)).toEqual([38, 38]);
  expect(said('m2114-s1-ground', { frequencyGHz: 22.7 })).toMatch(/transmit on 22.7 GHz, outside .* 22.9–23.3 GHz/);
});

test('the other station is on the source’s channels unless the study tunes it', () => {
  const source = terminal('m2114-s2-ground');
  const { tx, rx } = resolveAgainst({}, { type: 'fixed-link' }, source);
  expect([tx.frequencyGHz, rx.frequencyGHz]).toEqual([26.375, 23.025]);
  expect(resolveAgainst({}, { type: 'fixed-link', frequencyGHz: 22.4 }, source).rx.frequencyGHz).toBe(22.4);
  expect(resolveAgainst({}, { type: 'radio-telescope' }, source).rx.frequencyGHz).toBe(22.355);
});

test('power over RR 21.5 is computed as asked and flagged, less the feeder loss', () => {
  expect(terminal('m2114-s1-air', { powerDbm: 48 }).tx.powerDbm).toBe(48);
  expect(said('m2114-s1-air', { powerDbm: 48 })).toMatch(/8 dB over the 10 W of RR 21.5, which applies/);
  expect(said('m2114-s1-air', { powerDbm: 42, feederLossDb: 2 })).not.toMatch(/RR 21/);
  expect(said('m2114-s1-air', { powerDbm: 42, radomeLossDb: 2 })).toMatch(/2 dB over/);
  expect(said('m2114-s1-air')).toBe('');
  expect(said('m2114-s1-ground')).toMatch(/Table 21-2 .*64 dBW is 9 dB over/);
  expect(said('isotropic', { frequencyGHz: 26, powerDbm: 100 })).toBe('');
});

test.each([
  ['m2114-s1-ground', 22.9, [26.1, 10.9, 10.9, 36.1]],
  ['m2114-s1-ground', 23.3, [39.7, 32.2, 10.9, 16.5]],
  ['m2114-s2-ground', 23.4285, [57.2, 64.8, 47.7, 32.5]],
])('%s on %f GHz spills into the protected bands', (type, frequencyGHz, expectedDb) => {
  const bands = [
    [22.21, 22.5],
    [22.81, 22.86],
    [23.07, 23.12],
    [23.6, 24],
  ];
  const { tx } = terminal(type, { frequencyGHz });
  for (const [i, band] of bands.entries()) expect(belowTotalDb(tx, band)).toBeCloseTo(expectedDb[i], 1);
  expect(said(type, { frequencyGHz })).toContain(`23.6–24 GHz (no emission allowed, RR 5.340) at ${expectedDb[3]} dB`);
});

test('a channel in 22.01-22.21 GHz is in a band of RR 5.149', () => {
  expect(said('fixed-link', { frequencyGHz: 22.078 })).toContain('22.01–22.21 GHz (radio astronomy, RR 5.149)');
  expect(said('fixed-link', { frequencyGHz: 21.98 })).not.toMatch(/5\.149/);
});

test('a channel that only touches a protected band gives no warning', () => {
  expect(said('fixed-link', { frequencyGHz: 23.572 })).not.toMatch(/reaches/);
  expect(said('fixed-link', { frequencyGHz: 23.573 })).toMatch(/reaches 23.6–24 GHz/);
});

test('a protected band in the channel is a caution, and one under the skirt of the mask is not', () => {
  const reached = (code) => noted(code, 'm2114-s1-ground');
  const lowEdges = ({ values }) => values.bands.items.map((item) => item.values.band.value);
  const [inside, beside] = [reached('terminal.in-protected-band'), reached('terminal.near-protected-band')];
  expect([inside.severity, lowEdges(inside)]).toEqual(['caution', [22.81, 23.07]]);
  expect([beside.severity, lowEdges(beside)]).toEqual(['info', [22.01, 22.21, 23.6]]);
});

test('adjacent rectangular channels share nothing, and half an overlap costs 3 dB', () => {
  const { tx } = terminal('fixed-link', { frequencyGHz: 22.428 });
  expect(fdrDb(tx, terminal('fixed-link', { frequencyGHz: 22.484 }).rx)).toBe(NO_COUPLING_DB);
  expect(fdrDb(tx, terminal('fixed-link', { frequencyGHz: 22.456 }).rx)).toBeCloseTo(3.0103, 4);
});

test('a level in a reference bandwidth is met by the density at the worst place in the band', () => {
  const { rx } = terminal('space-research', { frequencyGHz: 26 });
  const [criterion] = rx.criteria;
  // 100 MHz at the edge of the 400 MHz channel puts a hundredth of its power into 1 MHz.
  const { tx } = terminal('isotropic', { frequencyGHz: 26.24, bandwidthMHz: 100 });
  const inrDb = -156 + 30 + 20 - fdrDb(tx, rx, criterion) - criterionNoiseDbm(rx, criterion);
  expect(inrDb).toBeCloseTo(criterion.inrDb, 9);
});

test('a telescope has 0 dBi until it is pointed', () => {
  expect(terminal('radio-telescope').pattern).toMatchObject({ form: 'isotropic', gainDbi: 0 });
  const { pattern } = terminal('radio-telescope', { pointing: { azimuthDeg: 0, elevationDeg: 30 } });
  expect(pattern.gainDbi).toBeCloseTo(20 * Math.log10((Math.PI * 32 * 22.355) / 0.299792458), 6);
});

test('defaults from memory are to be confirmed until the user states them', () => {
  expect(noted('terminal.unconfirmed', 'fixed-link').defaults).toEqual(
    ['bandwidthMHz', 'noiseFigureDb', 'powerDbm', 'criteria'].map((field) => `fixed-link.${field}`),
  );
  expect(said('fixed-link')).toMatch(/56 MHz.*6 dB.*20 dBm.*-10 dB for 20 %/);
  const stated = { bandwidthMHz: 28, noiseFigureDb: 7, powerDbm: 18, criteria: [{ inrDb: -10, timePercent: 20 }] };
  expect(noted('terminal.unconfirmed', 'fixed-link', stated)).toBeUndefined();
});

test('a study’s own types build on each other, and may change a built-in one', () => {
  const types = [
    { id: 'hop', name: 'Our hop', base: 'fixed-link', txFrequencyGHz: 22.4, gainDbi: 40 },
    { id: 'tall-hop', base: 'hop', heightM: 80 },
    { id: 'fixed-link', noiseFigureDb: 8 },
    { id: 'beacon', powerDbm: 10, role: 'transmit' },
  ];
  const hop = terminal('tall-hop', { frequencyGHz: 23.4 }, { types });
  expect([hop.heightM, hop.pattern.gainDbi, hop.rx.noiseFigureDb, hop.tx.frequencyGHz]).toEqual([80, 40, 8, 23.4]);
  expect(terminal('beacon', {}, { types })).toMatchObject({ rx: undefined, pattern: { form: 'isotropic' } });
  expect(describeType({ types }, 'hop')).toMatchObject({ own: true, service: 'fixed' });
  expect(ENGLISH.text(describeType({ types }, 'hop').name)).toBe('Our hop');
});

test('a measured pattern is interpolated in dB, held past its end, and says so', () => {
  const patterns = [
    {
      id: 'range',
      gainDbi: 38,
      points: [
        [0, 0],
        [4, -12],
        [60, -40],
      ],
    },
  ];
  const { pattern, notes } = terminal('m2114-s1-ground', { pattern: 'range' }, { patterns });
  expect([0, 2, 32, 170].map(patternGain(pattern))).toEqual([38, 32, 12, -2]);
  expect(pattern.beamwidthDeg).toBe(2);
  expect(notes.slice(0, 2)).toMatchObject([
    { code: 'pattern.ends-early', values: { angle: { value: 60 } } },
    { code: 'pattern.too-few-samples' },
  ]);
  const curves = patternCurves({ patterns }, { type: 'm2114-s1-ground', pattern: 'range' });
  expect([curves.gainDbi.at(-1), curves.maskDbi.at(-1)]).toEqual([-2, 8]);
});

test('an antenna at 0 m is raised a little, with a note', () => {
  expect(terminal('fixed-link', { heightM: 0 }).heightM).toBe(0.1);
  expect(said('fixed-link', { heightM: 0 })).toMatch(/at 0 m is taken to stand at 0.1 m/);
});

test.each([
  ['type', { type: 'constructor' }, /"constructor" is not a known type\. The types are: m2114-s1-ground, .*isotropic/],
  ['type', { type: 'a' }, /based on itself/],
  ['type', { type: 'c' }, /"gone", the base of "c", is not a known type/],
  ['pattern', { pattern: 'toString' }, /not a known pattern\. The patterns are: m1851, /],
  ['pattern', { pattern: 'falling' }, /angles of "falling" must rise/],
  ['gainDbi', { gainDbi: 20, beamwidthDeg: 0.5 }, /not above the first side lobe/],
  ['gainDbi', { gainDbi: 35, pattern: 's580' }, /50 wavelengths or more/],
  ['criteria', { criteria: [{ timePercent: 1 }] }, /"inrDb".*"levelDbw"/],
  ['minElevationDeg', { minElevationDeg: 20, maxElevationDeg: 10 }, /above the greatest elevation/],
  ['role', { type: 'radio-telescope', role: 'transmit' }, /cannot transmit/],
])('a bad %s is refused with its place: %j', (field, changes, message) => {
  const study = {
    types: [
      { id: 'a', base: 'b' },
      { id: 'b', base: 'a' },
      { id: 'c', base: 'gone' },
    ],
    patterns: [
      {
        id: 'falling',
        points: [
          [5, 0],
          [1, -3],
        ],
      },
    ],
  };
  const resolve = () => terminal('fixed-link', { id: 'hop', ...changes }, study);
  expect(resolve).toThrow(InputError);
  expect(resolve).toThrow(`stations[3].${field} ("hop"): `);
  expect(resolve).toThrow(message);
});

test('every type has valid defaults, and with every pattern gives finite gains or a clear refusal', () => {
  for (const { id: type } of listTypes()) {
    equipped.parse({ type, ...fieldValues({}, { type }) });
    for (const { id: pattern } of listPatterns()) {
      try {
        const gainDbi = patternGain(terminal(type, { pattern }).pattern);
        expect([0, 0.01, 1, 48, 90, 180].map(gainDbi).every(Number.isFinite), `${type} ${pattern}`).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/wavelengths or more|more than 2 wavelengths/);
      }
    }
  }
});
