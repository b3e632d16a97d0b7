import type { Locator } from '../scene/locator.ts';
import type { PlatformOf } from '../scene/platform.ts';
import type { Position } from '../scene/position.ts';
import { type Radio, siblingOf } from '../scene/radio.ts';
import type { Whereabouts } from '../scene/whereabouts.ts';
import type { Ends } from './end.ts';
import type { Side } from './pairing.ts';
import type { Paths } from './paths.ts';
import type { EndsAt } from './worst.ts';

/** How a transmitter and a receiver meet: either in one way, or anywhere that some platform may be. */
export type Encounter = { ends: Ends | undefined } | { where: Whereabouts; other?: Position; endsAt: EndsAt };

/**
 * The encounter of a transmitter with a receiver at a position. A flight meets the others where they are at that moment,
 * and anything else meets each at its worst. Between two links of one server, the server's beam is on its own aircraft.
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
  const served = 'platform' in receiver ? ownNetwork(transmitter, receiver) : undefined;

  const endsAt = (clock: PlatformOf<'track'>, timeS = 0): Ends | undefined => {
    const places = [
      locator.positionAt(from, clock, timeS),
      to === clock || !to ? position : locator.positionAt(to, clock, timeS),
    ];
    if (served) {
      const aircraft = locator.siteAt(served.aircraft, clock, timeS);
      const server = places[served.end];
      places[served.end] =
        aircraft && server && locator.turned(server, [transmitter, receiver][served.end].index, aircraft);
    }
    return places[0] && places[1] && [paths.endOf(transmitter, places[0]), paths.endOf(receiver, places[1])];
  };

  if (to && locator.moves(to) && from.kind !== 'area') return { ends: endsAt(to, position.timeS) };
  if (served) {
    const clock = [from, served.aircraft].find((platform) => locator.moves(platform)) ?? served.aircraft;
    return { where: locator.whereabouts(clock), endsAt: ({ timeS }) => endsAt(clock, timeS) };
  }
  const where = locator.whereabouts(from);
  const victim = paths.endOf(receiver, position);
  if (where.positions.length === 1) return { ends: [paths.endOf(transmitter, where.positions[0]), victim] };
  return { where, other: position, endsAt: (own) => [paths.endOf(transmitter, own), victim] };
}

/** Where one end serves both the other and a further aircraft, and all three have known places: which end, and that aircraft. */
function ownNetwork(transmitter: Radio, receiver: Radio): { end: number; aircraft: PlatformOf<'track'> } | undefined {
  if (transmitter.links.length === 0 || transmitter.platform.kind === 'area' || receiver.platform.kind === 'area')
    return undefined;
  const siblings = [siblingOf(transmitter, receiver), siblingOf(receiver, transmitter)];
  const end = siblings.findIndex((platform) => platform !== undefined);
  const aircraft = siblings[end];
  return aircraft?.kind === 'track' ? { end, aircraft } : undefined;
}
