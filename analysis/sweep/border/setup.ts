import { InputError } from '../../../common/errors.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis } from '../../../messages/notes.ts';
import type { Phrase } from '../../../messages/values.ts';
import { joined, km, metres, percent, quantity, say } from '../../../messages/values.ts';
import type { Terminal } from '../../../radio/types.ts';
import { climateOf, DEFAULTS } from '../../../study/defaults.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import { resolveTerminal } from '../../../study/terminal.ts';
import type { Context } from '../../context.ts';
import { type Pairing, pairUp, sidesOf, visitorSides } from '../../coupling/pairing.ts';
import type { PathModel } from '../../coupling/paths.ts';
import { findSource } from '../../scene/notes.ts';
import { analysisPath, named, type Platform } from '../../scene/platform.ts';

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
  if (probes.length === 0) throw new InputError(say('trigger.source-silent', { source: named(source) }), path);
  const criteria = [{ inrDb: 0, timePercent: trigger.timePercent }];
  const pairing = pairUp(own, probes, {
    directions: ['transmit'],
    criteriaOf: () => criteria,
    climate: climateOf(study),
  });
  return { request, trigger, source, pairing };
}

const { trigger: EXAMPLE } = DEFAULTS;
const EXAMPLE_WORDS: Record<keyof Trigger, Phrase> = {
  levelDbwM2: say('trigger.default-level', { level: quantity(EXAMPLE.levelDbwM2, 'dBW/m²') }),
  referenceBandwidthMHz: say('trigger.default-bandwidth', {
    bandwidth: quantity(EXAMPLE.referenceBandwidthMHz, 'MHz'),
  }),
  insideKm: say('trigger.default-line', { distance: km(EXAMPLE.insideKm) }),
  heightM: say('trigger.default-height', { height: metres(EXAMPLE.heightM) }),
  timePercent: say('trigger.default-time', { time: percent(EXAMPLE.timePercent) }),
  model: say(`trigger.default-model-${EXAMPLE.model}`),
};

export function defaultedNotes(request: TriggerRequest): Note[] {
  const missing = Object.entries(EXAMPLE_WORDS).filter(([field]) => request[field] === undefined);
  if (missing.length === 0) return [];
  const examples = note('info', 'trigger.unconfirmed', {
    defaults: joined(
      missing.map(([, words]) => words),
      ', ',
    ),
  });
  return [
    {
      ...concerning(examples, onAnalysis(missing[0][0], request.id)),
      defaults: missing.map(([field]) => `trigger.${field}`),
    },
  ];
}
