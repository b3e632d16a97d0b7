import { course, type LatLon } from '../../../common/geo.ts';
import { greatestBy, leastBy, round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis, onEntry } from '../../../messages/notes.ts';
import type { Value } from '../../../messages/values.ts';
import { altitude, db, dbm, degrees, ghz, km, say, sentences } from '../../../messages/values.ts';
import { inSector } from '../../../radio/steering.ts';
import { climateOf } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact, Findings } from '../../../study/results/result.ts';
import type { Study } from '../../../study/schema/study.ts';
import { trace } from '../../../study/terminal/lookup.ts';
import type { Context } from '../../context.ts';
import { decibels, figure } from '../../coupling/facts.ts';
import { pointFeature } from '../../field/region.ts';
import { noteOnAll, sourceParameters } from '../../scene/notes.ts';
import { named, nameOf } from '../../scene/platform.ts';
import { concluded } from '../../verdict.ts';
import { choicesOf, clearRanges, isClear } from './choices.ts';
import { costsOf } from './cost.ts';
import { type Demands, demandsOn, type LimitsRequest } from './demands.ts';
import { ruleOutChannels } from './own-aircraft.ts';
import { chartsOf, tablesOf } from './present.ts';
import { HIGHEST_FLOOR_DEG, type Needs, needsOf, SECTOR_DEG } from './sectors.ts';
import type { Ceiling } from './tasks.ts';

/** A limit moves the highest level abroad to another place, so each choice is checked and mended so many times. */
const MOST_RECHECKS = 6;

/** What stands in the way of the source, and the limits that clear it all. */
async function solve(request: LimitsRequest, context: Context): Promise<{ demands: Demands; needs: Needs }> {
  const demands = await demandsOn(request, context);
  if (!context.preview) await ruleOutChannels(request, demands, context);
  for (let round = 0; ; round++) {
    const needs = needsOf(demands);
    const left: Ceiling[] = [];
    for (const { change } of context.preview ? [] : choicesOf(demands, needs))
      left.push(...(await demands.recheck(change)));
    if (left.length === 0) return { demands, needs };
    // Each round keeps a little farther under what is left, so that a broad peak is cleared at once.
    for (const ceiling of left)
      demands.ceilings.push({ ...ceiling, mostEirpDbm: ceiling.mostEirpDbm - 0.1 * 2 ** round });
    if (round < MOST_RECHECKS) continue;
    demands.notes.unshift(note('caution', 'limits.may-exceed', { protects: left[0].protects }));
    return { demands, needs: needsOf(demands) };
  }
}

/** What would make a station acceptable to every victim and trigger. */
export async function run(request: LimitsRequest, context: Context): Promise<Findings> {
  const { study } = context;
  const { demands, needs } = await solve(request, context);
  const { source, where, victims, triggers } = demands;
  const options = choicesOf(demands, needs);
  const costs = await costsOf(
    request,
    demands,
    options.map(({ change }) => change),
    context,
  );
  const choices = options.map((choice, i) => ({ ...choice, coverageLostShare: costs.lostShares[i] }));
  const uncosted = choices.length > 0 && !costs.areaKm2;
  const unchecked = victims + triggers.length === 0;
  const costedAt = { altitude: altitude(costs.altitudeM) };
  const notes = [
    ...(unchecked ? [concerning(note('unfit', 'limits.nothing-checked'), onAnalysis('victims'))] : []),
    ...shortfalls(study, demands, needs),
    ...(uncosted ? [concerning(note('info', 'limits.uncosted', costedAt), onAnalysis('altitudeM'))] : []),
    ...demands.notes,
  ];
  const site = { layer: 'site', id: source.entry.id, name: nameOf(source), clear: choices.length === 0, choices };
  return {
    ...concluded(
      unchecked ? { verdict: say('limits.verdict-unchecked') } : conclusionOf(demands, choices.length),
      notes,
    ),
    features: [pointFeature(source.entry, site)],
    summary: [
      ...summaryOf(demands),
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

function conclusionOf(
  { source, ceilings, triggersWithinKm }: Demands,
  choices: number,
): { verdict: Value; passes?: boolean } {
  const cutOff = triggersWithinKm < Infinity;
  const beyond = cutOff ? say('limits.verdict-cut-off', { radius: km(triggersWithinKm) }) : '';
  const station = named(source);
  if (ceilings.length === 0)
    return { verdict: sentences(say('limits.verdict-clear', { station }), beyond), passes: !cutOff || undefined };
  const { excessDb, protects } = greatestBy(ceilings, (ceiling) => ceiling.excessDb);
  return {
    verdict: sentences(say('limits.verdict', { station, excess: db(excessDb, 1), protects, choices }), beyond),
    passes: false,
  };
}

function summaryOf({ ceilings, channels, served, triggersWithinKm }: Demands): Fact<Value>[] {
  const unassessed = served.length > 0 && channels.some((channel) => isClear(channel) && !channel.suitsAircraft);
  const clear = {
    label: say('limits.clear-channels'),
    ...(channels.some(isClear) ? { value: clearRanges(channels), unit: 'GHz' } : { value: say('none') }),
    ...(unassessed && { note: say('limits.for-what-it-sends') }),
  };
  const standing =
    triggersWithinKm === Infinity
      ? say('limits.needs-none')
      : say('limits.needs-none-within', { radius: km(triggersWithinKm) });
  if (ceilings.length === 0) return [{ label: say('limits.as-it-stands'), value: standing }, clear];
  const worst = greatestBy(ceilings, ({ excessDb }) => excessDb);
  return [figure(say('limits.greatest-excess'), worst.excessDb, 1, 'dB', worst.protects), clear];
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
