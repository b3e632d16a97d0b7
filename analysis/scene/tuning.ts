import type { Note } from '../../messages/notes.ts';
import { concerning, note, onEntry } from '../../messages/notes.ts';
import type { Entry, Phrase } from '../../messages/values.ts';
import { entry, ghz, say, typeEntry } from '../../messages/values.ts';
import { inBand } from '../../radio/catalogue/bands.ts';
import type { Terminal } from '../../radio/types.ts';
import { type Definitions, trace } from '../../study/terminal/lookup.ts';
import { resolveRadios, statedTuning } from '../../study/terminal/radios.ts';
import { partnerType } from '../../study/terminal.ts';
import { type Listed, listedOf, type Platform, terminalOf } from './platform.ts';

/** The two ends of one link, on the same channels. */
export interface Tuned {
  server: Terminal;
  aircraft: Terminal;
  /** The server states a frequency that the aircraft cannot tune to, so this link has it on another. */
  displaced?: boolean;
}

/** The two ends of one direction of a link state different frequencies. */
export interface Clash {
  way: 'uplink' | 'downlink';
  serverGHz: number;
  aircraftGHz: number;
}

/**
 * Tunes a server and an aircraft to each other; undefined if they cannot be. What an end states is kept, and the other
 * end follows it. Where neither states a frequency, the server's own comes first. A server may serve several aircraft,
 * so if one cannot follow it, it takes that one's channel as well.
 */
export function tune(study: Definitions, server: Listed, aircraft: Listed): Tuned | Clash | undefined {
  const [ground, air] = [server, aircraft].map((end) => {
    const lineage = trace(study, end.entry, end.path);
    return { ...resolveRadios(lineage, {}), ...statedTuning(lineage), bandwidthMHz: lineage.changes.bandwidthMHz };
  });
  const ways = [
    { way: 'uplink', ends: [ground.tx, air.rx], serverGHz: ground.txGHz, aircraftGHz: air.rxGHz },
    { way: 'downlink', ends: [ground.rx, air.tx], serverGHz: ground.rxGHz, aircraftGHz: air.txGHz },
  ] as const;
  const channelsGHz: (number | undefined)[] = [];
  const notes: Note[] = [];
  for (const [i, { way, ends, serverGHz, aircraftGHz }] of ways.entries()) {
    const [near, far] = ends;
    if (!near || !far) continue;
    if (serverGHz !== undefined && aircraftGHz !== undefined && serverGHz !== aircraftGHz)
      return { way, serverGHz, aircraftGHz };
    channelsGHz[i] = (aircraftGHz === undefined ? [near.frequencyGHz, far.frequencyGHz] : [aircraftGHz]).find((ghz) =>
      [near, far].every((radio) => radio.frequencyGHz === ghz || inBand(radio.tuningGHz, ghz)),
    );
    if (channelsGHz[i] === undefined) return undefined;
    if (serverGHz === undefined || serverGHz === channelsGHz[i]) continue;
    const values = {
      aircraft: endName(aircraft),
      server: endName(server),
      way,
      stated: ghz(serverGHz),
      used: ghz(channelsGHz[i]),
    };
    notes.push(
      concerning(
        note('caution', 'tuning.displaced', values),
        onEntry(String(server.entry.id), way === 'uplink' ? 'txFrequencyGHz' : 'rxFrequencyGHz'),
      ),
    );
  }
  if (channelsGHz.length === 0) return undefined;
  const [upGHz, downGHz] = channelsGHz;
  const tuned = (end: Listed, own: typeof air, other: typeof air, txGHz = own.txGHz, rxGHz = own.rxGHz): Terminal => {
    const width = own.bandwidthMHz === undefined && { bandwidthMHz: other.bandwidthMHz };
    return terminalOf(study, {
      ...end,
      entry: { ...end.entry, ...width, txFrequencyGHz: txGHz, rxFrequencyGHz: rxGHz },
    });
  };
  const ends = {
    server: tuned(server, ground, air, upGHz, downGHz),
    aircraft: tuned(aircraft, air, ground, downGHz, upGHz),
  };
  ends.server.notes.push(...notes);
  return notes.length > 0 ? { ...ends, displaced: true } : ends;
}

export function isTuned(outcome: Tuned | Clash | undefined): outcome is Tuned {
  return outcome !== undefined && 'server' in outcome;
}

/** An end that is no entry of the study goes by its type. */
function endName({ entry: { id, type } }: Listed): Entry {
  return typeof id === 'string' ? entry(id) : typeEntry(type);
}

export function clashWords({ way, serverGHz, aircraftGHz }: Clash, serverId: string, aircraftId: string): Phrase {
  const channels = { first: ghz(serverGHz), second: ghz(aircraftGHz) };
  return say('tuning.clash', { server: entry(serverId), aircraft: entry(aircraftId), way, ...channels });
}

/** What tells two tunings of one terminal apart. */
export function tuningKey({ tx, rx }: Terminal): string {
  return JSON.stringify([tx?.frequencyGHz, tx?.mask, rx?.frequencyGHz, rx?.mask]);
}

/** Two airborne terminals of M.2114 Table 1 cannot hear each other, so a relay carries one with its GDT's radios. */
export function secondTerminal(study: Definitions, relay: Platform): Listed {
  const listed = listedOf(relay);
  const own = terminalOf(study, listed);
  const given = relay.kind === 'track' ? relay.entry.relay : undefined;
  const { type = partnerType(own.typeId, study) ?? own.typeId, ...stated } = given ?? {};
  const antenna = given?.type === undefined ? { gainDbi: own.linkPattern.gainDbi } : {};
  const losses = { feederLossDb: own.feederLossDb, radomeLossDb: own.fixedLossDb - own.feederLossDb };
  return {
    entry: { id: relay.id, type, ...antenna, ...losses, ...stated },
    path: [...relay.path, 'relay'],
    aloft: true,
    second: true,
  };
}
