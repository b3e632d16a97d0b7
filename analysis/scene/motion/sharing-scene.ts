import { cached } from '../../../common/cached.ts';
import { EARTH_RADIUS_KM } from '../../../common/earth.ts';
import type { LatLon } from '../../../common/geo.ts';
import { DEG_PER_RAD } from '../../../common/numbers.ts';
import type { SpaceRay } from '../../../radio/space/slant.ts';
import { spaceRays } from '../../../radio/space/slant.ts';
import type { Climate } from '../../../study/defaults.ts';
import { type Spacecraft, spacecraftOf } from '../../../study/space/satellite.ts';
import type { Terrain } from '../../../terrain/types.ts';
import { Population } from '../deployment/population.ts';
import { Locator } from '../locator.ts';
import { type DeploymentParticipant, Participants, type SatelliteParticipant } from '../participants.ts';
import type { Site } from '../position.ts';
import type { Scene } from '../scene.ts';
import { Skyline } from '../skyline.ts';

export interface SharingOptions {
  climate: Climate;
  model: 'terrain' | 'free-space' | 'free-space-gas';
  seed: number;
  /** 0 for each platform whose ground is not loaded. */
  placed: Uint8Array;
  /** By the id of a deployment: its ground is loaded within this of some places, or with no places all over. */
  loaded: Record<string, { places?: LatLon[]; reachKm: number }>;
}

const SKYLINE_SECTORS = 720;

/** All the participants of a study on their terrain. */
export class SharingScene {
  readonly participants: Participants;
  readonly locator: Locator;
  readonly terrain: Terrain;
  readonly options: SharingOptions;
  private readonly spacecraft = new Map<SatelliteParticipant, Spacecraft>();
  private readonly populations = new Map<DeploymentParticipant, Population>();
  private readonly skylines = cached<Skyline>(20_000);
  private readonly rays = new Map<number, ReturnType<typeof spaceRays>>();

  constructor(scene: Scene, terrain: Terrain, options: SharingOptions, participants = new Participants(scene)) {
    this.participants = participants;
    this.locator = new Locator(scene, terrain, { deltaN: options.climate.deltaN, placed: options.placed });
    this.terrain = terrain;
    this.options = options;
  }

  spacecraftOf(participant: SatelliteParticipant): Spacecraft {
    const known =
      this.spacecraft.get(participant) ??
      spacecraftOf(this.participants.scene.inventory, participant.entry, participant.path);
    this.spacecraft.set(participant, known);
    return known;
  }

  populationOf(participant: DeploymentParticipant): Population {
    const { participants, terrain, options } = this;
    const known = this.populations.get(participant) ?? new Population(participant, participants, terrain, options);
    this.populations.set(participant, known);
    return known;
  }

  /** Undefined where terrain is not in the model. */
  skylineAt(site: Site): Skyline | undefined {
    if (this.options.model !== 'terrain') return undefined;
    const key = `${site.lat} ${site.lon} ${site.antennaM}`;
    return this.skylines(key, () => new Skyline(this.terrain, site, SKYLINE_SECTORS));
  }

  /** The ray from an antenna towards a satellite, by the model. In free space it is straight and loses nothing. */
  spaceRay(frequencyGHz: number, antennaM: number, freeSpaceDeg: number, airborne: boolean): SpaceRay {
    if (this.options.model === 'free-space') return straightRay(antennaM, freeSpaceDeg);
    let rays = this.rays.get(frequencyGHz);
    if (!rays) {
      rays = spaceRays(frequencyGHz, this.options.climate.waterVapourGm3);
      this.rays.set(frequencyGHz, rays);
    }
    return rays(antennaM, freeSpaceDeg, airborne);
  }
}

export function straightRay(antennaM: number, elevationDeg: number): SpaceRay {
  const dipDeg = Math.acos(EARTH_RADIUS_KM / (EARTH_RADIUS_KM + Math.max(antennaM, 0) / 1000)) * DEG_PER_RAD;
  return { clearDeg: elevationDeg + dipDeg, apparentDeg: elevationDeg, gasDb: 0, spreadingDb: 0 };
}
