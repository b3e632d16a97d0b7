/** A server follows the channels that its aircraft state, but only while it states none itself. */
import type { EntryEdit } from '../../../study/results/proposal.ts';
import type { Equipment } from '../../../study/schema/equipment.ts';
import { trace } from '../../../study/terminal/lookup.ts';
import { statedTuning } from '../../../study/terminal/radios.ts';
import type { ServiceLink } from '../../scene/links.ts';
import { listedOf, type Platform } from '../../scene/platform.ts';
import type { Scene } from '../../scene/scene.ts';
import { secondTerminal } from '../../scene/tuning.ts';
import { CENTRE_FIELDS, endsOf, isSplit, servedLinksTo, WAYS, type Way } from './mission.ts';

const FREQUENCY_FIELDS = ['frequencyGHz', 'txFrequencyGHz', 'rxFrequencyGHz'] as const;

/** What no edit of an aircraft can change of its link. */
export type Held = Record<Way | 'width', boolean>;

export interface Release {
  /** They move what the servers state to their aircraft. One of the mission that has several channels keeps the first. */
  edits: EntryEdit[];
  /** For each aircraft of the mission. */
  held: Held[];
}

function hasOwnMask({ emissionMHz, selectivityMHz }: Equipment): boolean {
  return emissionMHz !== undefined || selectivityMHz !== undefined;
}

/** The fields that can be taken off the server of a link, and what it holds even then. */
function releaseOf(
  scene: Scene,
  { server, second }: ServiceLink,
  mission: Platform[],
): { fields: string[]; held: Held } {
  const { entry } = second ? secondTerminal(scene.inventory, server) : listedOf(server);
  const [lineage, ofType] = [entry, { type: entry.type }].map((each) => trace(scene.inventory, each));
  const uses = scene.radiosOf(server).flatMap(({ links }) => links);
  if (!second && uses.some(({ kind, client }) => kind === 'partner' || client === server))
    return { fields: [], held: { uplink: true, downlink: true, width: true } };

  const clients = scene.clientsOf(server);
  const isPinnable = clients.every((client) => mission.includes(client) || !isSplit(scene, client));
  const keepsTuning = !isPinnable || Object.values(statedTuning(ofType)).some((ghz) => ghz !== undefined);
  const { txGHz, rxGHz } = keepsTuning ? statedTuning(lineage) : {};
  const { bandwidthMHz } = lineage.changes;
  const differs = (client: Platform): boolean =>
    (trace(scene.inventory, listedOf(client).entry).changes.bandwidthMHz ?? bandwidthMHz) !== bandwidthMHz;
  const width =
    hasOwnMask(entry) ||
    ofType.changes.bandwidthMHz !== undefined ||
    (bandwidthMHz !== undefined && (!isPinnable || clients.some(differs)));
  const fields = [...(keepsTuning ? [] : FREQUENCY_FIELDS), ...(width ? [] : (['bandwidthMHz'] as const))];
  return {
    fields: fields.filter((field) => entry[field] !== undefined),
    held: { uplink: txGHz !== undefined, downlink: rxGHz !== undefined, width },
  };
}

function serverEdit({ server, second }: ServiceLink, fields: string[]): EntryEdit {
  if (!second || server.kind !== 'track')
    return { id: server.id, change: Object.fromEntries(fields.map((field) => [field, null])) };
  const kept = Object.entries(server.entry.relay ?? {}).filter(([field]) => !fields.includes(field));
  return { id: server.id, change: { relay: Object.fromEntries(kept) } };
}

/** States on an aircraft the centres that it has now. */
function centresEdit(scene: Scene, aircraft: Platform, ways: readonly Way[]): EntryEdit {
  const [{ terminals }] = servedLinksTo(scene, aircraft);
  const centres = ways.flatMap((way) => {
    const ends = endsOf(terminals, way);
    return ends ? [[CENTRE_FIELDS[way], ends.tx.frequencyGHz]] : [];
  });
  const replaced = centres.length === WAYS.length && aircraft.entry.frequencyGHz !== undefined;
  return { id: aircraft.id, change: { ...(replaced && { frequencyGHz: null }), ...Object.fromEntries(centres) } };
}

export function release(scene: Scene, mission: Platform[]): Release {
  const edits: EntryEdit[] = [];
  const held = mission.map((aircraft) => {
    const all = servedLinksTo(scene, aircraft).map((link) => {
      const { fields, held } = releaseOf(scene, link, mission);
      if (fields.length === 0) return held;
      edits.push(serverEdit(link, fields));
      // Its other aircraft, too, must stay where they are.
      for (const client of scene.clientsOf(link.server)) {
        const own = servedLinksTo(scene, client).find(({ server }) => server === link.server);
        if (!own || own.fault) continue;
        if (!mission.includes(client) && fields.some((field) => field !== 'bandwidthMHz'))
          edits.push(centresEdit(scene, client, WAYS));
        const { tx, rx } = own.terminals.server;
        if (fields.includes('bandwidthMHz'))
          edits.push({ id: client.id, change: { bandwidthMHz: (tx ?? rx)?.bandwidthMHz } });
      }
      return held;
    });
    // As a relay with one terminal, it would drag its own aircraft along.
    const drags = scene
      .clientsOf(aircraft)
      .some((client) => servedLinksTo(scene, client).some(({ server, second }) => server === aircraft && !second));
    const [uplink, downlink, width] = (['uplink', 'downlink', 'width'] as const).map(
      (key) => drags || all.some((each) => each[key]),
    );
    const free = WAYS.filter((way) => !{ uplink, downlink }[way]);
    if (free.length > 0) edits.push(centresEdit(scene, aircraft, free));
    return { uplink, downlink, width: width || hasOwnMask(aircraft.entry) };
  });
  return { edits: mergedEdits(edits), held };
}

/** One edit for each entry, with the later fields over the earlier. */
export function mergedEdits(edits: EntryEdit[]): EntryEdit[] {
  const changes = new Map<string, EntryEdit['change']>();
  for (const { id, change } of edits) changes.set(id, { ...changes.get(id), ...change });
  return Array.from(changes, ([id, change]) => ({ id, change }));
}
