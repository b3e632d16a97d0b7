import { randomPoisson } from 'd3-random';
import { type LatLon, roughDistanceKm } from '../../../common/geo.ts';
import { type Shape, shapeOf } from '../../../common/geometry/shape.ts';
import { clamp, wrap180 } from '../../../common/numbers.ts';
import { type Random, streamsOf } from '../../../common/random.ts';
import { quantity, say } from '../../../messages/values.ts';
import { valueAt } from '../../../radio/search.ts';
import { lowestElevationDeg, sectorWidthDeg } from '../../../radio/steering.ts';
import type { Pointing, Terminal } from '../../../radio/types.ts';
import { type DeploymentDefaults, deploymentDefaults } from '../../../study/deployment.ts';
import { LIMITS } from '../../../study/limits.ts';
import type { Deployment } from '../../../study/schema/deployment.ts';
import { trace } from '../../../study/terminal/lookup.ts';
import { reliefHeightM } from '../../../terrain/relief.ts';
import type { Terrain } from '../../../terrain/types.ts';
import type { SharingOptions } from '../motion/sharing-scene.ts';
import type { DeploymentParticipant, Participants } from '../participants.ts';
import { faultAt } from '../platform.ts';
import { type Position, positionAt } from '../position.ts';
import { Cell } from './cells.ts';
import { anyElevation, hopsOnTerrain, levelLinks, towardsPartner } from './elevations.ts';

/** The fields of a deployment that are not equipment, with the defaults applied. */
export type DeploymentTerms = Omit<DeploymentDefaults, 'network' | 'pattern'> &
  Pick<Deployment, 'network' | 'powerCutDb' | 'count' | 'densityPerKm2' | 'ceilingM' | 'bandGHz'>;

/** What stays the same of one station from one use to the next. */
export interface Deployed {
  site: Position;
  axis: Pointing;
  /** Its place in the list of channels. */
  channel: number;
  clutterPercent: number | undefined;
}

const MOST_CHANNELS = 1000;
/** An aircraft keeps this far above ground that reaches its altitude. */
const LEAST_CLEARANCE_M = 150;
const TERMS = [
  'activePercent',
  'network',
  'clutter',
  'downlinkPercent',
  'synchronised',
  'unwanted',
  'powerCutDb',
  'linkKm',
  'altitudeM',
  'count',
  'densityPerKm2',
  'ceilingM',
  'bandGHz',
] as const;

/** The stations of a deployment, before any of them is drawn. */
export class Population {
  readonly participant: DeploymentParticipant;
  readonly terminal: Terminal;
  readonly terms: DeploymentTerms;
  readonly shape: Shape;
  readonly area: Cell;
  /** The centres of its channels. */
  readonly channelsGHz: number[];
  /** The mean number of transmitters: on every channel for IMT, and at both ends of links that have a band. */
  readonly stations: number;
  /** The stream from which one network is drawn: the fixed one, and the one that the map shows. */
  readonly networkRandom: () => Random;
  private readonly terrain: Terrain;
  private readonly options: SharingOptions;
  private readonly statedDeg: [lowest: number | undefined, highest: number | undefined];
  private elevations: number[] | undefined;

  constructor(
    participant: DeploymentParticipant,
    participants: Participants,
    terrain: Terrain,
    options: SharingOptions,
  ) {
    const { id, entry, path } = participant;
    const { pattern: _pattern, ...defaults } = deploymentDefaults(participants.scene.inventory, entry, path);
    const { changes } = trace(participants.scene.inventory, entry, path);
    this.participant = participant;
    this.terrain = terrain;
    this.options = options;
    this.terminal = participants.radiosOf(participant)[0].terminal;
    const stated = TERMS.flatMap((field) => (entry[field] === undefined ? [] : [[field, entry[field]]]));
    // An airborne type with a height of its own keeps that above the ground.
    if (this.terminal.airborne && changes.heightM !== undefined) defaults.altitudeM = undefined;
    this.terms = { ...defaults, ...Object.fromEntries(stated) };
    this.statedDeg = [changes.minElevationDeg, changes.maxElevationDeg];
    this.shape = shapeOf(id, entry.geometry, path);
    this.area = Cell.of(this.shape);
    this.channelsGHz = this.channels();
    const { kind, count, densityPerKm2 = 0, bandGHz } = this.terms;
    const each = this.isImt ? this.channelsGHz.length : kind === 'fixed-link' && bandGHz ? 2 : 1;
    this.stations = each * (count ?? densityPerKm2 * this.area.areaKm2);
    if (this.stations > LIMITS.deployedStations) {
      const values = { count: Math.round(this.stations), limit: LIMITS.deployedStations };
      throw faultAt([...path, count ? 'count' : 'densityPerKm2'], say('deployment.too-many', values));
    }
    this.networkRandom = () => streamsOf(options.seed, `network ${id}`)(0);
  }

  get isImt(): boolean {
    return this.terms.kind === 'imt-base' || this.terms.kind === 'imt-user';
  }

  /** Its stations stand among buildings, so each has a loss by P.2108: at the stated share of locations, or a drawn one. */
  get hasClutter(): boolean {
    const { terminal, terms, participant } = this;
    if (terminal.airborne || this.options.model === 'free-space') return false;
    if (terminal.clutterPercent !== undefined) return terminal.heightM <= (terminal.clutterHeightM ?? 0);
    return (
      terms.clutter &&
      (participant.entry.clutter === true || terminal.heightM < (participant.entry.clutterHeightM ?? 15))
    );
  }

  /** The quantiles of the elevations of its beams or its panels. */
  get elevationsDeg(): number[] {
    const [lowestDeg = -90, highestDeg = 90] = this.statedDeg;
    this.elevations ??= this.naturalElevations().map((deg) => clamp(deg, lowestDeg, highestDeg));
    return this.elevations;
  }

  /** A station at a place. `layer` is its share of the way from the lowest altitude to the highest. */
  siteAt({ lat, lon }: LatLon, layer = 0.5): Position {
    const { terminal, terms } = this;
    const place = { lat, lon: wrap180(lon) };
    const loaded = this.options.loaded[this.participant.id];
    const remote = !loaded || (loaded.places?.every((each) => roughDistanceKm(place, each) > loaded.reachKm) ?? false);
    const groundM = remote ? reliefHeightM(lat, place.lon) : this.terrain.heightM(lat, place.lon);
    const { altitudeM, ceilingM = altitudeM } = terms;
    const antennaM =
      terminal.airborne && altitudeM !== undefined && ceilingM !== undefined
        ? Math.max(altitudeM + layer * (ceilingM - altitudeM), groundM + LEAST_CLEARANCE_M)
        : groundM + terminal.heightM;
    const site = positionAt(place, groundM, antennaM);
    return remote ? { ...site, remote } : site;
  }

  drawSite(random: Random): Position {
    return this.siteAt(this.area.draw(random), random());
  }

  drawAxis(random: Random): Pointing {
    const { steering } = this.terminal;
    const { pointing, sector = { fromDeg: 0, toDeg: 360 } } = steering;
    if (pointing) return pointing;
    const azimuthDeg = sector.fromDeg + sectorWidthDeg(sector) * random();
    const drawnDeg = valueAt(this.elevationsDeg, (this.elevationsDeg.length - 1) * random());
    const lowestDeg = lowestElevationDeg({ ...steering, minElevationDeg: -90 }, azimuthDeg);
    return { azimuthDeg, elevationDeg: Math.max(drawnDeg, lowestDeg) };
  }

  /** How many transmitters one network has. */
  drawCount(random: Random): number {
    return this.terms.count === undefined ? randomPoisson.source(random)(this.stations)() : this.stations;
  }

  draw(random: Random): Deployed {
    const [site, axis] = [this.drawSite(random), this.drawAxis(random)];
    const channel = Math.floor(this.channelsGHz.length * random());
    const drawnPercent = clamp(100 * random(), 1e-6, 100 - 1e-6);
    return {
      site,
      axis,
      channel,
      clutterPercent: this.hasClutter ? (this.terminal.clutterPercent ?? drawnPercent) : undefined,
    };
  }

  private channels(): number[] {
    const { frequencyGHz = 0, bandwidthMHz = 0 } = this.terminal.tx ?? this.terminal.rx ?? {};
    if (!this.terms.bandGHz) return [frequencyGHz];
    const [lowGHz, highGHz] = this.terms.bandGHz;
    const count = Math.floor((1000 * (highGHz - lowGHz)) / bandwidthMHz + 1e-6);
    if (count >= 1 && count <= MOST_CHANNELS)
      return Array.from({ length: count }, (_, i) => lowGHz + ((i + 0.5) * bandwidthMHz) / 1000);
    const values = { width: quantity(bandwidthMHz, 'MHz'), count, limit: MOST_CHANNELS };
    throw faultAt([...this.participant.path, 'bandGHz'], say('deployment.channels', values));
  }

  private naturalElevations(): number[] {
    const { terminal, terms, options, area } = this;
    const { kind, linkKm = 1, altitudeM = 0, ceilingM = altitudeM } = terms;
    const middle = this.siteAt(area);
    if (kind === 'gdt')
      return towardsPartner(middle.antennaM, Math.max((altitudeM + ceilingM) / 2, middle.antennaM), linkKm);
    if (kind === 'aircraft') return towardsPartner(middle.antennaM, middle.groundM, linkKm);
    if (kind !== 'fixed-link')
      return anyElevation(terminal.steering.minElevationDeg, terminal.steering.maxElevationDeg);
    if (options.model !== 'terrain') return levelLinks();
    const random = streamsOf(options.seed, `hops ${this.participant.id}`)(0);
    return hopsOnTerrain(this.terrain, (each) => this.drawSite(each), {
      medianKm: linkKm,
      deltaN: options.climate.deltaN,
      random,
    });
  }
}
