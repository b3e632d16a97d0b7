import { InputError } from '../../../common/errors.ts';
import type { ServiceLink } from '../../scene/links.ts';
import type { Platform, PlatformOf } from '../../scene/platform.ts';
import type { Scene } from '../../scene/scene.ts';

const MOST_CHAINS = 2000;

export type Track = PlatformOf<'track'>;

/** Every way in which one aircraft may be served. */
export interface Network {
  aircraft: Track;
  links: ServiceLink[];
  /** Indices into `links`, from a GDT to the aircraft. */
  chains: number[][];
  warnings: string[];
}

export function networkOf(scene: Scene, aircraft: Track): Network {
  const warnings: string[] = [];
  const chains: ServiceLink[][] = [];
  // Relays may name each other, but a chain never visits one twice.
  const extend = (client: Platform, onward: ServiceLink[]): void => {
    const links = scene.linksTo(client);
    if (links.length === 0 && client !== aircraft) warnings.push(`No GDT can talk to the relay "${client.id}".`);
    for (const link of links) {
      if (link.fault) throw link.fault;
      if (!link.relayed) chains.push([link, ...onward]);
      else if (onward.every((later) => later.client !== link.server)) extend(link.server, [link, ...onward]);
      if (chains.length > MOST_CHAINS) {
        const message = `Track "${aircraft.id}" can be served in more than ${MOST_CHAINS} ways. Name fewer terminals in servedBy.`;
        throw new InputError(message, [...aircraft.path, 'servedBy']);
      }
    }
  };
  extend(aircraft, []);
  if (chains.length === 0) {
    throw new InputError(
      `No GDT can serve track "${aircraft.id}", directly or through a relay. Add a ground terminal that can ` +
        'tune to its channels, or name one in servedBy.',
      [...aircraft.path, 'servedBy'],
    );
  }
  const links = [...new Set(chains.flat())];
  return { aircraft, links, chains: chains.map((chain) => chain.map((link) => links.indexOf(link))), warnings };
}

export function platformsIn(networks: Network[]): Platform[] {
  return [...new Set(networks.flatMap(({ links }) => links.flatMap(({ server, client }) => [server, client])))];
}
