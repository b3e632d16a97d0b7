import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onEntry } from '../../../messages/notes.ts';
import { say } from '../../../messages/values.ts';
import type { ServiceLink } from '../../scene/links.ts';
import type { Platform, PlatformOf } from '../../scene/platform.ts';
import { faultAt, named } from '../../scene/platform.ts';
import type { Scene } from '../../scene/scene.ts';

const MOST_CHAINS = 2000;

export type Track = PlatformOf<'track'>;

/** Every way in which one aircraft may be served. */
export interface Network {
  aircraft: Track;
  links: ServiceLink[];
  /** Indices into `links`, from a GDT to the aircraft. */
  chains: number[][];
  notes: Note[];
}

export function networkOf(scene: Scene, aircraft: Track): Network {
  const notes: Note[] = [];
  const chains: ServiceLink[][] = [];
  // Relays may name each other, but a chain never visits one twice.
  const extend = (client: Platform, onward: ServiceLink[]): void => {
    const links = scene.linksTo(client);
    if (links.length === 0 && client !== aircraft)
      notes.push(concerning(note('caution', 'link.relay-unserved'), onEntry(client.id, 'servedBy')));
    for (const link of links) {
      if (link.fault) throw link.fault;
      if (!link.relayed) chains.push([link, ...onward]);
      else if (onward.every((later) => later.client !== link.server)) extend(link.server, [link, ...onward]);
      if (chains.length > MOST_CHAINS) {
        throw faultAt(
          [...aircraft.path, 'servedBy'],
          say('link.too-many-chains', { track: named(aircraft), most: MOST_CHAINS }),
        );
      }
    }
  };
  extend(aircraft, []);
  if (chains.length === 0) {
    throw faultAt([...aircraft.path, 'servedBy'], say('link.unserved', { track: named(aircraft) }));
  }
  const links = [...new Set(chains.flat())];
  return { aircraft, links, chains: chains.map((chain) => chain.map((link) => links.indexOf(link))), notes };
}

export function platformsIn(networks: Network[]): Platform[] {
  return [...new Set(networks.flatMap(({ links }) => links.flatMap(({ server, client }) => [server, client])))];
}
