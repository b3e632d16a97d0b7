import { InputError } from '../../../common/errors.ts';
import { powerInBandwidthDbm } from '../../../radio/masks.ts';
import type { Terminal } from '../../../radio/types.ts';
import { type Climate, climateOf, DEFAULTS } from '../../../study/defaults.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import { resolveTerminal } from '../../../study/terminal.ts';
import { analysisPath, findSource, type Source, terminalOf } from '../../scene/platform.ts';

export type TriggerRequest = AnalysisOf<'trigger'>;

/** The six inputs that make a trigger complete. */
export interface Trigger {
  levelDbwM2: number;
  referenceBandwidthMHz: number;
  insideKm: number;
  heightM: number;
  timePercent: number;
  model: NonNullable<TriggerRequest['model']>;
}

/** An emission held against a trigger. Plain data, for the workers. */
export interface Emission {
  trigger: Trigger;
  terminal: Terminal;
  airborne: boolean;
  /** The isotropic antenna that stands on the line. */
  probe: Terminal;
  climate: Climate;
  frequencyGHz: number;
  /** The greatest power in the reference bandwidth. */
  densityDbw: number;
  /** From the power that an isotropic antenna receives to the flux density. */
  apertureDb: number;
  /** The flux density is this plus the coupling: the transmitting gain less the path loss. */
  offsetDb: number;
}

/** A line higher than this is taken to be flown, since P.452 is for stations near the surface. */
const HIGHEST_MAST_M = 1000;

export function setUpTrigger(study: Study, request: TriggerRequest): { source: Source; emission: Emission } {
  const path = analysisPath(study, request, 'source');
  const source = findSource(study, request.source, ['station', 'area', 'track'], path);
  const terminal = terminalOf(study, source);
  const { tx, polarization } = terminal;
  if (!tx) throw new InputError(`"${request.source}" does not transmit, so it cannot breach a trigger.`, path);

  const standard = DEFAULTS.trigger;
  const trigger: Trigger = {
    levelDbwM2: request.levelDbwM2 ?? standard.levelDbwM2,
    referenceBandwidthMHz: request.referenceBandwidthMHz ?? standard.referenceBandwidthMHz,
    insideKm: request.insideKm ?? standard.insideKm,
    heightM: request.heightM ?? standard.heightM,
    timePercent: request.timePercent ?? standard.timePercent,
    model: request.model ?? standard.model,
  };
  const probe = resolveTerminal({}, { type: 'isotropic', heightM: trigger.heightM, polarization });
  const densityDbw = powerInBandwidthDbm(tx, trigger.referenceBandwidthMHz) - 30;
  const apertureDb = 20 * Math.log10(tx.frequencyGHz) + 21.46;
  const hasCeiling = source.kind === 'area' && source.entry.ceilingM !== undefined;
  const emission = {
    ...{ trigger, terminal, densityDbw, apertureDb },
    airborne: terminal.airborne || source.kind === 'track' || hasCeiling,
    probe: { ...probe, airborne: trigger.heightM > HIGHEST_MAST_M },
    climate: climateOf(study),
    frequencyGHz: tx.frequencyGHz,
    offsetDb: densityDbw - terminal.fixedLossDb + apertureDb,
  };
  return { source, emission };
}

const INPUT_NAMES: Record<keyof Trigger, string> = {
  levelDbwM2: 'level',
  referenceBandwidthMHz: 'reference bandwidth',
  insideKm: 'line',
  heightM: 'height',
  timePercent: 'share of the time',
  model: 'model',
};

export function defaultedWarnings(request: TriggerRequest): string[] {
  const missing = Object.entries(INPUT_NAMES).filter(([key]) => request[key] === undefined);
  if (missing.length === 0) return [];
  const names = missing.map(([, name]) => name).join(', ');
  return [`These inputs of the trigger are examples, to be confirmed against the agreement: ${names}.`];
}
