import type { Terminal } from '../../radio/types.ts';
import { farEnd, type Link } from './links.ts';
import type { Platform } from './platform.ts';

/** A terminal on a platform, tuned for one use: a transmitter, a receiver, or both. */
export interface Radio {
  platform: Platform;
  /** Its place among the radios of its platform. */
  index: number;
  /** A platform's beams work at the same time, so their powers add. The radios of one beam take turns. */
  beam: number;
  terminal: Terminal;
  /** What it may be carrying, one at a time. */
  links: Link[];
}

function carries(radio: Radio, link: Link): boolean {
  if (radio.links.includes(link)) return true;
  if (link.kind === 'partner') return false;
  // An aircraft has one link at a time, whichever terminal serves it.
  if (radio.platform === link.client)
    return radio.links.every((own) => own.kind !== 'partner' && own.client === link.client);
  // Once a GDT is tuned for an assumed link, it is no stranger to that aircraft.
  return link.kind === 'assumed' && radio.platform === link.server && radio.links.length === 0;
}

/** Whether a transmitter is interference to a receiver: it is on another platform, and is not the wanted signal. */
export function interferes(transmitter: Radio, receiver: Radio): boolean {
  if (transmitter.platform === receiver.platform) return false;
  const joins = (link: Link): boolean => carries(transmitter, link) && carries(receiver, link);
  return !transmitter.links.some(joins) && !receiver.links.some(joins);
}

/** The platforms at which a radio points. With none it takes its worst pointing, as does a beam that follows aircraft. */
export function targetsOf({ platform, terminal, links }: Radio): Platform[] {
  // A base station's panel does not turn towards a user.
  if (terminal.steering.pointing || terminal.pattern.form === 'm2101') return [];
  const flies = terminal.airborne && platform.kind !== 'station';
  const isAimed = (link: Link): boolean =>
    link.kind === 'partner'
      ? flies || farEnd(link, platform).kind === 'station'
      : link.kind === 'served' && link.client === platform;
  return links.every(isAimed) ? links.map((link) => farEnd(link, platform)) : [];
}

/** The aircraft that a beam of a GDT or a relay is for. */
export function aircraftOf({ platform, links }: Radio): Platform | undefined {
  return links.find((link) => link.kind === 'served' && link.server === platform)?.client;
}

/** A relay's second terminal, whose figures are in the track's `relay`. */
export function isSecond({ platform, links, index }: Radio): boolean {
  if (platform.kind !== 'track') return false;
  if (links.length === 0) return index > 0;
  return links.some((link) => link.kind === 'served' && link.server === platform && link.second);
}
