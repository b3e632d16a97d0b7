/** One receiver and all that interferes with it. */
import { groupBy } from '../../../common/lists.ts';
import { NO_COUPLING_DB } from '../../../radio/masks.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import { type Terms, termsOf } from '../../coupling/budget.ts';
import { type Channels, channelsInto } from '../../coupling/deployment/channels.ts';
import type { Meetings } from '../../coupling/meeting.ts';
import { Weather } from '../../coupling/weather.ts';
import type { Population } from '../../scene/deployment/population.ts';
import { MeasurementArea } from '../../scene/motion/measurement-area.ts';
import { crossLinksOf, satelliteMovers } from '../../scene/motion/orbiting.ts';
import type { Mover } from '../../scene/motion/pose.ts';
import { deployedMover, flightsOf, platformMover } from '../../scene/motion/terrestrial.ts';
import { clockOf } from '../../scene/motion/timeline.ts';
import { isOfPlatform, type ParticipantRadio } from '../../scene/participants.ts';
import type { PlatformOf } from '../../scene/platform.ts';
import type { Plan, Receiver } from './plan.ts';

export interface Interferer {
  mover: Mover;
  /** With the polarisation loss. */
  terms: Terms;
}

export interface DeployedInterferer {
  population: Population;
  channels: Channels;
}

export class Reception {
  readonly plan: Plan;
  readonly receiver: Receiver;
  readonly meetings: Meetings;
  readonly radio: ParticipantRadio;
  /** One for each member of the victim. */
  readonly victims: Mover[];
  /** By beam. The powers of the beams add, and of the radios that take turns in one the strongest counts. */
  readonly beams: Interferer[][];
  readonly deployments: DeployedInterferer[] = [];
  /** Those that would interfere on another channel of their band. */
  readonly offChannel: ParticipantRadio[] = [];
  readonly clock: PlatformOf<'track'> | undefined;
  readonly area: MeasurementArea | undefined;
  readonly sampling: 'steps' | 'snapshots';
  /** Something is drawn at random, so there is no choice but snapshots. */
  readonly isRandom: boolean;
  readonly weather: Weather;
  readonly polarizationLossDb: number;

  constructor(plan: Plan, receiver: Receiver, meetings: Meetings) {
    const { sharing } = meetings;
    const { participants } = sharing;
    const { request } = plan;
    const participant = participants.find(receiver.victim);
    const own = participants.radiosOf(participant)[receiver.radio];
    const { rx } = own.terminal;
    const { frequencyGHz } = receiver;
    const radio = rx && frequencyGHz ? { ...own, terminal: { ...own.terminal, rx: { ...rx, frequencyGHz } } } : own;
    const [criterion] = receiver.criteria;
    this.plan = plan;
    this.receiver = receiver;
    this.meetings = meetings;
    this.radio = radio;
    this.polarizationLossDb = request.polarizationLossDb ?? DEFAULTS.statistics.polarizationLossDb;

    const listed: { radio: ParticipantRadio; terms: Terms }[] = [];
    for (const transmitter of plan.interferers.flatMap((id) => participants.radiosOf(participants.find(id)))) {
      if (!transmitter.terminal.tx || !participants.interferes(transmitter, radio)) continue;
      if (participants.mayRetuneOnto(transmitter, radio)) this.offChannel.push(transmitter);
      if (transmitter.platform.kind === 'deployment') {
        const population = sharing.populationOf(transmitter.platform);
        const channels = channelsInto(population, radio.terminal, criterion);
        if (channels.couples) this.deployments.push({ population, channels });
        continue;
      }
      const terms = termsOf(transmitter.terminal, radio.terminal, criterion);
      const offsetDb = terms.offsetDb - this.polarizationLossDb;
      if (terms.fdrDb < NO_COUPLING_DB) listed.push({ radio: transmitter, terms: { ...terms, offsetDb } });
    }

    const radios = [radio, ...listed.map((each) => each.radio)];
    this.clock = clockOf(
      sharing.locator,
      radios.filter(isOfPlatform).flatMap((each) => flightsOf(sharing, each)),
    );
    const areaKm2 = participant.kind === 'satellite' && sharing.spacecraftOf(participant).measurementAreaKm2;
    this.area = areaKm2 && receiver.measureAt ? new MeasurementArea(receiver.measureAt, areaKm2) : undefined;
    this.victims = this.moversOf(radio, true);
    const all = listed.flatMap((each) =>
      this.moversOf(each.radio, false).map((mover) => ({ mover, terms: each.terms })),
    );
    this.beams = [
      ...groupBy(all, ({ mover }) => `${mover.member} ${mover.radio.beam} ${mover.radio.platform.id}`).values(),
    ];

    this.isRandom = this.deployments.length > 0 || this.movers.some(({ drawn }) => drawn);
    this.sampling = this.isRandom ? 'snapshots' : (request.sampling ?? 'steps');
    const isTerrestrial = ({ platform }: ParticipantRadio): boolean => platform.kind !== 'satellite';
    const hasWeather =
      sharing.options.model === 'terrain' &&
      isTerrestrial(radio) &&
      (this.deployments.length > 0 || radios.slice(1).some(isTerrestrial));
    const asked = [
      ...receiver.criteria.map(({ timePercent }) => timePercent),
      ...(request.percents ?? DEFAULTS.statistics.percents),
    ];
    this.weather = new Weather(hasWeather ? asked : undefined, this.sampling === 'steps' && this.moves);
  }

  get interferers(): Interferer[] {
    return this.beams.flat();
  }

  get movers(): Mover[] {
    return [...this.victims, ...this.interferers.map(({ mover }) => mover)];
  }

  get moves(): boolean {
    return this.movers.some(({ motion }) => motion !== 'none');
  }

  /** Nothing shares its channel. */
  get isAlone(): boolean {
    return this.beams.length + this.deployments.length === 0;
  }

  /** The victim's place is drawn against a deployment, which costs too much to do for each trial. */
  get sharesPlaces(): boolean {
    const { kind } = this.radio.platform;
    return this.deployments.length > 0 && (kind === 'area' || kind === 'deployment');
  }

  private moversOf(radio: ParticipantRadio, receives: boolean): Mover[] {
    const { sharing } = this.meetings;
    const { platform } = radio;
    if (isOfPlatform(radio))
      return [platformMover(sharing, radio, this.clock, this.plan.request.unknownPointing === 'random')];
    if (platform.kind === 'deployment') return [deployedMover(sharing, radio, platform)];
    if (platform.kind !== 'satellite') return [];
    if (receives)
      return satelliteMovers(sharing, radio, platform, { receives, link: this.receiver.link, area: this.area });
    const links = radio.terminal.tx?.atFluxLimit ? [] : crossLinksOf(sharing, platform);
    if (links.length === 0) return satelliteMovers(sharing, radio, platform, { receives });
    return links.flatMap((link, beam) => satelliteMovers(sharing, { ...radio, beam }, platform, { receives, link }));
  }
}
