import { InputError } from '../../common/errors.ts';
import type { Value } from '../../messages/values.ts';
import { allOf, ghz, say } from '../../messages/values.ts';
import type { Terminal } from '../../radio/types.ts';
import { tuningRange } from '../../study/terminal/cautions.ts';
import { type Definitions, trace } from '../../study/terminal/lookup.ts';
import { type FieldPath, faultAt, listedOf, named, type Platform, terminalOf } from './platform.ts';
import { clashWords, isTuned, secondTerminal, type Tuned, tune } from './tuning.ts';

/** One wanted signal in each direction. */
export type Link = ServiceLink | PartnerLink;

/** The two ends of a hop, each on its own channels. Neither is more the server than the other. */
export interface PartnerLink {
  kind: 'partner';
  server: Platform;
  client: Platform;
}

/** From a GDT or a relay to an aircraft. */
export interface ServiceLink {
  /** `served`: the client names the server. `assumed`: it names none, and this GDT could serve it. */
  kind: 'served' | 'assumed';
  server: Platform;
  client: Platform;
  terminals: Tuned;
  /** The server is an aircraft, which needs a link of its own, and whether it uses its second terminal for this one. */
  relayed?: boolean;
  second?: boolean;
  /** Why a served link cannot work. Its ends then keep their own channels. */
  fault?: InputError;
}

export function farEnd(link: Link, platform: Platform): Platform {
  return link.server === platform ? link.client : link.server;
}

/** The link that a GDT or a relay gives to an aircraft that names it at `path`. */
export function servedLink(study: Definitions, server: Platform, client: Platform, path: FieldPath): ServiceLink {
  if (server === client) throw faultAt(path, say('tuning.serves-itself', { entry: named(client) }));
  const [own, aircraft] = [listedOf(server), listedOf(client)];
  const relays = terminalOf(study, { ...own, towering: false }).airborne;
  const choices = [
    ...(server.kind === 'track' && server.entry.relay ? [] : [own]),
    ...(relays ? [secondTerminal(study, server)] : []),
  ];
  const outcomes = choices.map((choice) => tune(study, choice, aircraft));
  const link = { kind: 'served', server, client, relayed: relays } as const;
  const terminals = outcomes.find(isTuned);
  if (terminals) return { ...link, terminals, second: choices[outcomes.indexOf(terminals)] !== own };

  // A relay's own terminal is in the other band, so its frequencies say nothing of this link.
  const sameEnd = relays && terminalOf(study, own).typeId === aircraft.entry.type;
  const clash = outcomes.findLast((outcome, i) => outcome && !(sameEnd && choices[i] === own));
  if (clash && !isTuned(clash)) throw new InputError(clashWords(clash, server.id, client.id), path);
  const ends = { server: terminalOf(study, choices[choices.length - 1]), aircraft: terminalOf(study, aircraft) };
  const cause = say('tuning.impossible', {
    server: named(server),
    client: named(client),
    serverTuning: tuningWords(ends.server),
    clientTuning: tuningWords(ends.aircraft),
  });
  return { ...link, terminals: ends, second: relays, fault: new InputError(cause, path) };
}

function tuningWords({ tx, rx }: Terminal): Value {
  const ways = [['transmit', tx] as const, ['receive', rx] as const];
  return allOf(
    ways.flatMap(([way, radio]) =>
      radio ? say('tuning.of-radio', { way, frequency: ghz(radio.frequencyGHz), range: tuningRange(radio) }) : [],
    ),
  );
}

/** The link from a ground station of the aircraft's own service, if they can talk. */
export function assumedLink(study: Definitions, server: Platform, client: Platform): ServiceLink | undefined {
  const [ground, air] = [listedOf(server), listedOf(client)];
  const [{ base }, theirs] = [ground, air].map(({ entry, path }) => trace(study, entry, path));
  const terminals = base.service === theirs.base.service && !base.airborne ? tune(study, ground, air) : undefined;
  return isTuned(terminals) ? { kind: 'assumed', server, client, terminals } : undefined;
}
