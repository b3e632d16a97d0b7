import type { Terminal } from '../../../radio/types.ts';
import type { Study } from '../../../study/schema/study.ts';
import { AIR_MODELS, airWarnings, SHIELDING_MODELS } from '../../coupling/air-path.ts';
import { GROUND_MODELS } from '../../coupling/ground-path.ts';
import type { Cast } from '../../coupling/plan.ts';
import { chosenCriteria } from '../zone/setup.ts';
import { type Party, terminalWarnings } from './parties.ts';
import type { Scene } from './scene.ts';

const isAloft = (party: Party): boolean => party.kind === 'track' || party.terminal.airborne;

/** Up to three names, and how many more. */
export function someOf(ids: string[]): string {
  const named = ids.slice(0, 3).map((id) => `"${id}"`);
  return ids.length > 3 ? `${named.join(', ')} and ${ids.length - 3} more` : named.join(', ');
}

export function modelsOf(terminals: Terminal[], aloft: boolean): string[] {
  const clutter = terminals.some((terminal) => terminal.clutterPercent !== undefined);
  return [
    ...GROUND_MODELS,
    ...(aloft ? [...AIR_MODELS, ...SHIELDING_MODELS] : []),
    ...(clutter ? ['Rec. ITU-R P.2108-1'] : []),
  ];
}

export function presenceOf({ victims, interferers }: Cast): { present: Party[]; aloft: boolean } {
  const present = [...new Set([...victims, ...interferers])];
  return { present, aloft: present.some(isAloft) };
}

/** An area's terminal has no one place, so it is in no sum. That is said unless the interferers were named. */
export function areaWarnings({ areas }: Study, interferers: string[] | undefined): string[] {
  const equipped = areas.filter(({ type }) => type !== undefined).map(({ id }) => id);
  if (interferers || equipped.length === 0) return [];
  return [`Areas are not in the sum: ${someOf(equipped)}. Add a station or a track for a terminal that should count.`];
}

/** What every sum over these parties must say. */
export function sceneWarnings(scene: Scene, cast: Cast): string[] {
  const { present } = presenceOf(cast);
  const tracks = present.filter((party) => party.kind === 'track');
  const warnings = tracks.flatMap((track) => scene.flown(track).warnings);

  const hearingAircraft = cast.interferers.some(isAloft) ? cast.victims : cast.victims.filter(isAloft);
  const percents = hearingAircraft.flatMap(({ terminal }) =>
    chosenCriteria(terminal.rx?.criteria ?? [], scene.plan).map((criterion) => criterion.timePercent),
  );
  warnings.push(...[...new Set(percents)].flatMap(airWarnings));

  const unserved = tracks.filter((track) => track.partners.size === 0 && !track.terminal.steering.pointing);
  if (unserved.length > 0) {
    warnings.push(
      `No station is named in the servedBy of ${someOf(unserved.map(({ id }) => id))}. The aircraft takes its worst ` +
        'pointing, and every ground terminal counts as a stranger to it.',
    );
  }
  const clocks = tracks.map((track) => scene.flown(track).flight).filter(({ durationS }) => durationS > 0);
  if (clocks.length > 1 && clocks.some(({ clock }) => clock.startMs === undefined) && cast.victims.some(isAloft)) {
    warnings.push('Flights that do not say when they start are taken to start together.');
  }
  return [...warnings, ...terminalWarnings(present)];
}
