import type { Locator } from '../scene/locator.ts';
import type { PlatformOf } from '../scene/platform.ts';
import type { Position } from '../scene/position.ts';
import { aircraftOf, type Radio } from '../scene/radio.ts';
import type { Scene } from '../scene/scene.ts';
import type { Whereabouts } from '../scene/whereabouts.ts';
import type { Ends } from './end.ts';
import type { Side } from './pairing.ts';
import type { Paths } from './paths.ts';
import type { EndsAt } from './worst.ts';

/** How a transmitter and a receiver meet: either in one way, or anywhere that some platform may be. */
export type Encounter = { ends: Ends | undefined } | { where: Whereabouts; other?: Position; endsAt: EndsAt };

/**
 * The encounter of a transmitter with a receiver at a position. A flight meets the others where they are at that moment,
 * and anything else meets each at its worst. Between a server and its client, each beam is on its own aircraft.
 */
export function encounterOf(
  locator: Locator,
  paths: Paths,
  transmitter: Radio,
  receiver: Radio | Side,
  position: Position,
): Encounter {
  const from = transmitter.platform;
  const to = 'platform' in receiver ? receiver.platform : undefined;
  const beams = 'platform' in receiver ? beamsOnAircraft(locator.scene, transmitter, receiver) : [];

  const endsAt = (clock: PlatformOf<'track'>, timeS = 0): Ends | undefined => {
    const places = [
      locator.positionAt(from, clock, timeS),
      to === clock || !to ? position : locator.positionAt(to, clock, timeS),
    ];
    for (const { end, aircraft } of beams) {
      const [server, target] = [places[end], locator.siteAt(aircraft, clock, timeS)];
      places[end] = server && target && locator.turned(server, [transmitter, receiver][end].index, target);
    }
    return places[0] && places[1] && [paths.endOf(transmitter, places[0]), paths.endOf(receiver, places[1])];
  };

  if (to && locator.moves(to) && from.kind !== 'area') return { ends: endsAt(to, position.timeS) };
  if (beams.length > 0) {
    const flights = beams.map(({ aircraft }) => aircraft);
    const clock = [from, ...flights].find((platform) => locator.moves(platform)) ?? flights[0];
    return { where: locator.whereabouts(clock), endsAt: ({ timeS }) => endsAt(clock, timeS) };
  }
  const where = locator.whereabouts(from);
  const victim = paths.endOf(receiver, position);
  if (where.positions.length === 1) return { ends: [paths.endOf(transmitter, where.positions[0]), victim] };
  return { where, other: position, endsAt: (own) => [paths.endOf(transmitter, own), victim] };
}

/** Where one platform serves the other and all places are known: each end that is a beam on a flight, and that flight. */
function beamsOnAircraft(
  scene: Scene,
  transmitter: Radio,
  receiver: Radio,
): { end: number; aircraft: PlatformOf<'track'> }[] {
  const [from, to] = [transmitter.platform, receiver.platform];
  if (transmitter.links.length === 0 || from.kind === 'area' || to.kind === 'area' || !scene.areJoined(from, to))
    return [];
  return [transmitter, receiver]
    .map(aircraftOf)
    .flatMap((aircraft, end) => (aircraft?.kind === 'track' ? [{ end, aircraft }] : []));
}
