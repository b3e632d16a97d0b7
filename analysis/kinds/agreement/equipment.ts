/** The tables that say what sends and receives. An annex and a notification sheet both print them. */
import { round } from '../../../common/numbers.ts';
import { joined, plain, say, type Value } from '../../../messages/values.ts';
import { patternTitle } from '../../../radio/antennas/pattern.ts';
import { inBand, LEGAL_POWER_DBM, UPPER_BAND_GHZ } from '../../../radio/catalogue/bands.ts';
import { densityDbwMHz, designator, eirpDbw, fedPowerDbm } from '../../../radio/emission.ts';
import { article21Check, ORBIT_LIMIT } from '../../../radio/regulation.ts';
import type { Cell, Column, Table } from '../../../study/results/result.ts';
import { criterionWords, maskWords, pointingWords } from '../../../study/terminal/words.ts';
import { type CriterionRequest, criteriaOf } from '../../coupling/budget.ts';
import { placeCells } from '../../coupling/facts.ts';
import { aimsOf } from '../../scene/beam.ts';
import { farEnd } from '../../scene/links.ts';
import { named, type Platform } from '../../scene/platform.ts';
import { type Radio, targetsOf } from '../../scene/radio.ts';
import type { Whereabouts } from '../../scene/whereabouts.ts';
import { SOURCE_COLUMN } from './matrix.ts';

type Row = Record<string, Cell<Value>>;

const LINK_COLUMNS: Column<Value>[] = [
  SOURCE_COLUMN,
  { key: 'farEnd', title: say('agreement.far-end') },
  { key: 'frequencyGHz', title: say('agreement.centre'), unit: 'GHz' },
  { key: 'bandwidthMHz', title: say('agreement.bandwidth'), unit: 'MHz' },
];

function linkCells({ platform, links }: Radio): Row {
  const ends = links.map((link) => named(farEnd(link, platform)));
  return { source: platform.id, farEnd: ends.length > 0 ? plain(joined(ends, ', ')) : null };
}

export function emissionsOf(radios: Radio[]): Table<Value> {
  const polarizations = {
    horizontal: say('agreement.horizontal'),
    vertical: say('agreement.vertical'),
    circular: say('agreement.circular'),
  };
  return {
    id: 'emissions',
    title: say('agreement.emissions'),
    columns: [
      ...LINK_COLUMNS,
      { key: 'designator', title: say('report.designator') },
      { key: 'powerDbm', title: say('agreement.fed'), unit: 'dBm' },
      { key: 'gainDbi', title: say('agreement.gain'), unit: 'dBi' },
      { key: 'eirpDbw', title: say('agreement.eirp'), unit: 'dBW' },
      { key: 'densityDbwMHz', title: say('agreement.density'), unit: 'dBW' },
      { key: 'polarization', title: say('agreement.polarization'), terms: polarizations },
    ],
    rows: radios.flatMap((radio) => {
      const { terminal } = radio;
      const { tx, pattern, polarization } = terminal;
      if (!tx) return [];
      return {
        ...linkCells(radio),
        ...{ frequencyGHz: tx.frequencyGHz, bandwidthMHz: round(tx.bandwidthMHz, 3), designator: designator(tx) },
        powerDbm: round(fedPowerDbm(terminal, tx), 2),
        gainDbi: round(pattern.gainDbi, 2),
        eirpDbw: round(eirpDbw(terminal, tx), 2),
        densityDbwMHz: round(densityDbwMHz(terminal, tx), 2),
        polarization,
      };
    }),
  };
}

export function receiversOf(radios: Radio[], request: CriterionRequest): Table<Value> {
  return {
    id: 'receivers',
    title: say('agreement.receivers'),
    columns: [
      ...LINK_COLUMNS,
      { key: 'noiseFigureDb', title: say('agreement.noise-figure'), unit: 'dB' },
      { key: 'gainDbi', title: say('agreement.gain'), unit: 'dBi' },
      { key: 'beamwidthDeg', title: say('agreement.beamwidth'), unit: '°' },
      { key: 'protection', title: say('agreement.protection') },
    ],
    rows: radios.flatMap((radio) => {
      const { rx, pattern } = radio.terminal;
      if (!rx) return [];
      const criteria = criteriaOf(radio.terminal, { ...request, allowanceDb: 0 });
      return {
        ...linkCells(radio),
        ...{ frequencyGHz: rx.frequencyGHz, bandwidthMHz: round(rx.bandwidthMHz, 3), noiseFigureDb: rx.noiseFigureDb },
        ...{ gainDbi: round(pattern.gainDbi, 2), beamwidthDeg: round(pattern.beamwidthDeg, 2) },
        protection: plain(joined(criteria.map(criterionWords), '; ')),
      };
    }),
  };
}

export function antennasOf(radios: Radio[]): Table<Value> {
  const rows = radios.map(({ platform, terminal: { pattern, tx, rx } }) => ({
    source: platform.id,
    pattern: plain(patternTitle(pattern)),
    mask: tx ? plain(maskWords(tx.mask)) : null,
    selectivity: rx ? plain(maskWords(rx.mask)) : null,
  }));
  return {
    id: 'antennas',
    title: say('agreement.antennas'),
    columns: [
      SOURCE_COLUMN,
      { key: 'pattern', title: say('agreement.pattern') },
      { key: 'mask', title: say('report.mask') },
      { key: 'selectivity', title: say('report.selectivity') },
    ],
    rows: [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()],
  };
}

/** The figures behind the margins, for their owner to check. */
export function knownStationsOf(radios: Radio[]): Table<Value> {
  return {
    id: 'known-stations',
    title: say('annex.stations'),
    columns: [
      SOURCE_COLUMN,
      { key: 'heightM', title: say('agreement.height'), unit: 'm' },
      ...LINK_COLUMNS.slice(2),
      { key: 'noiseFigureDb', title: say('agreement.noise-figure'), unit: 'dB' },
      { key: 'gainDbi', title: say('agreement.gain'), unit: 'dBi' },
      { key: 'antenna', title: say('agreement.pattern-and-pointing') },
    ],
    rows: radios.flatMap((radio) => {
      const { terminal, platform } = radio;
      const { rx, pattern } = terminal;
      if (!rx) return [];
      const aimedAt = targetsOf(radio).map(({ id }) => id);
      const onMast = platform.kind !== 'track' && platform.entry.altitudeM === undefined && !terminal.airborne;
      return {
        ...{ source: platform.id, heightM: onMast ? terminal.heightM : null, noiseFigureDb: rx.noiseFigureDb },
        ...{
          frequencyGHz: rx.frequencyGHz,
          bandwidthMHz: round(rx.bandwidthMHz, 3),
          gainDbi: round(pattern.gainDbi, 2),
        },
        antenna: plain(joined([patternTitle(pattern), pointingWords(terminal, aimedAt)], '; ')),
      };
    }),
  };
}

/** Whether a beam that is strong enough to matter keeps clear of the orbit, and if not, a place where it does not. */
function orbitCells(radio: Radio, { positions }: Whereabouts, powerDbm: number): Row {
  const check = article21Check(radio.terminal);
  const { pointing } = radio.terminal.steering;
  for (const position of positions) {
    const aims = pointing ? [{ ...pointing, slackDeg: 0 }] : aimsOf(position, radio.index);
    const at = { ...position, altitudeM: position.antennaM, powerDbm };
    const breaches = aims.flatMap((beam) => check({ ...at, beam, slackDeg: beam.slackDeg }));
    if (aims.length === 0 || breaches.some(({ rule }) => rule === 'RR 21.2'))
      return { orbit: 'not met', ...placeCells(position) };
  }
  return { orbit: 'met as pointed' };
}

/** Nos. 21.5 and 21.2, which Rec. ITU-R M.2114 applies in the upper band. */
export function article21Of(radios: Radio[], whereOf: (platform: Platform) => Whereabouts): Table<Value> {
  const terms = {
    met: say('agreement.met'),
    'met as pointed': say('agreement.met-as-pointed'),
    'not met': say('agreement.not-met'),
    'other band': say('agreement.other-band'),
  };
  const rows = radios.flatMap((radio): Row[] => {
    const { terminal, platform } = radio;
    const { tx } = terminal;
    if (!tx) return [];
    const [powerDbm, densityDbw] = [fedPowerDbm(terminal, tx), densityDbwMHz(terminal, tx)];
    const figures = { source: platform.id, frequencyGHz: tx.frequencyGHz, powerDbm: round(powerDbm, 2) };
    const row = { ...figures, densityDbwMHz: round(densityDbw, 2) };
    if (!inBand(UPPER_BAND_GHZ, tx.frequencyGHz)) return [{ ...row, power: 'other band', orbit: 'other band' }];
    const overDb = densityDbw - ORBIT_LIMIT.eirpDbwPerMHz;
    const orbit = overDb > 0 ? orbitCells(radio, whereOf(platform), tx.powerDbm) : { orbit: 'met' };
    const cutDb = Math.max(powerDbm - LEGAL_POWER_DBM, orbit.orbit === 'not met' ? overDb : 0);
    const compliantDbm = cutDb > 0 ? Math.floor(10 * (powerDbm - cutDb) + 1e-9) / 10 : null;
    return [{ ...row, power: powerDbm > LEGAL_POWER_DBM ? 'not met' : 'met', ...orbit, compliantDbm }];
  });
  return {
    id: 'article-21',
    title: say('report.article-21'),
    columns: [
      SOURCE_COLUMN,
      LINK_COLUMNS[2],
      { key: 'powerDbm', title: say('agreement.fed'), unit: 'dBm' },
      { key: 'power', title: 'RR 21.5', terms },
      { key: 'densityDbwMHz', title: say('agreement.density'), unit: 'dBW' },
      { key: 'orbit', title: 'RR 21.2', terms },
      { key: 'compliantDbm', title: say('link.compliant-power'), unit: 'dBm' },
    ],
    rows,
  };
}

export function isBreach({ power, orbit }: Row): boolean {
  return power === 'not met' || orbit === 'not met';
}
