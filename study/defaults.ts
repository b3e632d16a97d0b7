import type { Note } from '../messages/notes.ts';
import { concerning, note, onStudy } from '../messages/notes.ts';
import type { Study } from './schema/study.ts';

/** Our own choices where Rec. ITU-R M.2114 is silent. Each can be changed in a study, and appears in the result. */
export const DEFAULTS = {
  climate: { deltaN: 45, n0: 325, pressureHpa: 1013, temperatureC: 15, waterVapourGm3: 7.5 },
  /** The urban one among the representative heights of Rec. ITU-R P.2108. */
  clutterHeightM: 15,
  coverage: { altitudesM: [1000, 3000, 6000], above: 'sea' },
  zone: { direction: 'transmit', against: 'fixed-link', allowanceDb: 0, maxVertices: 360 },
  agreement: { direction: 'both', maxVertices: 60, corridorKm: 1, corridorHeightM: 100 },
  exposure: { receiver: 'm2114-s1-ground' },
  trigger: { levelDbwM2: -114, referenceBandwidthMHz: 1, insideKm: 0, heightM: 10, timePercent: 10, model: 'terrain' },
  statistics: {
    trials: 10_000,
    seed: 1,
    percents: [50, 10, 1],
    model: 'terrain',
    shareOf: 'flight',
    unknownPointing: 'worst',
    polarizationLossDb: 0,
    /** Between a deployment and a victim on the ground, whose mean would otherwise have no bound. */
    separationKm: 0.05,
  },
  freeArea: { protect: 'abroad' },
} as const;

export type Climate = Record<keyof typeof DEFAULTS.climate, number>;

export function climateOf(study: Study): Climate {
  const { deltaN, n0, pressureHpa, temperatureC, waterVapourGm3 } = { ...DEFAULTS.climate, ...study.climate };
  return { deltaN, n0, pressureHpa, temperatureC, waterVapourGm3 };
}

/** For every result that rests on Rec. ITU-R P.452. */
export function climateNotes(study: Study): Note[] {
  if (study.climate?.deltaN !== undefined && study.climate.n0 !== undefined) return [];
  const { deltaN, n0 } = climateOf(study);
  const field = study.climate?.deltaN === undefined ? 'climate.deltaN' : 'climate.n0';
  return [{ ...concerning(note('info', 'climate.default', { deltaN, n0 }), onStudy(field)), defaults: ['climate'] }];
}

/** The speed of a track that gives neither times nor a speed. */
export const DEFAULT_SPEED_KMH = 300;
