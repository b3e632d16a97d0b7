import { HIGHEST_GROUND_M } from '../../common/earth.ts';
import type { Beam } from '../../radio/beam.ts';
import { GainBound } from '../../radio/gain-bound.ts';
import { clutterPercentOf } from '../../radio/p2108.ts';
import { Placement } from '../../radio/placement.ts';
import { followsHorizon } from '../../radio/steering.ts';
import type { Terminal } from '../../radio/types.ts';
import { aimsOf, beamOf } from '../scene/beam.ts';
import type { Aim, Position } from '../scene/position.ts';

const openBeams = new WeakMap<Terminal, Beam>();

/** A radio at one position: one end of a path. */
export class End {
  readonly terminal: Terminal;
  readonly radio: number;
  readonly position: Position;
  readonly aims: Aim[];
  /** The same end with no terrain horizon under its beam. Its gain is never less, and it needs no horizon worked out. */
  readonly unlimited: End;
  private readonly horizon: (() => Float64Array) | undefined;
  private knownPlacement: Placement | undefined;
  private knownBeam: Beam | undefined;
  private readonly bounds: GainBound[] = [];

  constructor(terminal: Terminal, radio: number, position: Position, horizon?: () => Float64Array) {
    this.terminal = terminal;
    this.radio = radio;
    this.position = position;
    this.aims = aimsOf(position, radio);
    this.horizon = followsHorizon(terminal) && this.aims.length === 0 && !position.remote ? horizon : undefined;
    this.unlimited = this.horizon ? new End(terminal, radio, position) : this;
  }

  get placement(): Placement {
    this.knownPlacement ??= this.horizon ? this.unlimited.placement : this.place();
    return this.knownPlacement;
  }

  get beam(): Beam {
    const { terminal, aims, horizon } = this;
    if (horizon || aims.length > 0) this.knownBeam ??= beamOf(terminal, aims, horizon?.());
    if (this.knownBeam) return this.knownBeam;
    this.knownBeam = openBeams.get(terminal) ?? beamOf(terminal, aims);
    openBeams.set(terminal, this.knownBeam);
    return this.knownBeam;
  }

  get clutterPercent(): number | undefined {
    return clutterPercentOf(this.terminal, this.position.heightM);
  }

  gainBound(transmits: boolean): GainBound {
    this.bounds[+transmits] ??= new GainBound(this.terminal, { radio: this.radio, transmits });
    return this.bounds[+transmits];
  }

  private place(): Placement {
    const { position, terminal } = this;
    // Where the ground is unknown, a mast may stand at any height.
    const slackM = position.remote && !terminal.airborne ? HIGHEST_GROUND_M : 0;
    const aims = this.aims.map((aim) => ({ ...aim, slackDeg: aim.spreadDeg }));
    return new Placement().cover({ ...position, antennaM: position.antennaM + slackM, slackKm: 0, slackM, aims });
  }
}

export type Ends = [transmitter: End, receiver: End];
