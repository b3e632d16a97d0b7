import { inBand } from '../../radio/catalogue/bands.ts';
import type { Receiver, Terminal, Transmitter } from '../../radio/types.ts';
import type { Equipped } from '../../study/schema/equipment.ts';
import type { Study } from '../../study/schema/study.ts';
import { type Path, trace } from '../../study/terminal/lookup.ts';
import { resolveAgainst, resolveTerminal } from '../../study/terminal.ts';

/** A terminal as the study describes it, and where. */
export interface Listed {
  entry: Equipped;
  path?: Path;
}

/** The two ends of one link, on the same channels. */
export interface Pair {
  server: Terminal;
  aircraft: Terminal;
}

type Radio = Transmitter | Receiver;

/**
 * Tunes a server and an aircraft to each other; undefined if they cannot be. One GDT serves each aircraft on that
 * aircraft's own channels, so a frequency or a bandwidth that the aircraft states comes first, then the server's.
 */
export function pairTerminals(study: Study, server: Listed, aircraft: Listed): Pair | undefined {
  const [aircraftMHz, serverMHz] = [aircraft, server].map(
    ({ entry, path }) => trace(study, entry, path).changes.bandwidthMHz,
  );
  const sized = ({ entry }: Listed): Equipped => ({ ...entry, bandwidthMHz: aircraftMHz ?? serverMHz });
  const ground = resolveTerminal(study, sized(server), server.path);
  const air = resolveTerminal(study, sized(aircraft), aircraft.path);
  const following = resolveAgainst(study, sized(aircraft), ground, aircraft.path);

  const upGHz = sharedChannelGHz(ground.tx, air.rx, [following.rx, air.rx]);
  const downGHz = sharedChannelGHz(air.tx, ground.rx, [following.tx, air.tx]);
  const lacksUplink = upGHz === undefined && ground.tx && air.rx;
  const lacksDownlink = downGHz === undefined && air.tx && ground.rx;
  if (lacksUplink || lacksDownlink || (upGHz ?? downGHz) === undefined) return undefined;

  const tuned = (end: Listed, txFrequencyGHz?: number, rxFrequencyGHz?: number): Terminal =>
    resolveTerminal(study, { ...sized(end), txFrequencyGHz, rxFrequencyGHz }, end.path);
  return { server: tuned(server, upGHz, downGHz), aircraft: tuned(aircraft, downGHz, upGHz) };
}

/** The first of the wishes that both radios can tune to. A radio can always stay where the study has put it. */
function sharedChannelGHz(
  tx: Radio | undefined,
  rx: Radio | undefined,
  wishes: (Radio | undefined)[],
): number | undefined {
  if (!tx || !rx) return undefined;
  const tunes = (radio: Radio, ghz: number): boolean => radio.frequencyGHz === ghz || inBand(radio.tuningGHz, ghz);
  return wishes.map((wish) => wish?.frequencyGHz).find((ghz) => ghz !== undefined && tunes(tx, ghz) && tunes(rx, ghz));
}
