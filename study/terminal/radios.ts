import { round } from '../../common/numbers.ts';
import { say, typeEntry } from '../../messages/values.ts';
import { bandFit, inBand, LEGAL_POWER_DBM, UPPER_BAND_GHZ } from '../../radio/catalogue/bands.ts';
import type { Channel, StatedCriterion } from '../../radio/catalogue/station-type.ts';
import { channelWidthMHz, emissionMask, type Mask, scaledMask, type Widths } from '../../radio/masks.ts';
import { noiseDbm } from '../../radio/noise.ts';
import type { Criterion, Receiver, Transmitter } from '../../radio/types.ts';
import type { Lineage, Refuse } from './lookup.ts';

/** Centre frequencies in GHz. */
export interface Tuning {
  txGHz?: number;
  rxGHz?: number;
}

function centreGHz({ frequencyGHz, tuningGHz }: Channel): number {
  return frequencyGHz ?? Math.round((tuningGHz[0] + tuningGHz[1]) * 5e5) / 1e6;
}

function outsideGHz({ tuningGHz }: Channel, frequencyGHz: number): number {
  return Math.max(tuningGHz[0] - frequencyGHz, frequencyGHz - tuningGHz[1], 0);
}

/** The frequencies that the layers set. `frequencyGHz` goes to the nearer tuning range, or to both if they are alike. */
export function statedTuning({ base: { tx, rx }, layers }: Lineage): Tuning {
  let txGHz: number | undefined;
  let rxGHz: number | undefined;
  for (const { frequencyGHz, txFrequencyGHz, rxFrequencyGHz } of layers) {
    if (frequencyGHz !== undefined) {
      const fromTxGHz = tx ? outsideGHz(tx, frequencyGHz) : Infinity;
      const fromRxGHz = rx ? outsideGHz(rx, frequencyGHz) : Infinity;
      if (fromTxGHz <= fromRxGHz) txGHz = frequencyGHz;
      if (fromRxGHz <= fromTxGHz) rxGHz = frequencyGHz;
    }
    txGHz = txFrequencyGHz ?? txGHz;
    rxGHz = rxFrequencyGHz ?? rxGHz;
  }
  return { txGHz, rxGHz };
}

/** The type's mask or the user's, stretched to `bandwidthMHz` unless the widths were given as late as that was. */
function maskOf({ layers }: Lineage, standard: Mask, field: 'emissionMHz' | 'selectivityMHz'): Mask {
  let mask = standard;
  for (const layer of layers) {
    const widthsMHz: Widths | undefined = layer[field];
    if (widthsMHz) mask = emissionMask(widthsMHz);
    else if (layer.bandwidthMHz !== undefined) mask = scaledMask(mask, layer.bandwidthMHz);
  }
  return mask;
}

function resolveCriterion(
  stated: StatedCriterion,
  bandwidthMHz: number,
  noiseFigureDb: number,
  refuse: Refuse,
): Criterion {
  const { inrDb, levelDbw, timePercent, referenceBandwidthMHz = bandwidthMHz } = stated;
  if (inrDb !== undefined && levelDbw === undefined) return { inrDb, timePercent };
  if (inrDb !== undefined || levelDbw === undefined) {
    throw refuse('criteria', say('terminal.criterion-ambiguous'));
  }
  return {
    inrDb: levelDbw + 30 - noiseDbm(referenceBandwidthMHz, noiseFigureDb),
    timePercent,
    reference: { bandwidthMHz: referenceBandwidthMHz, levelDbw },
  };
}

function transmitter(lineage: Lineage, frequencyGHz: number | undefined): Transmitter | undefined {
  const { base, changes } = lineage;
  if (!base.tx || changes.role === 'receive') return undefined;
  const tunedGHz = frequencyGHz ?? centreGHz(base.tx);
  const mask = maskOf(lineage, base.tx.mask, 'emissionMHz');
  const capped = base.service === 'aeronautical' && inBand(UPPER_BAND_GHZ, tunedGHz);
  const tx = {
    frequencyGHz: tunedGHz,
    tuningGHz: base.tx.tuningGHz,
    bandwidthMHz: channelWidthMHz(mask),
    powerDbm: changes.powerDbm ?? Math.min(base.tx.powerDbm, capped ? LEGAL_POWER_DBM : Infinity),
    mask,
    ...(base.tx.atFluxLimit && changes.powerDbm === undefined && { atFluxLimit: true }),
  };
  return base.service === 'aeronautical' ? { ...tx, outOfBandShare: round(bandFit(tx).outsideShare, 6) } : tx;
}

function receiver(lineage: Lineage, frequencyGHz: number | undefined): Receiver | undefined {
  const { base, changes, refuse } = lineage;
  if (!base.rx || changes.role === 'transmit') return undefined;
  const mask = maskOf(lineage, base.rx.mask, 'selectivityMHz');
  const bandwidthMHz = channelWidthMHz(mask);
  const noiseFigureDb = changes.noiseFigureDb ?? base.rx.noiseFigureDb;
  const noise = noiseDbm(bandwidthMHz, noiseFigureDb);
  // The sensitivity keeps its distance from the noise.
  const riseDb = noise - noiseDbm(channelWidthMHz(base.rx.mask), base.rx.noiseFigureDb);
  const { sensitivityDbm } = base.rx;
  return {
    frequencyGHz: frequencyGHz ?? centreGHz(base.rx),
    tuningGHz: base.rx.tuningGHz,
    bandwidthMHz,
    noiseFigureDb,
    noiseDbm: noise,
    sensitivityDbm: changes.sensitivityDbm ?? (sensitivityDbm === undefined ? undefined : sensitivityDbm + riseDb),
    processingGainDb: changes.processingGainDb ?? 0,
    mask,
    criteria: (changes.criteria ?? base.rx.criteria).map((stated) =>
      resolveCriterion(stated, bandwidthMHz, noiseFigureDb, refuse),
    ),
  };
}

/** `defaults` take the place of the type's own frequencies, but not of any that the study states. */
export function resolveRadios(lineage: Lineage, defaults: Tuning): { tx?: Transmitter; rx?: Receiver } {
  const { txGHz = defaults.txGHz, rxGHz = defaults.rxGHz } = statedTuning(lineage);
  const tx = transmitter(lineage, txGHz);
  const rx = receiver(lineage, rxGHz);
  if (!tx && !rx) {
    throw lineage.refuse(
      'role',
      say('terminal.role-impossible', { type: typeEntry(lineage.base.id), role: lineage.changes.role ?? '' }),
    );
  }
  return { tx, rx };
}
