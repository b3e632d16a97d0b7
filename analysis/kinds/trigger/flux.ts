import { course, type LatLon } from '../../../common/geo.ts';
import { round } from '../../../common/numbers.ts';
import { type Beam, worstBeam } from '../../../radio/beam.ts';
import { freeSpaceDb } from '../../../radio/p528/constants.ts';
import { gasDbPerKm } from '../../../radio/p676.ts';
import { joiningRay } from '../../../radio/slant/absorption.ts';
import { straightKm } from '../../../radio/slant/chord.ts';
import type { Terrain } from '../../../terrain/types.ts';
import { Bounds } from '../../coupling/bounds.ts';
import { directionTo, End } from '../../coupling/end.ts';
import { decibels } from '../../coupling/ground-path.ts';
import { type Coupling, couplingDb, Paths, type PlainCoupling } from '../../coupling/paths.ts';
import { beamAt } from '../../scene/beam.ts';
import { mastAt } from '../../scene/platform.ts';
import type { Emission } from '../../sweep/border/setup.ts';
import type { Position } from './positions.ts';

export type FluxPath = Coupling &
  Partial<Pick<PlainCoupling, 'input' | 'view'>> &
  Pick<PlainCoupling, 'facts'> & { model: string };

/** The power flux density of an emission, in dBW/m² in its reference bandwidth, from any position to any place. */
export class Flux {
  private readonly emission: Emission;
  private readonly terrain: Terrain;
  private readonly paths: Paths;
  private readonly bounds: Bounds;
  private readonly percents: number[];
  private readonly openBeam: Beam;
  private readonly probeBeam: Beam;
  private readonly surfaceDbPerKm: number;
  /** Each position with no horizon to limit its beam, and with its own. */
  private readonly ends = new Map<Position, { open: End; real: End }>();

  constructor(emission: Emission, terrain: Terrain) {
    const { climate, frequencyGHz } = emission;
    this.emission = emission;
    this.terrain = terrain;
    this.paths = new Paths(terrain, climate);
    this.bounds = new Bounds(climate);
    this.percents = [emission.trigger.timePercent];
    this.openBeam = worstBeam(emission.terminal);
    this.probeBeam = worstBeam(emission.probe);
    this.surfaceDbPerKm = gasDbPerKm(
      frequencyGHz,
      climate.pressureHpa,
      climate.temperatureC + 273.15,
      climate.waterVapourGm3,
    );
  }

  probeAt(place: LatLon): End {
    const { probe } = this.emission;
    return new End(mastAt(this.terrain, place, probe.heightM), probe, { worst: () => this.probeBeam });
  }

  /** A level that no terrain can exceed. */
  mostDbwM2(position: Position, probe: End): number {
    const { open } = this.endsAt(position);
    const { offsetDb, trigger } = this.emission;
    if (trigger.model !== 'terrain') return offsetDb + couplingDb(this.inFreeSpace(open, probe));
    return offsetDb + this.bounds.mostCouplingDb(open, probe, this.percents)[0];
  }

  /** The path by the fast form of its model; or none, where the level is found not to be above `floorDbwM2`. */
  above(position: Position, probe: End, floorDbwM2: number): Coupling | undefined {
    const { open, real } = this.endsAt(position);
    const passing = (path: Coupling): Coupling | undefined => (this.levelOf(path) > floorDbwM2 ? path : undefined);
    if (this.emission.trigger.model !== 'terrain') return passing(this.inFreeSpace(open, probe));
    // A site's horizon costs as much as fifty paths, and can only lower the level.
    const unlimited = passing(this.paths.fast(open, probe, this.percents)[0]);
    return unlimited && real !== open ? passing(this.paths.fast(real, probe, this.percents)[0]) : unlimited;
  }

  /** The path by the plain form of its model. */
  plain(position: Position, probe: End): FluxPath {
    const { open, real } = this.endsAt(position);
    const { model, timePercent } = this.emission.trigger;
    if (model === 'terrain') return this.paths.plain(real, probe, timePercent);
    const path = this.inFreeSpace(open, probe);
    const facts = [
      { label: 'Length', value: round(course(open, probe).distanceKm, 3), unit: 'km' },
      decibels('Free space', path.lossDb - path.gasDb, 'dB', 'P.525'),
      ...(model === 'free-space-gas' ? [decibels('Gases', path.gasDb, 'dB', 'P.676')] : []),
    ];
    return { ...path, model, facts };
  }

  levelOf(path: Coupling): number {
    return this.emission.offsetDb + couplingDb(path);
  }

  private endsAt(position: Position): { open: End; real: End } {
    let ends = this.ends.get(position);
    if (!ends) {
      const { terminal, airborne, climate } = this.emission;
      const { aboveHorizon, pointing } = terminal.steering;
      const open = new End(position, terminal, { airborne, axes: position.axes, worst: () => this.openBeam });
      const worst = (): Beam => beamAt(this.terrain, position, terminal, climate.deltaN);
      ends = { open, real: aboveHorizon && !pointing && !airborne ? new End(position, terminal, { worst }) : open };
      this.ends.set(position, ends);
    }
    return ends;
  }

  /** Neither the terrain nor the Earth is in the way, and no horizon limits the beam. */
  private inFreeSpace(from: End, to: End): Coupling & { gasDb: number } {
    const { trigger, frequencyGHz, climate, terminal } = this.emission;
    const aloft = from.airborne || to.airborne;
    const { distanceKm, backAzimuthDeg } = course(from, to);
    const lengthKm = Math.max(straightKm(from.antennaM, to.antennaM, distanceKm), 0.001);
    const txDirection = directionTo(from, to, aloft, climate.deltaN);
    let gasDb = 0;
    if (trigger.model === 'free-space-gas') {
      const medium = { frequencyGHz, waterVapourGm3: climate.waterVapourGm3 };
      gasDb = aloft ? joiningRay(medium, from.antennaM, to.antennaM, distanceKm).gasDb : this.surfaceDbPerKm * lengthKm;
    }
    return {
      txGainDbi: from.beam.eirpDbm(txDirection.azimuthDeg, txDirection.elevationDeg) - (terminal.tx?.powerDbm ?? 0),
      rxGainDbi: 0,
      lossDb: freeSpaceDb(1000 * frequencyGHz, lengthKm) + gasDb,
      clutterLossDb: 0,
      gasDb,
      txDirection,
      rxDirection: { azimuthDeg: backAzimuthDeg, elevationDeg: -txDirection.elevationDeg },
    };
  }
}
