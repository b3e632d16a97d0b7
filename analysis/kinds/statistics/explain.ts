/** The budgets behind a distribution: of its worst moment, and of one station of a deployment. */
import type { LatLon } from '../../../common/geo.ts';
import { insideTest } from '../../../common/geometry/shape.ts';
import { round } from '../../../common/numbers.ts';
import { entry, moment, say, type Value } from '../../../messages/values.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import { isoTime } from '../../../study/text/times.ts';
import { budgetOf } from '../../coupling/budget.ts';
import { Emissions } from '../../coupling/deployment/emissions.ts';
import { gainAlong } from '../../coupling/deployment/site-paths.ts';
import { unlessZero } from '../../coupling/explain.ts';
import { decibels, figure, forTime, placeCells, positionFacts } from '../../coupling/facts.ts';
import { stillPose } from '../../scene/motion/pose.ts';
import { named } from '../../scene/platform.ts';
import type { Assessed } from './assessed.ts';
import type { Outcome } from './outcome.ts';
import { conclusionOf, summaryOf, victimFeature } from './present.ts';
import type { DeployedInterferer } from './reception.ts';
import { settingOf } from './snapshots.ts';
import type { Worst } from './tally.ts';

type Section = ExplanationData['sections'][0];

function signalSection(
  { reception }: Outcome,
  { id, terms, coupling, space }: NonNullable<Worst['signal']>,
  timePercent: number,
): Section {
  const budget = budgetOf(terms, coupling);
  const atFluxLimit = reception.interferers.some(
    (each) => each.mover.radio.platform.id === id && each.mover.radio.terminal.tx?.atFluxLimit,
  );
  const sent = atFluxLimit
    ? [decibels(say('statistics.eirp-at-limit'), budget.powerDbm + budget.txGainDbi, 'dBm', 'RR 21-4')]
    : [
        decibels(say('fact.transmitter-power'), budget.powerDbm, 'dBm'),
        decibels(say('fact.transmitting-gain'), budget.txGainDbi, 'dBi'),
      ];
  const path = space
    ? [
        decibels(say('fact.free-space'), -space.freeSpaceDb, 'dB', 'P.525'),
        ...unlessZero(say('fact.gases'), -space.gasDb, 'P.676'),
        ...unlessZero(say('statistics.spreading'), -space.spreadingDb, 'P.619'),
      ]
    : [
        decibels(
          say('fact.path-loss'),
          -budget.lossDb,
          'dB',
          reception.weather.nodes.length > 1 ? forTime(round(timePercent, 4)) : undefined,
        ),
      ];
  const facts = [
    ...sent,
    ...path,
    ...unlessZero(say('fact.clutter'), -budget.clutterLossDb, 'P.2108-1'),
    decibels(say('fact.receiving-gain'), budget.rxGainDbi, 'dBi'),
    ...unlessZero(say('fact.feeders-and-radomes'), -budget.fixedLossDb),
    ...unlessZero(say('statistics.polarization'), -reception.polarizationLossDb),
    decibels(say('fact.rejection'), -budget.fdrDb, 'dB', 'SM.337'),
    decibels(say('fact.interference'), budget.inrDb + budget.noiseDbm, 'dBm'),
    decibels(say('fact.noise'), budget.noiseDbm, 'dBm'),
    decibels(say('fact.inr'), budget.inrDb),
  ];
  return { title: say('section.from', { title: say('section.budget'), interferer: entry(id) }), facts };
}

/** What one active station at a place brings on average, in median weather, with the victim as at its worst moment. */
function stationSection({ reception }: Outcome, deployed: DeployedInterferer, worst: Worst, place: LatLon): Section {
  const { population, channels } = deployed;
  const { paths } = settingOf(reception, deployed);
  const pose = stillPose(worst.position);
  const site = population.siteAt(insideTest(population.shape)(place) ? place : population.area);
  const path = paths.inFull(paths.spotAt(site), pose);
  const facts: Fact<Value>[] = [
    { label: say('statistics.stations'), value: Math.round(population.stations) },
    { label: say('statistics.active'), value: population.terms.activePercent, unit: '%' },
    ...positionFacts(site).slice(0, 1),
  ];
  if (path) {
    const { noiseDbm } = channels.terms;
    const { powerCutDb = 0 } = population.terms;
    const meanDb = new Emissions(population, channels, reception.radio.terminal.airborne).meanDb(
      path.tx.elevationDeg,
      path.distanceKm,
    );
    const gainDbi = gainAlong(reception.meetings.beamOf({ radio: reception.radio, pose }), pose, path);
    const lossDb = path.lossDb[path.lossDb.length - 1];
    facts.push(
      figure(say('fact.elevation-at-station'), path.tx.elevationDeg, 2, '°'),
      decibels(say('statistics.mean-eirp'), meanDb + noiseDbm, 'dBm', say('statistics.mean-eirp-note')),
      ...unlessZero(say('form.powerCutDb'), -powerCutDb),
      decibels(say('fact.path-loss'), -lossDb, 'dB', reception.weather.nodes.length > 1 ? forTime(50) : undefined),
      decibels(say('fact.receiving-gain'), gainDbi, 'dBi'),
      ...unlessZero(say('statistics.polarization'), -reception.polarizationLossDb),
      decibels(say('fact.noise'), noiseDbm, 'dBm'),
      decibels(say('statistics.mean'), meanDb - powerCutDb - lossDb + gainDbi - reception.polarizationLossDb),
    );
  }
  return { title: say('statistics.one-station', { deployment: named(population.participant) }), facts };
}

export function explained(assessed: Assessed, place: LatLon): Omit<ExplanationData, 'notes'> {
  const outcome = assessed.worst;
  const { worst, schedule, reception } = outcome;
  const { layer: _layer, ...properties } = victimFeature(assessed).properties;
  const sections: Section[] = [{ title: named(assessed.participant), facts: summaryOf([assessed]) }];
  if (worst) {
    const facts = [
      ...(schedule.dated ? [{ label: say('fact.time'), value: moment(isoTime(worst.timeMs)) }] : []),
      ...positionFacts(worst.position).filter((_, i) => i !== 1),
      decibels(say('assessment.summed-inr'), worst.inrDb),
      ...worst.contributions.map(({ id, inrDb }) => decibels(entry(id), inrDb)),
    ];
    sections.push({ title: say('statistics.worst-moment'), facts });
    if (worst.signal) sections.push(signalSection(outcome, worst.signal, worst.timePercent));
    sections.push(...reception.deployments.map((deployed) => stationSection(outcome, deployed, worst, place)));
  }
  const strongest = worst?.signal && { id: worst.signal.id, ...budgetOf(worst.signal.terms, worst.signal.coupling) };
  return {
    record: { ...placeCells(assessed.place), ...properties, strongest },
    verdict: conclusionOf([assessed]).verdict,
    sections,
  };
}
