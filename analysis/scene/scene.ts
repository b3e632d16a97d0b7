import { InputError } from '../../common/errors.ts';
import { isSamePlace } from '../../common/geo.ts';
import { allOf, entry, oneOf, say } from '../../messages/values.ts';
import type { PatternSpec } from '../../radio/antennas/pattern.ts';
import type { StationType } from '../../radio/catalogue/station-type.ts';
import type { Terminal } from '../../radio/types.ts';
import { LARGE_REGISTER } from '../../study/limits.ts';
import { filteredOut, registersOf } from '../../study/registers/members.ts';
import { trace } from '../../study/terminal/lookup.ts';
import { noteKey } from '../../study/terminal/notes.ts';
import { assumedLink, farEnd, type Link, type PartnerLink, type ServiceLink, servedLink } from './links.ts';
import {
  ANY_PLATFORM,
  type FieldPath,
  type Inventory,
  listedOf,
  named,
  type Platform,
  type PlatformOf,
  platformsOf,
  terminalOf,
} from './platform.ts';
import type { Radio } from './radio.ts';
import { secondTerminal, tuningKey } from './tuning.ts';

/**
 * Every transmitter and receiver of a study, each on its channel and with the link that it carries.
 * A platform's radios are worked out when first asked for, so one zone in a large register costs little.
 */
export class Scene {
  readonly inventory: Inventory;
  readonly platforms: Platform[];
  private readonly byId = new Map<string, Platform>();
  /** For each id, the platforms that name it as their server or their partner. */
  private readonly namedBy = new Map<string, Platform[]>();
  private readonly links = new Map<string, ServiceLink | undefined>();
  private readonly hops = new Map<number, PartnerLink>();
  private readonly radios: Radio[][] = [];
  private readonly parts = new Map<string, unknown>();
  private unserved: Platform[] | undefined;

  constructor({ types, patterns, registers, stations, areas, tracks, satellites, deployments }: Inventory) {
    this.inventory = { types, patterns, registers, stations, areas, tracks, satellites, deployments };
    this.platforms = platformsOf(this.inventory);
    for (const platform of this.platforms) {
      this.byId.set(platform.id, platform);
      for (const id of [platform.entry.partner, ...servedBy(platform)]) {
        if (id !== undefined && !this.namedBy.get(id)?.push(platform)) this.namedBy.set(id, [platform]);
      }
    }
  }

  /** The platform with an id, which must be of one of `kinds`. `asker` is the field that names it. */
  find<Kind extends Platform['kind']>(id: string, kinds: readonly Kind[], asker?: FieldPath): PlatformOf<Kind> {
    const platform = this.byId.get(id);
    if (platform && kinds.includes(platform.kind as Kind)) return platform as PlatformOf<Kind>;
    throw new InputError(
      say('scene.no-such-entry', { kinds: oneOf(kinds.map((kind: Platform['kind']) => say(`scene.a-${kind}`))), id }),
      asker,
    );
  }

  /**
   * Those named, which must all have the radio, or by default all that have it. A register stands for those of its
   * stations that have it. One that a register's filter leaves out counts only where it is named itself.
   */
  withRadio(radio: 'tx' | 'rx', ids: string[] | undefined, asker: FieldPath): Platform[] {
    const has = (platform: Platform): boolean => this.radiosOf(platform).some(({ terminal }) => terminal[radio]);
    const isLeftOut = filteredOut(this.inventory);
    const counts = (one: Platform): boolean => one.entry.type !== undefined && !isLeftOut(one.entry) && has(one);
    if (!ids) return this.platforms.filter(counts);
    const standsFor = (id: string): Platform[] =>
      !this.byId.has(id) && registersOf(this.inventory).some((one) => one.id === id)
        ? this.platforms.filter((one) => one.kind === 'station' && one.entry.register === id && counts(one))
        : [this.find(id, ANY_PLATFORM, asker)];
    const listed = [...new Set(ids.flatMap(standsFor))];
    if (listed.length === 0 && ids.length > 0)
      throw new InputError(say('register.none-counts', { registers: allOf(ids.map((id) => entry(id))), radio }), asker);
    const lacking = listed.find((platform) => !has(platform));
    if (!lacking) return listed;
    throw new InputError(
      say(radio === 'tx' ? 'scene.not-an-interferer' : 'scene.not-a-victim', { entry: named(lacking) }),
      asker,
    );
  }

  /** A GDT has a radio for each aircraft that it serves, and a relay has one more, for its own link. */
  radiosOf(platform: Platform): Radio[] {
    this.radios[platform.index] ??= this.equip(platform);
    return this.radios[platform.index];
  }

  /** The first of its terminals. The others have the same mast. */
  terminalOf(platform: Platform): Terminal {
    return this.radiosOf(platform)[0].terminal;
  }

  /** A track is aeronautical whatever its type. */
  isAeronautical(platform: Platform): boolean {
    return platform.kind === 'track' || this.terminalOf(platform).aeronautical;
  }

  /** The links that may serve an aircraft: those that it names, or else one from each fixed GDT that can talk to it. */
  linksTo(client: Platform): ServiceLink[] {
    const named = this.namedLinksTo(client);
    if (named.length > 0) return named;
    return this.platforms.flatMap((server) => (server.kind === 'station' && this.assumed(server, client)) || []);
  }

  /** The aircraft that name a platform as their server. */
  clientsOf(server: Platform): Platform[] {
    const near = new Set([...(this.namedBy.get(server.id) ?? []), ...this.partnersOf(server)]);
    return [...near].filter((client) => this.serversOf(client).includes(server));
  }

  /** Whether one of two platforms is named as the server of the other. */
  areJoined(one: Platform, other: Platform): boolean {
    return this.radiosOf(one).some(({ links }) =>
      links.some((link) => link.kind === 'served' && farEnd(link, one) === other),
    );
  }

  private partnersOf(platform: Platform): Platform[] {
    const { id, entry, path } = platform;
    const naming = this.namedBy.get(id)?.filter((other) => other.entry.partner === id) ?? [];
    // A beam that follows a satellite takes its worst pointing, unless time is followed too.
    const inOrbit =
      !this.byId.has(entry.partner ?? id) && this.inventory.satellites?.some((one) => one.id === entry.partner);
    if (entry.partner !== undefined && !inOrbit)
      naming.unshift(this.find(entry.partner, ANY_PLATFORM, [...path, 'partner']));
    return naming.filter((other, i) => other !== platform && naming.indexOf(other) === i);
  }

  /** A flight or a relay that names no server, but has a GDT as its partner, is served by that. */
  private serversOf(client: Platform): Platform[] {
    const ids = [...new Set(servedBy(client))];
    if (ids.length > 0) return ids.map((id) => this.find(id, ANY_PLATFORM, [...client.path, 'servedBy']));
    if (!this.mayBeServed(client) || !this.baseOf(client).airborne) return [];
    return this.partnersOf(client).filter(
      (other) =>
        other.kind !== 'track' &&
        this.baseOf(other).steering.aboveHorizon &&
        this.baseOf(other).service === 'aeronautical',
    );
  }

  /** A flight, or a station of an airborne type that relays for one. */
  mayBeServed(platform: Platform): boolean {
    if (platform.kind !== 'station') return platform.kind === 'track';
    const serves = this.namedBy.get(platform.id)?.some((other) => servedBy(other).includes(platform.id));
    return !!serves && !!this.baseOf(platform).airborne;
  }

  private baseOf(platform: Platform): StationType {
    return trace(this.inventory, listedOf(platform).entry, platform.path).base;
  }

  private link(key: string, make: () => ServiceLink | undefined): ServiceLink | undefined {
    if (!this.links.has(key)) this.links.set(key, make());
    return this.links.get(key);
  }

  private served(server: Platform, client: Platform): ServiceLink {
    const at = servedBy(client).indexOf(server.id);
    const path = [...client.path, ...(at < 0 ? ['partner'] : ['servedBy', at])];
    return this.link(`served ${server.index} ${client.index}`, () =>
      servedLink(this.inventory, server, client, path),
    ) as ServiceLink;
  }

  private namedLinksTo(client: Platform): ServiceLink[] {
    return this.serversOf(client).map((server) => this.served(server, client));
  }

  private assumed(server: Platform, client: Platform): ServiceLink | undefined {
    if (this.baseOf(server).service !== this.baseOf(client).service) return undefined;
    return this.link(`assumed ${server.index} ${client.index}`, () => assumedLink(this.inventory, server, client));
  }

  /** The links of a platform that nobody named, but that it could have: between any GDT and any unserved aircraft. */
  private assumedLinksOf(platform: Platform): ServiceLink[] {
    this.unserved ??= this.platforms.filter((each) => {
      try {
        return (
          this.mayBeServed(each) && this.baseOf(each).service === 'aeronautical' && this.serversOf(each).length === 0
        );
      } catch (error) {
        // A faulty entry is refused by the analyses that use it, and stops no others.
        if (error instanceof InputError) return false;
        throw error;
      }
    });
    if (this.unserved.includes(platform))
      return this.platforms.flatMap((server) => (mayStand(server) && this.assumed(server, platform)) || []);
    return mayStand(platform) ? this.unserved.flatMap((client) => this.assumed(platform, client) ?? []) : [];
  }

  private equip(platform: Platform): Radio[] {
    const own = this.shared(terminalOf(this.inventory, listedOf(platform)));
    const radios: Radio[] = [];
    let beams = 0;
    const add = (terminal: Terminal, links: Link[], beam = beams++): void => {
      radios.push({ platform, index: radios.length, beam, terminal, links });
    };
    const addAsClient = (link: ServiceLink): void => {
      const { aircraft } = link.terminals;
      const twin = radios.find(
        ({ terminal, links }) =>
          links[0]?.kind !== 'partner' && links[0]?.client === platform && tuningKey(terminal) === tuningKey(aircraft),
      );
      if (twin) twin.links.push(link);
      else add(aircraft, [link], 0);
      beams ||= 1;
    };

    const incoming = this.namedLinksTo(platform);
    const outgoing = this.clientsOf(platform).map((client) => this.served(platform, client));
    const linked = [...incoming, ...outgoing].map((link) => farEnd(link, platform));
    incoming.forEach(addAsClient);
    for (const partner of this.partnersOf(platform)) {
      if (linked.includes(partner)) continue;
      const shared = radios.find(({ links }) => this.isHeardAlike(links[0], platform, partner, own));
      if (shared) shared.links.push(this.hop(platform, partner));
      else add(own, [this.hop(platform, partner)]);
    }
    const idle = radios.length === 0 && outgoing.every((link) => link.second);
    if (idle) add(own, []);
    for (const link of outgoing) {
      add(link.terminals.server, [link]);
      if (!link.terminals.displaced) continue;
      const stated = link.second ? terminalOf(this.inventory, secondTerminal(this.inventory, platform)) : own;
      add(stated, [link], beams - 1);
    }
    if (platform.kind === 'track' && platform.entry.relay && outgoing.length === 0)
      add(terminalOf(this.inventory, secondTerminal(this.inventory, platform)), []);

    for (const link of own.aeronautical ? this.assumedLinksOf(platform) : []) {
      const { server, aircraft } = link.terminals;
      const isRetuned = (terminal: Terminal, end: Platform): boolean =>
        tuningKey(terminal) !== tuningKey(terminalOf(this.inventory, listedOf(end)));
      // A radio that carries no link stands for an assumed one too, unless that changes a channel.
      if (link.client === platform) {
        if (isRetuned(aircraft, platform)) addAsClient(link);
      } else if (!idle || isRetuned(server, platform) || isRetuned(aircraft, link.client)) add(server, [link], 0);
    }
    // A list that has grown keeps room for more.
    return radios.slice();
  }

  /** Whether the beam of a hop serves a further partner too: both only receive, and it need not turn between them. */
  private isHeardAlike(link: Link, sender: Platform, partner: Platform, own: Terminal): boolean {
    const first = farEnd(link, sender);
    if (link.kind !== 'partner' || first.kind !== 'station' || partner.kind !== 'station') return false;
    const isOneMast = isSamePlace(first.entry, partner.entry);
    return [first, partner].every(({ entry }) => entry.role === 'receive') && (isOneMast || !!own.steering.pointing);
  }

  private hop(one: Platform, other: Platform): PartnerLink {
    const [server, client] = one.index < other.index ? [one, other] : [other, one];
    const key = server.index * this.platforms.length + client.index;
    const hop = this.hops.get(key) ?? { kind: 'partner', server, client };
    this.hops.set(key, hop);
    return hop;
  }

  /** Most stations of a register have the same equipment. Holding each part once takes a third of the memory. */
  private shared(terminal: Terminal): Terminal {
    const share = <Part>(part: Part, key = JSON.stringify(part)): Part => {
      if (!this.parts.has(key)) this.parts.set(key, part);
      return this.parts.get(key) as Part;
    };
    // A measured pattern is long to spell out, and its points are shared already.
    const pattern = (spec: PatternSpec): PatternSpec => (spec.form === 'measured' ? spec : share(spec));
    Object.assign(terminal, { pattern: pattern(terminal.pattern), linkPattern: pattern(terminal.linkPattern) });
    // In a small scene, sharing takes more time than the memory is worth.
    if (this.platforms.length < LARGE_REGISTER) return terminal;
    return Object.assign(terminal, {
      tx: share(terminal.tx),
      rx: share(terminal.rx),
      notes: share(terminal.notes, `notes ${terminal.notes.map(noteKey)}`),
    });
  }
}

/** A station, or an area with a terminal that stands anywhere in it. */
function mayStand({ kind, entry }: Platform): boolean {
  return kind === 'station' || (kind === 'area' && entry.type !== undefined && entry.ceilingM === undefined);
}

function servedBy(platform: Platform): string[] {
  return (platform.kind !== 'station' && platform.entry.servedBy) || [];
}
