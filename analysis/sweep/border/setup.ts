import { InputError } from '../../../common/errors.ts';
import type { Terminal } from '../../../radio/types.ts';
import { climateOf, DEFAULTS } from '../../../study/defaults.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import { resolveTerminal } from '../../../study/terminal.ts';
import type { Context } from '../../context.ts';
import { type Pairing, pairUp, sidesOf, visitorSides } from '../../coupling/pairing.ts';
import type { PathModel } from '../../coupling/paths.ts';
import { findSource } from '../../scene/notes.ts';
import { analysisPath, type Platform } from '../../scene/platform.ts';

export type TriggerRequest = AnalysisOf<'trigger'>;

/** The six inputs that make a trigger complete. */
export interface Trigger {
  levelDbwM2: number;
  referenceBandwidthMHz: number;
  insideKm: number;
  heightM: number;
  timePercent: number;
  model: PathModel;
}

/** A source held against a trigger. The I/N of its pairing is the flux density's excess over the trigger's level. */
export interface TriggerSetup {
  request: TriggerRequest;
  trigger: Trigger;
  source: Platform;
  pairing: Pairing;
}

/** A line higher than this is taken to be flown, since P.452 is for stations near the surface. */
const HIGHEST_MAST_M = 1000;

/** From the power that an isotropic antenna receives to the flux density. */
export function apertureDb(frequencyGHz: number): number {
  return 20 * Math.log10(frequencyGHz) + 21.46;
}

/** An isotropic receiver of the reference bandwidth at the centre of an emission, whose noise stands for the trigger's level. */
function probeFor({ polarization, tx }: Terminal, trigger: Trigger): Terminal[] {
  if (!tx) return [];
  const { heightM, referenceBandwidthMHz: bandwidthMHz, levelDbwM2 } = trigger;
  const probe = resolveTerminal(
    {},
    { type: 'isotropic', heightM, polarization, bandwidthMHz, frequencyGHz: tx.frequencyGHz },
  );
  return [{ ...probe, rx: probe.rx && { ...probe.rx, noiseDbm: levelDbwM2 + 30 - apertureDb(tx.frequencyGHz) } }];
}

export function setUpTrigger({ study, scene }: Context, request: TriggerRequest): TriggerSetup {
  const path = analysisPath(study, request, 'source');
  const source = findSource(scene, request.source, path);

  const inputs = Object.entries(DEFAULTS.trigger).map(([key, standard]) => [key, request[key] ?? standard]);
  const trigger: Trigger = Object.fromEntries(inputs);
  const own = sidesOf(scene.radiosOf(source));
  const probes = visitorSides(
    own.flatMap(({ terminal }) => probeFor(terminal, trigger)),
    trigger.heightM > HIGHEST_MAST_M,
  );
  if (probes.length === 0)
    throw new InputError(`"${request.source}" does not transmit, so it cannot breach a trigger.`, path);
  const criteria = [{ inrDb: 0, timePercent: trigger.timePercent }];
  const pairing = pairUp(own, probes, {
    directions: ['transmit'],
    criteriaOf: () => criteria,
    climate: climateOf(study),
  });
  return { request, trigger, source, pairing };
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
