import { InputError } from '../../common/errors.ts';
import { round } from '../../common/numbers.ts';
import { clutterPercentOf } from '../../radio/p2108.ts';
import type { Terminal } from '../../radio/types.ts';
import { LIMITS } from '../../study/limits.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { pointedTerminal } from './beam.ts';
import { inEnglish } from './english.ts';
import { ANY_PLATFORM, type FieldPath, type Platform } from './platform.ts';
import type { Scene } from './scene.ts';
import type { Whereabouts } from './whereabouts.ts';

const MOST_WARNINGS = 20;
const MOST_LISTED = 100;

/** That an antenna stands above its clutter, and so gets no loss from it. */
export function clutterWarnings(name: string, terminal: Terminal, heightM: number): string[] {
  if (terminal.clutterPercent === undefined || terminal.airborne || clutterPercentOf(terminal, heightM) !== undefined)
    return [];
  return [
    `The antenna of ${name}, at ${round(heightM, 1)} m, is above its clutter of ${terminal.clutterHeightM} m, so it has ` +
      'no clutter loss. If the buildings there are taller, set clutterHeightM.',
  ];
}

function warningsOn(scene: Scene, platform: Platform, { first: [{ heightM }], warnings }: Whereabouts): string[] {
  const radios = scene.radiosOf(platform);
  const unbounded = platform.kind === 'area' && radios[0].terminal.airborne && platform.entry.ceilingM === undefined;
  return [
    ...radios.flatMap(({ links }) =>
      links.flatMap((link) =>
        link.kind === 'served' && link.fault ? [`${link.fault.message} Each keeps its own.`] : [],
      ),
    ),
    ...radios.flatMap(({ terminal }) => inEnglish(terminal.notes)),
    ...clutterWarnings(`"${platform.id}"`, radios[0].terminal, heightM),
    ...(unbounded
      ? [`Area "${platform.id}" has no ceilingM, so its aircraft may be anywhere up to ${LIMITS.altitudeM} m.`]
      : []),
    ...warnings,
  ];
}

/** What a result must say of some platforms, each thing once. A register of thousands would otherwise bury it. */
export function platformWarnings(
  scene: Scene,
  platforms: Platform[],
  whereabouts: (platform: Platform) => Whereabouts,
): string[] {
  const aeronauticalFirst = new Set([...platforms.filter((platform) => scene.isAeronautical(platform)), ...platforms]);
  const warnings = [
    ...new Set([...aeronauticalFirst].flatMap((platform) => warningsOn(scene, platform, whereabouts(platform)))),
  ];
  if (warnings.length <= MOST_WARNINGS) return warnings;
  return [
    ...warnings.slice(0, MOST_WARNINGS),
    `${warnings.length - MOST_WARNINGS} more warnings on stations are not listed.`,
  ];
}

/** For a result's parameters: each terminal in full, or for a large register its aeronautical ones and each type's defaults. */
export function terminalParameters(scene: Scene, platforms: Platform[]): Record<string, unknown> {
  const few = platforms.length <= MOST_LISTED;
  const listed = few ? platforms : platforms.filter((platform) => scene.isAeronautical(platform)).slice(0, MOST_LISTED);
  const terminals = listed.flatMap((platform) =>
    scene.radiosOf(platform).map(({ terminal }) => ({ id: platform.id, ...terminal })),
  );
  if (few) return { terminals };
  const typeIds = [...new Set(platforms.map((platform) => scene.terminalOf(platform).typeId))];
  return { terminals, typeDefaults: typeIds.map((type) => resolveTerminal(scene.register, { type })) };
}

/** The source of an analysis, for its parameters: `terminal` is the first of its `terminals`. */
export function sourceParameters(scene: Scene, source: Platform, where: Whereabouts): Record<string, unknown> {
  const terminals = scene
    .radiosOf(source)
    .map((radio) => (where.kind === 'fixed' ? pointedTerminal(radio, where.first[0]) : radio.terminal));
  return { id: source.id, kind: source.kind, terminal: terminals[0], terminals };
}

/** The one platform that a zone or a trigger is about. */
export function findSource(scene: Scene, id: string, asker: FieldPath): Platform {
  const source = scene.find(id, ANY_PLATFORM, asker);
  if (source.kind !== 'area' || !scene.terminalOf(source).airborne || source.entry.ceilingM !== undefined)
    return source;
  const advice = 'the greatest altitude above sea level at which its aircraft may fly';
  throw new InputError(`Area "${id}" has an airborne type, so it needs "ceilingM": ${advice}.`, [
    ...source.path,
    'ceilingM',
  ]);
}
