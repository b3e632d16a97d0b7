import { lowAircraftWeight } from '../../../radio/p528/shielding.ts';
import { climateWarnings } from '../../../study/defaults.ts';
import type { Study } from '../../../study/schema/study.ts';
import { AIR_MODELS, airWarnings, SHIELDING_MODELS } from '../../coupling/air-path.ts';
import type { Position } from '../../scene/position.ts';
import type { Scenario } from './scenario.ts';

/** The models behind a zone or an explanation, and what it must say about them. */
export function notesOn(
  scenario: Scenario,
  positions: Position[],
  study: Study,
): { models: string[]; warnings: string[] } {
  const { own, other, cases, ownAirborne, otherAirborne } = scenario;
  const warnings = cases.flatMap((zoneCase) => airWarnings(zoneCase.timePercent));
  if (ownAirborne && otherAirborne) return { models: AIR_MODELS, warnings };

  const [shielding, ducting] = SHIELDING_MODELS;
  // The other aircraft may be low over any high ground.
  const low = !ownAirborne || positions.some((position) => lowAircraftWeight(position.aboveGroundM) > 0);
  const cluttered = (ownAirborne ? other : own).clutterPercent !== undefined;
  return {
    models: [...AIR_MODELS, shielding, ...(low ? [ducting] : []), ...(cluttered ? ['Rec. ITU-R P.2108-1 §3.3'] : [])],
    warnings: [...warnings, ...(low ? climateWarnings(study) : [])],
  };
}
