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
export type SatelliteParty = Listed & { kind: 'satellite'; entry: Satellite };
export type DeploymentParty = Listed & { kind: 'deployment'; entry: Deployment };
export type Party = Platform | SatelliteParty | DeploymentParty;

export interface PartyRadio extends Omit<Radio, 'platform'> {
  platform: Party;
}

export function isPlatform(party: Party): party is Platform {
  return party.kind !== 'satellite' && party.kind !== 'deployment';
}

export function isOfPlatform(radio: PartyRadio): radio is Radio {
  return isPlatform(radio.platform);
}

export class Parties {
  readonly scene: Scene;
  readonly satellites: SatelliteParty[];
  readonly deployments: DeploymentParty[];
  private readonly byId: Map<string, Party>;
  private readonly radios = new Map<Party, PartyRadio[]>();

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
    this.byId = new Map([...this.satellites, ...this.deployments].map((party) => [party.id, party]));
  }

  find(id: string): Party {
    return this.byId.get(id) ?? this.scene.find(id, ['station', 'area', 'track']);
  }

  /** As `Scene.withRadio`. A deployment is a victim only where it is named as one. */
  withRadio(radio: 'tx' | 'rx', ids: string[] | undefined, asker: FieldPath): Party[] {
    const has = (party: Party): boolean => this.radiosOf(party).some(({ terminal }) => terminal[radio]);
    const usual = radio === 'tx' ? [...this.satellites, ...this.deployments] : this.satellites;
    const own = ids ? [...new Set(ids)].flatMap((id) => this.byId.get(id) ?? []) : usual.filter(has);
    const lacking = own.find((party) => !has(party));
    if (lacking) {
      const code = radio === 'tx' ? 'scene.not-an-interferer' : 'scene.not-a-victim';
      throw new InputError(say(code, { entry: named(lacking) }), asker);
    }
    const others = ids?.filter((id) => !this.byId.has(id));
    return [...this.scene.withRadio(radio, others, asker), ...own];
  }

  radiosOf(party: Party): PartyRadio[] {
    if (isPlatform(party)) return this.scene.radiosOf(party);
    const radios =
      this.radios.get(party) ??
      this.terminalsOf(party).map((terminal, index) => ({ platform: party, index, beam: index, terminal, links: [] }));
    this.radios.set(party, radios);
    return radios;
  }

  /** The other ends of the links in which a satellite takes part: the one that it names, then those that name it. */
  spacePartnersOf(party: Party): Party[] {
    const candidates = party.kind === 'satellite' ? [...this.satellites, ...this.scene.platforms] : this.satellites;
    const own =
      party.entry.partner === undefined || party.kind === 'deployment' ? undefined : this.find(party.entry.partner);
    const naming = candidates.filter(({ entry }) => entry.partner === party.id);
    const all = own && (own.kind === 'satellite' || party.kind === 'satellite') ? [own, ...naming] : naming;
    return [...new Set(all)].filter((other) => other !== party);
  }

  /** As `interferes`. A constellation or a deployment is one system, and does not disturb itself. */
  interferes(transmitter: PartyRadio, receiver: PartyRadio): boolean {
    if (isOfPlatform(transmitter) && isOfPlatform(receiver)) return interferes(transmitter, receiver);
    const [from, to] = [transmitter.platform, receiver.platform];
    const names = (one: Party, other: Party): boolean => one.kind !== 'deployment' && one.entry.partner === other.id;
    return from !== to && !names(from, to) && !names(to, from);
  }

  /** Whether a satellite or a deployment that states no channel is off a receiver's, though its band holds that. */
  mayRetuneOnto({ platform, terminal: { tx } }: PartyRadio, { terminal: { rx } }: PartyRadio): boolean {
    if (isPlatform(platform) || !tx || !rx || tx.atFluxLimit || 'bandGHz' in platform.entry) return false;
    const lineage = trace(this.scene.inventory, equippedSatellite(platform.entry), platform.path);
    if (lineage.base.service === 'reference' || statedTuning(lineage).txGHz !== undefined) return false;
    const retuned = { ...tx, frequencyGHz: clamp(rx.frequencyGHz, ...tx.tuningGHz) };
    return fdrDb(tx, rx) > fdrDb(retuned, rx) + OFF_CHANNEL_DB;
  }

  private terminalsOf({ kind, entry, path }: SatelliteParty | DeploymentParty): Terminal[] {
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
