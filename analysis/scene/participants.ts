/** The scene with its satellites and deployments, which have no one place and so meet the rest only in statistics. */
import { InputError } from '../../common/errors.ts';
import { clamp } from '../../common/numbers.ts';
import { say } from '../../messages/values.ts';
import { FLUX_LIMIT_BANDS_GHZ, FLUX_LIMIT_TYPE } from '../../radio/catalogue/satellites.ts';
import { fdrDb } from '../../radio/masks.ts';
import type { Terminal } from '../../radio/types.ts';
import { deploymentDefaults } from '../../study/deployment.ts';
import type { Deployment } from '../../study/schema/deployment.ts';
import type { Satellite } from '../../study/schema/satellite.ts';
import { equippedSatellite, trace } from '../../study/terminal/lookup.ts';
import { statedTuning } from '../../study/terminal/radios.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import { type FieldPath, named, type Platform } from './platform.ts';
import { interferes, type Radio } from './radio.ts';
import type { Scene } from './scene.ts';

const OFF_CHANNEL_DB = 20;

type Listed = { id: string; path: FieldPath };
export type SatelliteParticipant = Listed & { kind: 'satellite'; entry: Satellite };
export type DeploymentParticipant = Listed & { kind: 'deployment'; entry: Deployment };
export type Participant = Platform | SatelliteParticipant | DeploymentParticipant;

export interface ParticipantRadio extends Omit<Radio, 'platform'> {
  platform: Participant;
}

export function isPlatform(participant: Participant): participant is Platform {
  return participant.kind !== 'satellite' && participant.kind !== 'deployment';
}

export function isOfPlatform(radio: ParticipantRadio): radio is Radio {
  return isPlatform(radio.platform);
}

export class Participants {
  readonly scene: Scene;
  readonly satellites: SatelliteParticipant[];
  readonly deployments: DeploymentParticipant[];
  private readonly byId: Map<string, Participant>;
  private readonly radios = new Map<Participant, ParticipantRadio[]>();

  constructor(scene: Scene) {
    const { satellites = [], deployments = [] } = scene.inventory;
    this.scene = scene;
    this.satellites = satellites.map((entry, i) => ({
      kind: 'satellite',
      id: entry.id,
      path: ['satellites', i],
      entry,
    }));
    this.deployments = deployments.map((entry, i) => ({
      kind: 'deployment',
      id: entry.id,
      path: ['deployments', i],
      entry,
    }));
    this.byId = new Map([...this.satellites, ...this.deployments].map((participant) => [participant.id, participant]));
  }

  find(id: string): Participant {
    return this.byId.get(id) ?? this.scene.find(id, ['station', 'area', 'track']);
  }

  /** As `Scene.withRadio`. A deployment is a victim only where it is named as one. */
  withRadio(radio: 'tx' | 'rx', ids: string[] | undefined, asker: FieldPath): Participant[] {
    const has = (participant: Participant): boolean =>
      this.radiosOf(participant).some(({ terminal }) => terminal[radio]);
    const usual = radio === 'tx' ? [...this.satellites, ...this.deployments] : this.satellites;
    const own = ids ? [...new Set(ids)].flatMap((id) => this.byId.get(id) ?? []) : usual.filter(has);
    const lacking = own.find((participant) => !has(participant));
    if (lacking) {
      const code = radio === 'tx' ? 'scene.not-an-interferer' : 'scene.not-a-victim';
      throw new InputError(say(code, { entry: named(lacking) }), asker);
    }
    const others = ids?.filter((id) => !this.byId.has(id));
    return [...this.scene.withRadio(radio, others, asker), ...own];
  }

  radiosOf(participant: Participant): ParticipantRadio[] {
    if (isPlatform(participant)) return this.scene.radiosOf(participant);
    const radios =
      this.radios.get(participant) ??
      this.terminalsOf(participant).map((terminal, index) => ({
        platform: participant,
        index,
        beam: index,
        terminal,
        links: [],
      }));
    this.radios.set(participant, radios);
    return radios;
  }

  /** The other ends of the links in which a satellite takes part: the one that it names, then those that name it. */
  spacePartnersOf(participant: Participant): Participant[] {
    const candidates =
      participant.kind === 'satellite' ? [...this.satellites, ...this.scene.platforms] : this.satellites;
    const own =
      participant.entry.partner === undefined || participant.kind === 'deployment'
        ? undefined
        : this.find(participant.entry.partner);
    const naming = candidates.filter(({ entry }) => entry.partner === participant.id);
    const all = own && (own.kind === 'satellite' || participant.kind === 'satellite') ? [own, ...naming] : naming;
    return [...new Set(all)].filter((other) => other !== participant);
  }

  /** As `interferes`. A constellation or a deployment is one system, and does not disturb itself. */
  interferes(transmitter: ParticipantRadio, receiver: ParticipantRadio): boolean {
    if (isOfPlatform(transmitter) && isOfPlatform(receiver)) return interferes(transmitter, receiver);
    const [from, to] = [transmitter.platform, receiver.platform];
    const names = (one: Participant, other: Participant): boolean =>
      one.kind !== 'deployment' && one.entry.partner === other.id;
    return from !== to && !names(from, to) && !names(to, from);
  }

  /** Whether a satellite or a deployment that states no channel is off a receiver's, though its band holds that. */
  mayRetuneOnto({ platform, terminal: { tx } }: ParticipantRadio, { terminal: { rx } }: ParticipantRadio): boolean {
    if (isPlatform(platform) || !tx || !rx || tx.atFluxLimit || 'bandGHz' in platform.entry) return false;
    const lineage = trace(this.scene.inventory, equippedSatellite(platform.entry), platform.path);
    if (lineage.base.service === 'reference' || statedTuning(lineage).txGHz !== undefined) return false;
    const retuned = { ...tx, frequencyGHz: clamp(rx.frequencyGHz, ...tx.tuningGHz) };
    return fdrDb(tx, rx) > fdrDb(retuned, rx) + OFF_CHANNEL_DB;
  }

  private terminalsOf({ kind, entry, path }: SatelliteParticipant | DeploymentParticipant): Terminal[] {
    const { inventory } = this.scene;
    if (kind === 'deployment') {
      const defaults = deploymentDefaults(inventory, entry, path);
      const terminal = resolveTerminal(inventory, { ...entry, pattern: defaults.pattern }, path);
      return [
        { ...terminal, airborne: terminal.airborne || (defaults.kind === 'other' && entry.altitudeM !== undefined) },
      ];
    }
    const equipped = equippedSatellite(entry);
    const lineage = trace(inventory, equipped, path);
    const { powerDbm, bandwidthMHz } = lineage.changes;
    // With nothing known of it, a satellite fills both bands.
    const unknown = lineage.base.id === FLUX_LIMIT_TYPE && (statedTuning(lineage).txGHz ?? powerDbm) === undefined;
    const channels = unknown
      ? FLUX_LIMIT_BANDS_GHZ.map(([low, high]) => ({
          frequencyGHz: (low + high) / 2,
          bandwidthMHz: bandwidthMHz ?? Math.round(1000 * (high - low)),
        }))
      : [{}];
    return channels.map((channel) => ({
      ...resolveTerminal(inventory, { ...equipped, ...channel }, path),
      airborne: true,
    }));
  }
}
