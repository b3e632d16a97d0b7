import { round } from '../../common/numbers.ts';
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
import { CONFIRMABLE, type Confirmable } from '../../radio/catalogue/station-type.ts';
import type { Receiver, Terminal, Transmitter } from '../../radio/types.ts';
import type { Lineage } from './lookup.ts';

/** Nos. 21.3 and 21.5 of the Radio Regulations, which bind terrestrial stations. */
function article21(terminal: Terminal, { frequencyGHz, powerDbm }: Transmitter): string[] {
  const upper = inBand(UPPER_BAND_GHZ, frequencyGHz);
  if (!upper && !inBand(LOWER_BAND_GHZ, frequencyGHz)) return [];
  const fedDbm = round(powerDbm - terminal.feederLossDb, 2);
  const eirpDbw = round(powerDbm - terminal.fixedLossDb + terminal.pattern.gainDbi - 30, 2);
  const cautions: string[] = [];
  const possible: string[] = [];
  if (fedDbm > LEGAL_POWER_DBM) {
    const excess = `${fedDbm} dBm into the antenna is ${round(fedDbm - LEGAL_POWER_DBM, 2)} dB over the 10 W of RR 21.5`;
    if (upper) cautions.push(`${excess}, which applies in 25.25–27.5 GHz. It is computed as asked.`);
    else possible.push(excess);
  }
  if (eirpDbw > LEGAL_EIRP_DBW) {
    possible.push(
      `an e.i.r.p. of ${eirpDbw} dBW is ${round(eirpDbw - LEGAL_EIRP_DBW, 2)} dB over the 55 dBW of RR 21.3`,
    );
  }
  if (possible.length > 0) {
    const band = (upper ? UPPER_BAND_GHZ : LOWER_BAND_GHZ).join('–');
    cautions.push(
      `if Table 21-2 of the Radio Regulations covers ${band} GHz (to be confirmed), ${possible.join(', and ')}.`,
    );
  }
  return cautions;
}

function protectedBands(tx: Transmitter): string[] {
  const reached = protectedBandsReached(tx).map(
    ({ bandGHz, use }) =>
      `${bandGHz.join('–')} GHz (${use}) at ${round(belowTotalDb(tx, bandGHz), 1)} dB below its power`,
  );
  return reached.length > 0 ? [`its emission on ${tx.frequencyGHz} GHz reaches ${reached.join('; ')}.`] : [];
}

function bandEdge(tx: Transmitter): string[] {
  const { bandGHz, outsideShare, fits, nearestGHz } = bandFit(tx);
  if (fits) return [];
  const remedy =
    nearestGHz === undefined
      ? 'No centre fits: the emission must be narrower'
      : `The nearest centre that fits is ${nearestGHz} GHz`;
  const share = `${round(100 * outsideShare, 1)} % of its emission on ${tx.frequencyGHz} GHz`;
  return [`${share} lies outside the band ${bandGHz.join('–')} GHz. ${remedy}.`];
}

/** What the law and the type's own range have to say of an emission. */
export function emissionCautions({ base }: Lineage, terminal: Terminal): string[] {
  const { tx } = terminal;
  if (!tx || !base.tx || base.service === 'reference') return [];
  const cautions = [
    ...(terminal.aeronautical ? bandEdge(tx) : []),
    ...(base.service === 'space' ? [] : article21(terminal, tx)),
    ...protectedBands(tx),
  ];
  if (base.tx.lowestPowerDbm !== undefined && tx.powerDbm > base.tx.powerDbm) {
    cautions.push(`${tx.powerDbm} dBm is more than the ${base.tx.powerDbm} dBm that the type can deliver.`);
  }
  return cautions;
}

export function tuningCautions(verb: string, radio: Transmitter | Receiver | undefined): string[] {
  if (!radio || inBand(radio.tuningGHz, radio.frequencyGHz)) return [];
  const range = [...new Set(radio.tuningGHz)].join('–');
  return [`it is set to ${verb} on ${radio.frequencyGHz} GHz, outside its tuning range of ${range} GHz.`];
}

/** Names the defaults in use that were not checked against the text in force. */
export function unconfirmedCautions({ base, changes }: Lineage, { tx, rx }: Terminal): string[] {
  const moot: Partial<Record<Confirmable, unknown>> = {
    powerDbm: !tx,
    noiseFigureDb: !rx,
    criteria: !rx,
    gainDbi: changes.diameterM,
    diameterM: changes.gainDbi,
    minElevationDeg: changes.pointing,
  };
  const names = base.unconfirmed
    .filter((key) => changes[key] === undefined && !moot[key])
    .map((key) => CONFIRMABLE[key]);
  return names.length > 0
    ? [`these defaults are to be confirmed against the texts in force: ${names.join(', ')}.`]
    : [];
}
