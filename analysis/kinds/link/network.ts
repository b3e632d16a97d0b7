import { InputError } from '../../../common/errors.ts';
import type { Station, Study } from '../../../study/schema/study.ts';
import type { Track } from '../../../study/schema/track.ts';
import { trace } from '../../../study/terminal/lookup.ts';
import { partnerType, resolveTerminal } from '../../../study/terminal.ts';
import { type FieldPath, findSource } from '../../scene/platform.ts';
import { type Listed, type Pair, pairTerminals } from '../../scene/tuning.ts';

const MOST_CHAINS = 2000;

export interface GroundNode {
  kind: 'station';
  entry: Station;
  path: FieldPath;
}

export interface AirNode {
  kind: 'track';
  entry: Track;
  path: FieldPath;
}

export type Node = GroundNode | AirNode;

/** A link that `from`, a GDT or a relay, may give to `to`. */
export interface Edge extends Pair {
  from: Node;
  to: AirNode;
}

/** Every way in which one aircraft may be served. */
export interface Network {
  aircraft: AirNode;
  edges: Edge[];
  /** Indices into `edges`, from a GDT to the aircraft. */
  chains: number[][];
  warnings: string[];
}

export function networkOf(study: Study, aircraft: AirNode): Network {
  const warnings: string[] = [];
  const incoming = new Map<string, Edge[]>();
  const edgesInto = (to: AirNode): Edge[] => {
    const edges = incoming.get(to.entry.id) ?? (to.entry.servedBy?.length ? namedEdges(study, to) : anyGdt(study, to));
    incoming.set(to.entry.id, edges);
    if (edges.length === 0 && to !== aircraft) warnings.push(`No GDT can talk to the relay "${to.entry.id}".`);
    return edges;
  };
  const chains: Edge[][] = [];
  // Relays may name each other, but a chain never visits one twice.
  const extend = (to: AirNode, onward: Edge[]): void => {
    for (const edge of edgesInto(to)) {
      const { from } = edge;
      if (from.kind === 'station') chains.push([edge, ...onward]);
      else if (onward.every((later) => later.to.entry.id !== from.entry.id)) extend(from, [edge, ...onward]);
      if (chains.length > MOST_CHAINS) {
        const message = `Track "${aircraft.entry.id}" can be served in more than ${MOST_CHAINS} ways. Name fewer terminals in servedBy.`;
        throw new InputError(message, [...aircraft.path, 'servedBy']);
      }
    }
  };
  extend(aircraft, []);
  if (chains.length === 0) {
    throw new InputError(
      `No GDT can serve track "${aircraft.entry.id}", directly or through a relay. Add a ground terminal that can ` +
        'tune to its channels, or name one in servedBy.',
      [...aircraft.path, 'servedBy'],
    );
  }
  const edges = [...new Set(chains.flat())];
  return { aircraft, edges, chains: chains.map((chain) => chain.map((edge) => edges.indexOf(edge))), warnings };
}

/** The ground stations of the aircraft's own service that can talk to it. */
function anyGdt(study: Study, to: AirNode): Edge[] {
  const { service } = trace(study, to.entry, to.path).base;
  return study.stations.flatMap((entry, index) => {
    const from: GroundNode = { kind: 'station', entry, path: ['stations', index] };
    const { base } = trace(study, entry, from.path);
    const pair = base.service === service && !base.airborne && pairTerminals(study, from, to);
    return pair ? [{ from, to, ...pair }] : [];
  });
}

function namedEdges(study: Study, to: AirNode): Edge[] {
  const { id, servedBy = [] } = to.entry;
  return [...new Set(servedBy)].map((serverId) => {
    const path = [...to.path, 'servedBy', servedBy.indexOf(serverId)];
    if (serverId === id) throw new InputError(`Track "${id}" cannot serve itself. Remove it from servedBy.`, path);
    const from = nodeOf(study, findSource(study, serverId, ['station', 'track'], path));
    const second = from.kind === 'track' && secondTerminal(study, from);
    const stated = from.kind === 'track' && from.entry.relay;
    const pair = (!stated && pairTerminals(study, from, to)) || (second && pairTerminals(study, second, to));
    if (pair) return { from, to, ...pair };
    throw new InputError(`"${serverId}" cannot serve track "${id}": they cannot tune to each other's channels.`, path);
  });
}

/** A station of an airborne type is a relay at a loiter point. */
function nodeOf(study: Study, node: Node): Node {
  if (node.kind === 'track') return node;
  const { airborne, heightM } = resolveTerminal(study, node.entry, node.path);
  if (!airborne) return node;
  const { lon, lat, altitudeM } = node.entry;
  const points: Track['points'] = [[lon, lat, altitudeM ?? heightM]];
  return {
    ...node,
    kind: 'track',
    entry: { ...node.entry, points, above: altitudeM === undefined ? 'ground' : 'sea' },
  };
}

/** Two airborne terminals of M.2114 Table 1 cannot hear each other, so a relay carries one with its GDT's radios. */
function secondTerminal(study: Study, { entry, path }: AirNode): Listed {
  const own = resolveTerminal(study, entry, path);
  const { type = partnerType(entry.type, study) ?? entry.type, ...stated } = entry.relay ?? {};
  const antenna = entry.relay?.type === undefined ? { gainDbi: own.linkPattern.gainDbi } : {};
  const losses = { feederLossDb: own.feederLossDb, radomeLossDb: own.fixedLossDb - own.feederLossDb };
  return { entry: { id: entry.id, type, ...antenna, ...losses, ...stated }, path: [...path, 'relay'] };
}
