import { course, type LatLon } from '../../../common/geo.ts';
import { greatestBy, leastBy, round } from '../../../common/numbers.ts';
import { inSector } from '../../../radio/steering.ts';
import { climateOf } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact, Findings } from '../../../study/results/result.ts';
import type { Study } from '../../../study/schema/study.ts';
import { trace } from '../../../study/terminal/lookup.ts';
import type { Context } from '../../context.ts';
import { decibels, figure } from '../../coupling/facts.ts';
import { pointFeature } from '../../field/region.ts';
import { sourceParameters } from '../../scene/notes.ts';
import { someOf } from '../../scene/platform.ts';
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
    demands.warnings.unshift(
      `These limits may leave ${left[0].protects} exceeded. Apply one, and run the trigger again.`,
    );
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
  return {
    features: [
      pointFeature(source.entry, { layer: 'site', id: source.entry.id, clear: choices.length === 0, choices }),
    ],
    summary: [
      ...summaryOf(demands),
      ...choices.map(({ title, coverageLostShare }) =>
        figure(title, 100 * coverageLostShare, 1, '%', `of the coverage at ${costs.altitudeM} m is lost`),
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
    warnings: [
      ...(victims + triggers.length === 0
        ? ['The study has no other receiver and no trigger for this station, so nothing was checked.']
        : []),
      ...shortfalls(study, demands, needs),
      ...(uncosted
        ? [`The station has no link to an aircraft at ${costs.altitudeM} m, so no cost in coverage could be found.`]
        : []),
      ...demands.warnings,
    ],
    tables: tablesOf(demands, needs, choices),
    charts: chartsOf(demands, needs),
    details: { kind: 'limits', choices },
  };
}

function summaryOf({ ceilings, channels, served, triggersWithinKm }: Demands): Fact[] {
  const unassessed = served.length > 0 && channels.some((channel) => isClear(channel) && !channel.suitsAircraft);
  const clear = {
    label: 'Channels clear with no limit',
    ...(channels.some(isClear) ? { value: clearRanges(channels), unit: 'GHz' } : { value: 'none' }),
    ...(unassessed && { note: 'for what it sends; its own aircraft may meet other interferers there' }),
  };
  const cutOff = triggersWithinKm === Infinity ? '' : `, with a trigger checked only within ${triggersWithinKm} km`;
  if (ceilings.length === 0) return [{ label: 'As it stands', value: `it needs no limit${cutOff}` }, clear];
  const worst = greatestBy(ceilings, ({ excessDb }) => excessDb);
  return [figure('Greatest excess as it stands', worst.excessDb, 1, 'dB', worst.protects), clear];
}

/** Where a way out fails: why, and how nearly it works. */
function shortfalls(study: Study, { source, ceilings, channels, tx, holdingChannel }: Demands, needs: Needs): string[] {
  if (ceilings.length === 0) return [];
  const warnings: string[] = [];
  if (holdingChannel.length > 0 && channels.some(isClear))
    warnings.push(`The channel is stated on ${someOf(holdingChannel)}. To move to a clear one, change it there.`);
  if (!channels.some(isClear)) {
    const { frequencyGHz, excessDb, protects } = leastBy(channels, (channel) => channel.excessDb);
    warnings.push(
      `No channel is clear by itself. The nearest miss is ${frequencyGHz} GHz, ${excessDb.toFixed(1)} dB too strong for ${protects}.`,
    );
  }
  if (!needs.fixed && needs.powerWithElevationsDbm < tx.powerDbm) {
    const shortDb = round(tx.powerDbm - needs.powerWithElevationsDbm, 1);
    warnings.push(
      `Raising the beam is not enough by itself: with it ${HIGHEST_FLOOR_DEG}° up, the side lobes are still ${shortDb} dB too strong.`,
    );
  }
  const leastDbm = Math.min(...needs.sectors.map(({ maxPowerDbm = Infinity }) => maxPowerDbm));
  const { lowestPowerDbm = -Infinity } = trace(study, source.entry).base.tx ?? {};
  if (leastDbm < lowestPowerDbm) {
    warnings.push(
      `The power must fall as low as ${leastDbm} dBm, and the type goes down only to ${lowestPowerDbm} dBm. It needs an attenuator there, or must not send.`,
    );
  }
  return warnings;
}

/** The limits that hold while the beam points towards each place, and what sets them. */
export async function explain(request: LimitsRequest, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  const { demands, needs } = await solve(request, context);
  const { sectors, powerWithElevationsDbm } = needs;
  const { warnings } = demands;
  return places.map(({ lat, lon }) => {
    const { azimuthDeg } = course(demands.source.entry, { lat, lon });
    const need = sectors.find((sector) => inSector(sector, azimuthDeg));
    const { maxPowerDbm = null, minElevationDeg = null, binding } = need ?? {};
    const record = { lat, lon, azimuthDeg, maxPowerDbm, minElevationDeg, protects: binding?.ceiling.protects ?? null };
    const towards = `With the beam on ${azimuthDeg.toFixed(0)}°`;
    if (!binding || maxPowerDbm === null)
      return { record, verdict: `${towards}, the station needs no limit.`, sections: [], warnings };
    const { ceiling, gainDbi } = binding;
    const facts = [
      { label: 'Set by', value: ceiling.protects },
      figure('Its azimuth', ceiling.direction.azimuthDeg, 2, '°'),
      figure('Its elevation', ceiling.direction.elevationDeg, 2, '°'),
      decibels('Excess as the station stands', ceiling.excessDb),
      decibels('Power plus gain that it can take', ceiling.mostEirpDbm, 'dBm'),
      decibels('Greatest gain towards it from this sector', gainDbi, 'dBi'),
      decibels('Greatest power', maxPowerDbm, 'dBm', 'rounded down'),
    ];
    const otherwise =
      minElevationDeg === null
        ? ''
        : ` At ${powerWithElevationsDbm} dBm the beam must stay ${minElevationDeg}° up instead.`;
    return {
      record,
      verdict: `${towards}, the power is at most ${maxPowerDbm} dBm.${otherwise}`,
      sections: [{ title: 'Limit', facts }],
      warnings,
    };
  });
}
