import { InputError } from '../../../common/errors.ts';
import type { Terminal } from '../../../radio/types.ts';
import type { Station, Study } from '../../../study/schema/study.ts';
import type { Track } from '../../../study/schema/track.ts';
import { resolveTerminal } from '../../../study/terminal.ts';
import type { FieldPath } from '../../scene/platform.ts';

/** The part of a study that its parties come from. It is what the workers are sent. */
export type Register = Pick<Study, 'types' | 'patterns' | 'stations' | 'tracks'>;

/** A station or a track. Parties are numbered: the stations first, then the tracks. */
export type Party = {
  index: number;
  id: string;
  path: FieldPath;
  terminal: Terminal;
  /** Those that it links with. They are its wanted signals, and never its interferers. */
  partners: Set<number>;
} & ({ kind: 'station'; entry: Station } | { kind: 'track'; entry: Track });

export function registerOf({ types, patterns, stations, tracks }: Study): Register {
  return { types, patterns, stations, tracks };
}

export function partiesOf(register: Register): Party[] {
  const { stations, tracks } = register;
  const shared = sharer();
  const common = (entry: Station | Track, path: FieldPath, index: number): Omit<Party, 'kind' | 'entry'> => ({
    index,
    id: entry.id,
    path,
    terminal: shared(resolveTerminal(register, entry, path)),
    partners: new Set(),
  });
  const parties: Party[] = [
    ...stations.map((entry, i): Party => ({ ...common(entry, ['stations', i], i), kind: 'station', entry })),
    ...tracks.map(
      (entry, i): Party => ({ ...common(entry, ['tracks', i], stations.length + i), kind: 'track', entry }),
    ),
  ];
  const find = finder(parties);
  for (const party of parties) {
    const { partner } = party.entry;
    const named = partner === undefined ? [] : find([partner], [...party.path, 'partner']);
    if (party.kind === 'track') named.push(...find(party.entry.servedBy ?? [], [...party.path, 'servedBy']));
    for (const other of named.filter((each) => each !== party)) {
      party.partners.add(other.index);
      other.partners.add(party.index);
    }
  }
  return parties;
}

/** Most stations of a register have the same equipment. Holding each part once takes a third of the memory. */
function sharer(): (terminal: Terminal) => Terminal {
  const parts = new Map<string, unknown>();
  const share = <Part>(part: Part): Part => {
    const key = JSON.stringify(part);
    if (!parts.has(key)) parts.set(key, part);
    return parts.get(key) as Part;
  };
  // A measured pattern is long to spell out, and its points are shared already.
  const pattern = (spec: Terminal['pattern']): Terminal['pattern'] => (spec.form === 'measured' ? spec : share(spec));
  return (terminal) =>
    Object.assign(terminal, {
      pattern: pattern(terminal.pattern),
      linkPattern: pattern(terminal.linkPattern),
      tx: share(terminal.tx),
      rx: share(terminal.rx),
      warnings: share(terminal.warnings),
    });
}

function finder(parties: Party[]): (ids: string[], asker: FieldPath) => Party[] {
  const byId = new Map(parties.map((party) => [party.id, party]));
  return (ids, asker) =>
    [...new Set(ids)].map((id) => {
      const party = byId.get(id);
      if (party) return party;
      throw new InputError(`${asker[0]}[${asker[1]}].${asker[2]}: the study has no station or track "${id}".`, asker);
    });
}

/** Those named, which must all have the radio, or by default all that have it. */
export function withRadio(parties: Party[], radio: 'tx' | 'rx', ids: string[] | undefined, asker: FieldPath): Party[] {
  if (!ids) return parties.filter((party) => party.terminal[radio]);
  const named = finder(parties)(ids, asker);
  const lacking = named.find((party) => !party.terminal[radio]);
  if (!lacking) return named;
  const role = radio === 'tx' ? 'transmit, so it cannot be an interferer' : 'receive, so it cannot be a victim';
  throw new InputError(`"${lacking.id}" does not ${role}.`, asker);
}

/** A track is aeronautical whatever its type. */
export function isAeronautical(party: Party): boolean {
  return party.kind === 'track' || party.terminal.aeronautical;
}

const MOST_WARNINGS = 20;

/** The terminals' warnings, each once. A register of thousands of stations would otherwise bury the result. */
export function terminalWarnings(parties: Party[]): string[] {
  const aeronauticalFirst = [...parties.filter(isAeronautical), ...parties];
  const warnings = [...new Set(aeronauticalFirst.flatMap((party) => party.terminal.warnings))];
  if (warnings.length <= MOST_WARNINGS) return warnings;
  return [
    ...warnings.slice(0, MOST_WARNINGS),
    `${warnings.length - MOST_WARNINGS} more warnings on stations are not listed.`,
  ];
}

const MOST_LISTED = 100;

/** For a result's parameters: each terminal in full, or for a large register its aeronautical ones and each type's defaults. */
export function terminalParameters(register: Register, parties: Party[]): Record<string, unknown> {
  const listed = parties.length <= MOST_LISTED ? parties : parties.filter(isAeronautical).slice(0, MOST_LISTED);
  const terminals = listed.map(({ id, terminal }) => ({ id, ...terminal }));
  if (listed.length === parties.length) return { terminals };
  const typeIds = [...new Set(parties.map((party) => party.terminal.typeId))];
  return { terminals, typeDefaults: typeIds.map((type) => resolveTerminal(register, { type })) };
}
