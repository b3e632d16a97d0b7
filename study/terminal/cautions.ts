import { round } from '../../common/numbers.ts';
import type { Note } from '../../messages/notes.ts';
import { note } from '../../messages/notes.ts';
import type { Phrase, Quantity } from '../../messages/values.ts';
import { allOf, db, dbm, ghz, metres, percent, quantity, range, say } from '../../messages/values.ts';
import {
  bandFit,
  belowTotalDb,
  inBand,
  LEGAL_EIRP_DBW,
  LEGAL_POWER_DBM,
  LOWER_BAND_GHZ,
  protectedBandsReached,
  UPPER_BAND_GHZ,
} from '../../radio/catalogue/bands.ts';
import type { Receiver, Terminal, Transmitter } from '../../radio/types.ts';
import { LOWEST_MAST_M } from '../../radio/types.ts';
import type { Lineage } from './lookup.ts';
import { onField } from './notes.ts';

/** Nos. 21.3 and 21.5 of the Radio Regulations, which bind terrestrial stations. */
function article21(terminal: Terminal, { frequencyGHz, powerDbm }: Transmitter): Note[] {
  const upper = inBand(UPPER_BAND_GHZ, frequencyGHz);
  if (!upper && !inBand(LOWER_BAND_GHZ, frequencyGHz)) return [];
  const fedDbm = round(powerDbm - terminal.feederLossDb, 2);
  const eirpDbw = round(powerDbm - terminal.fixedLossDb + terminal.pattern.gainDbi - 30, 2);
  const band = range(...(upper ? UPPER_BAND_GHZ : LOWER_BAND_GHZ), 'GHz');
  const notes: Note[] = [];
  const possible: Phrase[] = [];
  if (fedDbm > LEGAL_POWER_DBM) {
    const values = { power: dbm(fedDbm), excess: db(round(fedDbm - LEGAL_POWER_DBM, 2)) };
    if (upper) notes.push(note('caution', 'terminal.over-legal-power', { ...values, band }));
    else possible.push(say('terminal.power-excess', values));
  }
  if (eirpDbw > LEGAL_EIRP_DBW) {
    possible.push(
      say('terminal.eirp-excess', { eirp: quantity(eirpDbw, 'dBW'), excess: db(round(eirpDbw - LEGAL_EIRP_DBW, 2)) }),
    );
  }
  if (possible.length > 0)
    notes.push(note('info', 'terminal.may-exceed-article-21', { band, excesses: allOf(possible) }));
  return notes.map((one) => onField(one, 'powerDbm'));
}

/** A band that the channel overlaps is graver than one that only the skirt of the mask reaches. */
function protectedBands(tx: Transmitter): Note[] {
  const reached = protectedBandsReached(tx);
  const halfGHz = tx.bandwidthMHz / 2000;
  return [true, false].flatMap((inChannel) => {
    const bands = reached
      .filter(
        ({ bandGHz: [lowGHz, highGHz] }) =>
          (tx.frequencyGHz + halfGHz > lowGHz && tx.frequencyGHz - halfGHz < highGHz) === inChannel,
      )
      .map(({ bandGHz, use }) =>
        say('band.reached', { band: range(...bandGHz, 'GHz'), use, below: db(round(belowTotalDb(tx, bandGHz), 1)) }),
      );
    if (bands.length === 0) return [];
    const values = { frequency: ghz(tx.frequencyGHz), bands: allOf(bands) };
    return onField(
      inChannel
        ? note('caution', 'terminal.in-protected-band', values)
        : note('info', 'terminal.near-protected-band', values),
      'txFrequencyGHz',
    );
  });
}

function bandEdge(tx: Transmitter): Note[] {
  const { bandGHz, outsideShare, fits, nearestGHz } = bandFit(tx);
  if (fits) return [];
  const values = {
    share: percent(round(100 * outsideShare, 1)),
    frequency: ghz(tx.frequencyGHz),
    band: range(...bandGHz, 'GHz'),
  };
  return nearestGHz === undefined
    ? [onField(note('caution', 'terminal.wider-than-band', values), 'bandwidthMHz')]
    : [onField(note('caution', 'terminal.outside-band', { ...values, nearest: ghz(nearestGHz) }), 'txFrequencyGHz')];
}

/** What the law and the type's own range have to say of an emission. */
export function emissionNotes({ base }: Lineage, terminal: Terminal): Note[] {
  const { tx } = terminal;
  if (!tx || !base.tx || base.service === 'reference' || base.inOrbit) return [];
  const notes = [
    ...(terminal.aeronautical ? bandEdge(tx) : []),
    ...(base.service === 'space' ? [] : article21(terminal, tx)),
    ...protectedBands(tx),
  ];
  if (base.tx.lowestPowerDbm !== undefined && tx.powerDbm > base.tx.powerDbm) {
    const values = { power: dbm(tx.powerDbm), most: dbm(base.tx.powerDbm) };
    notes.push(onField(note('caution', 'terminal.over-type-power', values), 'powerDbm'));
  }
  return notes;
}

export function tuningNotes(way: 'transmit' | 'receive', radio: Transmitter | Receiver | undefined): Note[] {
  if (!radio || inBand(radio.tuningGHz, radio.frequencyGHz)) return [];
  const values = { way, frequency: ghz(radio.frequencyGHz), range: tuningRange(radio) };
  return [
    onField(
      note('caution', 'terminal.outside-tuning', values),
      way === 'transmit' ? 'txFrequencyGHz' : 'rxFrequencyGHz',
    ),
  ];
}

export function tuningRange({ tuningGHz: [lowGHz, highGHz] }: Transmitter | Receiver): Quantity {
  return lowGHz === highGHz ? ghz(lowGHz) : range(lowGHz, highGHz, 'GHz');
}

export function mastNotes(heightM: number): Note[] {
  if (heightM >= LOWEST_MAST_M) return [];
  return [
    onField(note('info', 'terminal.mast-raised', { height: metres(heightM), least: metres(LOWEST_MAST_M) }), 'heightM'),
  ];
}
