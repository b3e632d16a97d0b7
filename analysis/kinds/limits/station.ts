import { course, type LatLon } from '../../../common/geo.ts';
import { leastBy, round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis, onEntry } from '../../../messages/notes.ts';
import type { Value } from '../../../messages/values.ts';
import { altitude, db, dbm, degrees, ghz, say, sentences } from '../../../messages/values.ts';
import { inSector } from '../../../radio/steering.ts';
import { climateOf } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact, Findings } from '../../../study/results/result.ts';
import type { Study } from '../../../study/schema/study.ts';
import { trace } from '../../../study/terminal/lookup.ts';
import type { Context } from '../../context.ts';
import { decibels, figure } from '../../coupling/facts.ts';
import { noteOnAll, sourceParameters } from '../../scene/notes.ts';
import { clearRanges, isClear } from './choices.ts';
import { costsOf, coverageCost } from './cost.ts';
import type { Demands } from './demands.ts';
import { conclusionOf, proposalsOf, siteFeature, standingFact } from './outcome.ts';
import { chartsOf, tablesOf } from './present.ts';
import type { LimitsRequest } from './request.ts';
import { HIGHEST_FLOOR_DEG, type Needs, SECTOR_DEG } from './sectors.ts';
import { solve } from './solve.ts';

/** What would make a station acceptable to every victim and trigger. */
export async function run(request: LimitsRequest, context: Context): Promise<Findings> {
  const { study } = context;
  const { demands, needs, options } = await solve(request, context);
  const { source, where, victims, triggers, ceilings, triggersWithinKm } = demands;
  const site = { study, station: source.entry, site: where.first[0], airborne: demands.terminal.airborne };
  const costs = await costsOf(
    request,
    site,
    options.map(({ change }) => change),
    context,
  );
  const choices = proposalsOf(
    source,
    options.map((choice, i) => ({ ...choice, ...coverageCost(costs, i) })),
  );
  const uncosted = choices.length > 0 && !costs.areaKm2;
  const costedAt = { altitude: altitude(costs.altitudeM) };
  const notes = [
    ...shortfalls(study, demands, needs),
    ...(uncosted ? [concerning(note('info', 'limits.uncosted', costedAt), onAnalysis('altitudeM'))] : []),
    ...demands.notes,
  ];
  const outcome = {
    source,
    exceeded: ceilings,
    choices: choices.length,
    checked: victims + triggers.length,
    triggersWithinKm,
  };
  return {
    ...conclusionOf(outcome, notes),
    features: [siteFeature(outcome, source.entry, choices)],
    summary: [
      standingFact(outcome),
      clearChannels(demands),
      ...choices.map(({ title, coverageLostShare }) =>
        figure(title, 100 * coverageLostShare, 1, '%', say('limits.coverage-lost-at', costedAt)),
      ),
    ],
    parameters: {
      source: sourceParameters(context.scene, source, where),
      ...{ victims: request.victims ?? 'all', triggers },
      ...{ criterionDb: request.criterionDb, timePercent: request.timePercent },
      ...{ climate: climateOf(study), sectorDeg: SECTOR_DEG, altitudeM: costs.altitudeM, radiusKm: request.radiusKm },
      linkAreaKm2: costs.areaKm2,
    },
    models: demands.models,
    tables: tablesOf(demands, needs, choices),
    charts: chartsOf(demands, needs),
    details: { kind: 'limits', choices },
  };
}

function clearChannels({ channels, served }: Demands): Fact<Value> {
  const unassessed = served.length > 0 && channels.some((channel) => isClear(channel) && !channel.suitsAircraft);
  return {
    label: say('limits.clear-channels'),
    ...(channels.some(isClear) ? { value: clearRanges(channels), unit: 'GHz' } : { value: say('none') }),
    ...(unassessed && { note: say('limits.for-what-it-sends') }),
  };
}

/** Where a way out fails: why, and how nearly it works. */
function shortfalls(study: Study, { source, ceilings, channels, tx, holdingChannel }: Demands, needs: Needs): Note[] {
  if (ceilings.length === 0) return [];
  const notes: Note[] = [];
  if (channels.some(isClear))
    notes.push(...noteOnAll(note('caution', 'limits.channel-held'), holdingChannel, 'rxFrequencyGHz'));
  else {
    const { frequencyGHz, excessDb, protects = '' } = leastBy(channels, (channel) => channel.excessDb);
    notes.push(
      concerning(
        note('info', 'limits.no-clear-channel', { frequency: ghz(frequencyGHz), excess: db(excessDb, 1), protects }),
        onEntry(source.id, 'txFrequencyGHz'),
      ),
    );
  }
  if (!needs.fixed && needs.powerWithElevationsDbm < tx.powerDbm) {
    const shortDb = round(tx.powerDbm - needs.powerWithElevationsDbm, 1);
    notes.push(
      concerning(
        note('info', 'limits.raising-not-enough', { elevation: degrees(HIGHEST_FLOOR_DEG), excess: db(shortDb) }),
        onEntry(source.id, 'powerDbm'),
      ),
    );
  }
  const leastDbm = Math.min(...needs.sectors.map(({ maxPowerDbm = Infinity }) => maxPowerDbm));
  const { lowestPowerDbm = -Infinity } = trace(study, source.entry).base.tx ?? {};
  if (leastDbm < lowestPowerDbm) {
    notes.push(
      concerning(
        note('caution', 'limits.below-type-power', { power: dbm(leastDbm), least: dbm(lowestPowerDbm) }),
        onEntry(source.id, 'powerDbm'),
      ),
    );
  }
  return notes;
}

/** The limits that hold while the beam points towards each place, and what sets them. */
export async function explain(request: LimitsRequest, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  const { demands, needs } = await solve(request, context);
  const { sectors, powerWithElevationsDbm } = needs;
  const { notes } = demands;
  return places.map(({ lat, lon }) => {
    const { azimuthDeg } = course(demands.source.entry, { lat, lon });
    const need = sectors.find((sector) => inSector(sector, azimuthDeg));
    const { maxPowerDbm = null, minElevationDeg = null, binding } = need ?? {};
    const record = { lat, lon, azimuthDeg, maxPowerDbm, minElevationDeg, protects: binding?.ceiling.protects ?? null };
    const azimuth = degrees(azimuthDeg, 0);
    if (!binding || maxPowerDbm === null)
      return { record, verdict: say('limits.verdict-here-clear', { azimuth }), sections: [], notes };
    const { ceiling, gainDbi } = binding;
    const facts = [
      { label: say('limits.set-by'), value: ceiling.protects },
      figure(say('limits.its-azimuth'), ceiling.direction.azimuthDeg, 2, '°'),
      figure(say('limits.its-elevation'), ceiling.direction.elevationDeg, 2, '°'),
      decibels(say('limits.present-excess'), ceiling.excessDb),
      decibels(say('limits.most-eirp'), ceiling.mostEirpDbm, 'dBm'),
      decibels(say('limits.gain-towards'), gainDbi, 'dBi'),
      decibels(say('limits.greatest-power'), maxPowerDbm, 'dBm', say('limits.rounded-down')),
    ];
    const otherwise =
      minElevationDeg === null
        ? ''
        : say('limits.verdict-here-or', { power: dbm(powerWithElevationsDbm), elevation: degrees(minElevationDeg) });
    return {
      record,
      verdict: sentences(say('limits.verdict-here', { azimuth, power: dbm(maxPowerDbm) }), otherwise),
      sections: [{ title: say('limits.limit'), facts }],
      notes,
    };
  });
}
