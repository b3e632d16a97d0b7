import type { LatLon } from '../../common/geo.ts';
import { edgePlaces, innerPlaces, isListOfSites, widthKm } from '../../common/geometry/shape.ts';
import { altitude, say } from '../../messages/values.ts';
import { sectorWidthDeg } from '../../radio/steering.ts';
import { LIMITS } from '../../study/limits.ts';
import { isSilent } from '../../study/track/silence.ts';
import type { Terrain } from '../../terrain/types.ts';
import { Flight } from './flight.ts';
import type { Platform, PlatformOf } from './platform.ts';
import { faultAt, named } from './platform.ts';
import {
  aimed,
  groupsOf,
  mastAt,
  type Position,
  positionAt,
  type Site,
  siteOf,
  standIn,
  type Target,
} from './position.ts';
import { targetsOf } from './radio.ts';
import { shapeOfArea } from './region.ts';
import type { Scene } from './scene.ts';
import { searchSites } from './sites.ts';
import { activePositions, everyNth, momentsOf, positionOfSample, trackPositions } from './track.ts';
import { volumePositions, volumeSpacingKm } from './volume.ts';
import { fixedAt, type Whereabouts } from './whereabouts.ts';

const TRACK_SPACING_KM = 0.25;
const MOST_TRACK_SAMPLES = 40_000;
/** A search tries this many positions of a flight first. It is also the number of steps in which a long wait is followed. */
const FIRST_SAMPLES = 400;
const SHORTEST_WAIT_S = 10;
/** What a beam must follow across an area or along a track is covered with about this many discs a side. */
const TARGETS_ACROSS = { area: 3, track: 16 };

export interface LocatorOptions {
  deltaN: number;
  /** Positions lie this many times as far apart as usual. */
  coarseness?: number;
  /** 0 for each platform whose ground is not loaded. */
  placed?: Uint8Array;
}

/** A scene on its terrain: where each platform can be and when, and where its radios then point. */
export class Locator {
  readonly scene: Scene;
  private readonly terrain: Terrain;
  private readonly options: LocatorOptions;
  private readonly known: Whereabouts[] = [];
  private readonly flights = new Map<Platform, Flight>();
  private readonly discs = new Map<Platform, Position[]>();

  constructor(scene: Scene, terrain: Terrain, options: LocatorOptions) {
    this.scene = scene;
    this.terrain = terrain;
    this.options = options;
  }

  whereabouts(platform: Platform): Whereabouts {
    this.known[platform.index] ??= this.locate(platform);
    return this.known[platform.index];
  }

  /** The same without keeping a station's, for one who goes once through a large register. */
  inPassing(platform: Platform): Whereabouts {
    return platform.kind === 'station' ? this.locate(platform) : this.whereabouts(platform);
  }

  flightOf(track: PlatformOf<'track'>): Flight {
    const flight = this.flights.get(track) ?? new Flight(track.entry, this.terrain);
    this.flights.set(track, flight);
    return flight;
  }

  /** Whether it is a flight that takes time. Any other platform is always there. */
  moves(platform: Platform): platform is PlatformOf<'track'> {
    return platform.kind === 'track' && this.flightOf(platform).durationS > 0;
  }

  /** When a platform comes and goes, by the clock of a flight. Flights that do not both say when they start, start together. */
  spanS(platform: Platform, clock: PlatformOf<'track'>): [number, number] {
    if (!this.moves(platform as Platform) || platform.kind !== 'track') return [-Infinity, Infinity];
    const [theirs, ours] = [platform, clock].map((track) => this.flightOf(track).clock.startMs ?? Number.NaN);
    const startS = (theirs - ours) / 1000 || 0;
    return [startS, startS + this.flightOf(platform).durationS];
  }

  /** A relay with no times of its own waits at its last point; one with times is gone after them. */
  waits(track: PlatformOf<'track'>): boolean {
    return this.flightOf(track).clock.speedKmh !== undefined && this.scene.clientsOf(track).length > 0;
  }

  /** The end of the last of some flights, by the clock of another. */
  lastEndS(platforms: Platform[], clock: PlatformOf<'track'>): number {
    return Math.max(0, ...platforms.map((platform) => this.spanS(platform, clock)[1]).filter(Number.isFinite));
  }

  /** Where a platform is at a time into a flight, with no aims; undefined while it is not flying. An area has its highest site. */
  placeAt(platform: Platform, clock: PlatformOf<'track'>, timeS: number): Position | undefined {
    if (platform.kind !== 'track') return this.whereabouts(platform).first[0];
    const [startS, endS] = this.spanS(platform, clock);
    if (timeS < startS || (timeS > endS && !this.waits(platform))) return undefined;
    const ownS = timeS - this.spanStartS(platform, clock);
    return { ...positionOfSample(this.flightOf(platform).atTime(ownS)), timeS: ownS };
  }

  /** The same, but undefined too while its radios are off. */
  siteAt(platform: Platform, clock: PlatformOf<'track'>, timeS: number): Position | undefined {
    const site = this.placeAt(platform, clock, timeS);
    return platform.kind === 'track' && isSilent(platform.entry, site?.alongKm ?? 0) ? undefined : site;
  }

  /** The same with its aims. */
  positionAt(platform: Platform, clock: PlatformOf<'track'>, timeS: number): Position | undefined {
    const site = this.siteAt(platform, clock, timeS);
    // A loiter has no clock of its own, so its beam keeps to the one given.
    return site && platform.kind === 'track' ? this.aimFrom(platform, site, clock, timeS) : site;
  }

  /** A position of a radio's platform, with that radio turned towards an antenna. */
  turned(position: Position, radio: number, towards: Site): Position {
    return aimed(position, [{ ...towards, radiusKm: 0, airborne: true, radio }], this.options.deltaN);
  }

  /** Turns a platform's radios towards wherever their targets may ever be, a flight up to `asideKm` off its route. */
  aimsAtAnyTime(platform: Platform, asideKm: number): (position: Position) => Position {
    const targets = this.targets(platform, (other) =>
      this.discsOver(other).map((disc) =>
        other.kind === 'track' ? { ...disc, slackKm: disc.slackKm + asideKm } : disc,
      ),
    );
    return (position) => aimed(position, targets, this.options.deltaN);
  }

  private spanStartS(track: PlatformOf<'track'>, clock: PlatformOf<'track'>): number {
    const [startS] = this.spanS(track, clock);
    return Number.isFinite(startS) ? startS : 0;
  }

  private aimFrom(track: Platform, site: Position, clock: PlatformOf<'track'>, timeS: number): Position {
    const targets = this.targets(track, (other) =>
      other.kind === 'track' ? [this.placeAt(other, clock, timeS) ?? []].flat() : this.discsOver(other),
    );
    return aimed(site, targets, this.options.deltaN);
  }

  private targets(platform: Platform, placesOf = (other: Platform): Position[] => this.discsOver(other)): Target[] {
    return this.scene.radiosOf(platform).flatMap((radio) => {
      const { sector } = radio.terminal.steering;
      const azimuthDeg = sector && sectorWidthDeg(sector) === 0 ? sector.fromDeg : undefined;
      const others = targetsOf(radio);
      if (others.some((other) => this.isRemote(other))) return [];
      return others.flatMap((other) => {
        const airborne = radio.terminal.airborne || this.scene.terminalOf(other).airborne;
        return placesOf(other).map(({ lat, lon, antennaM, slackKm, slackM }) => ({
          ...{ lat, lon, antennaM, airborne, azimuthDeg },
          radio: radio.index,
          radiusKm: Math.hypot(slackKm, slackM / 1000),
        }));
      });
    });
  }

  private isRemote(platform: Platform): boolean {
    return this.options.placed?.[platform.index] === 0;
  }

  /** A few positions whose slack holds everywhere that a platform may be. */
  private discsOver(platform: Platform): Position[] {
    const { heightM, airborne } = this.scene.terminalOf(platform);
    if (platform.kind === 'station') return [siteOf(this.terrain, platform, heightM)];
    let discs = this.discs.get(platform);
    if (discs) return discs;
    let places: Position[];
    let acrossKm: number;
    if (platform.kind === 'track') {
      const flight = this.flightOf(platform);
      acrossKm = flight.lengthKm;
      places = trackPositions(flight.sample(Math.max(0.25, acrossKm / 200)).samples, (position) => position);
    } else {
      const shape = shapeOfArea(platform);
      acrossKm = widthKm(shape);
      const spacingKm = Math.max(acrossKm / 24, 0.01);
      const slackKm = isListOfSites(shape) ? 0 : spacingKm;
      places = [...edgePlaces(shape, spacingKm), ...innerPlaces(shape, spacingKm)].map((place) => {
        const mast = mastAt(this.terrain, place, heightM);
        const antennaM = airborne ? Math.max(ceilingOf(platform), mast.groundM) : mast.antennaM;
        return { ...mast, antennaM, slackKm, slackM: airborne ? antennaM - mast.groundM : 0 };
      });
    }
    const sizeKm = Math.max(acrossKm / TARGETS_ACROSS[platform.kind], 0.01);
    discs = groupsOf(places, { sizeKm }).map((group) => standIn(group, false));
    this.discs.set(platform, discs);
    return discs;
  }

  private locate(platform: Platform): Whereabouts {
    const { deltaN, coarseness = 1 } = this.options;
    const terminal = this.scene.terminalOf(platform);
    if (platform.kind === 'track') return this.fly(platform, coarseness);
    if (platform.kind === 'station') {
      const { entry } = platform;
      if (this.isRemote(platform)) {
        const heightM = entry.altitudeM ?? terminal.heightM;
        return fixedAt({ ...positionAt(entry, 0, heightM), remote: true });
      }
      return fixedAt(aimed(siteOf(this.terrain, platform, terminal.heightM), this.targets(platform), deltaN));
    }

    const { entry, path } = platform;
    const shape = shapeOfArea(platform);
    const common = { shape, deltaN, targets: this.targets(platform), notes: shape.notes };
    if (!terminal.airborne) {
      const mast = (place: LatLon): Position =>
        aimed(mastAt(this.terrain, place, terminal.heightM), common.targets, deltaN);
      const search = searchSites(this.terrain, entry, shape, mast, path);
      const limits = { maxGroundM: entry.maxGroundM, maxSlopeDeg: entry.maxSlopeDeg };
      return { ...common, kind: 'sites', search, limits, positions: search.pool, first: search.first };
    }
    const spacingKm = volumeSpacingKm(shape, coarseness);
    const volume = { ...common, ceilingM: ceilingOf(platform), rim: edgePlaces(shape, spacingKm / 32) };
    const positions = volumePositions(volume, this.terrain, spacingKm);
    if (positions.length > 0) return { ...volume, kind: 'volume', positions, first: positions };
    throw faultAt(
      [...path, 'ceilingM'],
      say('area.ceiling-underground', { area: named(platform), ceiling: altitude(volume.ceilingM) }),
    );
  }

  private fly(track: PlatformOf<'track'>, coarseness: number): Whereabouts {
    const flight = this.flightOf(track);
    const { samples, notes } = flight.sample(
      coarseness * Math.max(TRACK_SPACING_KM, flight.lengthKm / MOST_TRACK_SAMPLES),
    );
    // A loiter lasts while its beam follows a relay, and a relay waits while its aircraft fly.
    const awaited =
      flight.durationS === 0
        ? this.scene.radiosOf(track).flatMap(targetsOf)
        : this.waits(track)
          ? this.scene.clientsOf(track)
          : [];
    const untilS = Math.max(flight.durationS, this.lastEndS(awaited, track));
    const moments = momentsOf(flight, samples, untilS, Math.max(SHORTEST_WAIT_S, untilS / FIRST_SAMPLES));
    const positions = activePositions(flight, moments, (site) => this.aimFrom(track, site, track, site.timeS ?? 0));
    const stride = Math.ceil(positions.length / FIRST_SAMPLES);
    return { kind: 'flight', positions, first: everyNth(positions, stride), stride, notes };
  }
}

/** An aircraft with no ceiling may be as high as the models go. */
function ceilingOf({ entry }: PlatformOf<'area'>): number {
  return entry.ceilingM ?? LIMITS.altitudeM;
}
