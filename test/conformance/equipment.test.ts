import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { apertureLimitDbi, matchedBeamwidthDeg } from '../../radio/antennas/form.ts';
import { arrayGainDbi, BASE_STATION_PANEL, elementGainDbi, USER_PANEL } from '../../radio/antennas/m2101.ts';
import { FORMS, gainTowards, offAxisDeg, patternGain } from '../../radio/antennas/pattern.ts';
import { fdrDb } from '../../radio/masks.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { describeWith, sharedPath } from '../support/needs.ts';

const terminal = (entry) => resolveTerminal({}, entry);

function checkValuesIn(folder) {
  function rowsOf(file) {
    const text = readFileSync(join(folder, file), 'utf8');
    const rows = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
    expect(rows.length).toBeGreaterThan(1);
    return rows;
  }
  function near(value, expected, row, tolerance = 0.01) {
    expect(Math.abs(value - expected), JSON.stringify(row)).toBeLessThanOrEqual(tolerance);
  }

  test.each([
    ['m1851', 'm1851.csv', 'line_peak_dbi'],
    ['m1851-average', 'm1851.csv', 'line_average_dbi'],
    ['m1851-theoretical', 'm1851.csv', 'line_theory_dbi'],
    ['m1851-circular', 'm1851.csv', 'circular_peak_dbi'],
    ['m1851-circular-average', 'm1851.csv', 'circular_average_dbi'],
    ['m1851-circular-theoretical', 'm1851.csv', 'circular_theory_dbi'],
    ['f699', 'f699-f1245.csv', 'f699_dbi'],
    ['f1245', 'f699-f1245.csv', 'f1245_dbi'],
    ['s465', 's465-s580.csv', 's465_dbi'],
    ['s580', 's465-s580.csv', 's580_dbi'],
    ['sa509', 'sa509.csv', 'single_entry_dbi'],
    ['sa509-multiple', 'sa509.csv', 'multiple_entry_dbi'],
    ['ra1631', 'ra1631.csv', 'ra1631_dbi'],
  ])('the pattern %s meets its check values within 0.01 dB', (form, file, column) => {
    for (const row of rowsOf(`antennas/${file}`).filter((each) => each[column] !== null)) {
      const size = { gainDbi: row.gain_dbi, beamwidthDeg: row.beamwidth_deg, dOverLambda: row.d_over_lambda };
      near(patternGain({ form, ...FORMS[form].dimensions(size) })(row.off_axis_deg), row[column], row);
    }
  });

  test.each([
    ['f699', 'f699-f1245.csv'],
    ['s465', 's465-s580.csv'],
    ['sa509', 'sa509.csv'],
    ['ra1631', 'ra1631.csv'],
  ])('a %s dish of a given diameter has the gain of the check values', (pattern, file) => {
    // The 50 dBi fixed link states a gain and a diameter that do not follow from each other.
    for (const row of rowsOf(`antennas/${file}`).filter((each) => each.gain_dbi !== 50)) {
      const diameterM = (row.d_over_lambda * 0.299792458) / 26;
      near(terminal({ type: 'fixed-link', frequencyGHz: 26, pattern, diameterM }).pattern.gainDbi, row.gain_dbi, row);
    }
  });

  test('the M.2101 element and array meet their check values within 0.01 dB', () => {
    for (const row of rowsOf('antennas/m2101.csv')) {
      const panel = row.station === 'base' ? BASE_STATION_PANEL : USER_PANEL;
      const direction = { azimuthDeg: row.az_deg, elevationDeg: row.el_deg };
      const beam = { azimuthDeg: row.steer_az_deg, elevationDeg: row.steer_el_deg };
      near(elementGainDbi(panel, direction), row.element_dbi, row);
      near(arrayGainDbi(panel, beam, direction), row.array_dbi, row);
    }
  });

  test('M.2114 terminals have the gains of the check values in three dimensions', () => {
    const air = gainTowards(terminal({ type: 'm2114-s1-air' }).pattern);
    const ground = gainTowards(terminal({ type: 'm2114-s2-ground' }).pattern);
    for (const row of rowsOf('antennas/pointing.csv')) {
      const axis = { azimuthDeg: row.beam_az_deg, elevationDeg: row.beam_el_deg };
      const target = { azimuthDeg: row.target_az_deg, elevationDeg: row.target_el_deg };
      near(offAxisDeg(axis, target), row.off_axis_deg, row, 0.001);
      near(air(axis, target), row.default_33dbi_3deg_dbi, row);
      near(ground(axis, target), row.default_46dbi_7p2deg_dbi, row);
    }
  });

  test('a gain beyond what its beamwidth allows is reported with its excess', () => {
    for (const row of rowsOf('antennas/m2114-consistency.csv')) {
      near(apertureLimitDbi(row.beamwidth_deg), row.aperture_limit_dbi, row);
      near(matchedBeamwidthDeg(row.gain_dbi), row.beamwidth_from_gain_deg, row);
      const { notes } = terminal({ type: `m2114-${row.terminal}`, gainDbi: row.gain_dbi });
      const excess = notes.find(({ code }) => code === 'terminal.gain-over-aperture')?.values.excess.value.toFixed(1);
      expect(excess).toBe(row.gain_over_limit_db > 0 ? row.gain_over_limit_db.toFixed(1) : undefined);
    }
  });

  test('frequency-dependent rejection meets its check values within 0.002 dB, above and below the channel', () => {
    const entry = (name) =>
      name.startsWith('rect-') ? { type: 'isotropic', bandwidthMHz: Number(name.slice(5)) } : { type: `m2114-${name}` };
    for (const row of rowsOf('fdr.csv')) {
      const { tx } = terminal({ ...entry(row.transmitter), txFrequencyGHz: 25 });
      for (const sign of [1, -1]) {
        const { rx } = terminal({ ...entry(row.receiver), rxFrequencyGHz: 25 + (sign * row.offset_mhz) / 1000 });
        near(fdrDb(tx, rx), row.fdr_db, row, 0.002);
      }
    }
  });
}

describe('a sample of the check values', () => checkValuesIn(join(import.meta.dirname, '../fixtures')));
describeWith(['shared'], 'all the check values', () => checkValuesIn(sharedPath('reference')));
