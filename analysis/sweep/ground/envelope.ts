import { project } from '../../../common/geometry/frame.ts';
import { groupBy } from '../../../common/lists.ts';
import { sumOf } from '../../../common/numbers.ts';
import { freeSpaceDb } from '../../../radio/p528/constants.ts';
import { type Context, type Ground, inChunks } from '../../context.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import type { Position } from '../../scene/position.ts';
import { type SiteSearch, sitesNear } from '../../scene/sites.ts';
import { countAbove, nodeAt, valueAt } from '../grid.ts';
import { casesByZone, isJoint } from '../joint.ts';
import { paintDisc } from '../paint.ts';
import { type Canvas, paintSectors } from './canvas.ts';
import type { SweptSite } from './coupling-sweep.ts';
import type { FanPlan } from './fan-task.ts';
import { SAMPLE_HEAD, type Samples, type Screening, screen } from './screen.ts';

/** The search ends when two rounds running each add less than this share to the zone. */
const SETTLED_GROWTH = 0.001;
const MOST_ROUNDS = 60;
/** In a span of thresholds, that must hold at every step of this size. */
const LADDER_DB = 10;
/** After these rounds, the neighbours of the sites chosen so far are screened too. */
const REFINING_ROUNDS = [1, 4];
const NEIGHBOURS = 5;
/** They are screened in the sector of the chosen site, and this many to either side. */
const SECTORS_ASIDE = 2;
/** The auxiliary contours go this far over the criterion, so a gain up to here counts for a little. */
const AUXILIARY_DB = 20;
const SITES_A_TASK = 8;

interface Candidate {
  site: Position;
  /** By sector, from when it is screened until it is swept. */
  samples: (Samples | undefined)[];
  /** By sector, what it would have added when last asked. The envelope only grows, so it cannot add more now. */
  gains: number[];
  /** The sectors that it has been screened in. */
  screened: Set<number>;
}

export interface Envelope {
  sitesTried: number;
  /** The sites that were swept in at least one sector. */
  sitesUsed: Position[];
  settled: boolean;
}

/** The terrain horizon of each site of an area that has been looked from. */
export type Horizons = Map<string, SweptSite['horizonDeg']>;

/**
 * Paints the envelope over an area's sites. Every candidate gets a sparse look; then, round after round,
 * each sector is swept in full from the candidate that would add the most to it.
 */
export async function paintEnvelope(
  canvas: Canvas,
  { search, horizons, depthDb }: { search: SiteSearch; horizons: Horizons; depthDb: number | undefined },
  ground: Ground,
  context: Context,
): Promise<Envelope> {
  const { plan, sectors } = canvas;
  const candidates = new Map<string, Candidate>();
  const keyOf = ({ lat, lon }: Position): string => `${lat},${lon}`;
  const swept = (site: Position): SweptSite => ({ ...site, horizonDeg: horizons.get(keyOf(site)) });
  const screenSites = async (wanted: Omit<Screening, 'turn'>[]): Promise<void> => {
    const fresh = [...groupBy(wanted, ({ site }) => keyOf(site))].flatMap(([key, alike], i) => {
      const candidate = candidates.get(key) ?? { site: alike[0].site, samples: [], gains: [], screened: new Set() };
      const unseen = [...new Set(alike.flatMap((one) => one.sectors))].filter((one) => !candidate.screened.has(one));
      candidates.set(key, candidate);
      return unseen.length > 0
        ? [{ candidate, screening: { site: swept(candidate.site), turn: i, sectors: unseen } }]
        : [];
    });
    const items = inChunks(
      fresh.map(({ screening }) => screening),
      SITES_A_TASK,
    );
    const looks = await context.run(screen, { stage: 'stage.trying-sites', ground, shared: { plan, sectors }, items });
    for (const [i, { samples, horizonDeg }] of looks.flat().entries()) {
      const { candidate, screening } = fresh[i];
      horizons.set(keyOf(candidate.site), horizonDeg);
      for (const [k, sector] of screening.sectors.entries()) {
        candidate.screened.add(sector);
        candidate.samples[sector] = samples[k];
        candidate.gains[sector] = Infinity;
      }
    }
  };

  await screenSites(search.first.map((site) => ({ site, sectors: [...sectors.keys()] })));
  paintSurroundings(plan, search);
  const chosen: { site: Position; sector: number }[] = [];
  // The cases of a joint pairing's zone have one grid.
  const { cases } = plan.pairing;
  const zones = casesByZone(cases).map((zone) => (isJoint(plan.pairing) ? zone.slice(0, 1) : zone));
  const overDb = Array.from({ length: Math.ceil((depthDb ?? 0) / LADDER_DB) + 1 }, (_, i) =>
    Math.min(i * LADDER_DB, depthDb ?? 0),
  );
  const counted = overDb.flatMap((byDb) => zones.map((zone) => ({ zone, byDb })));
  const gainOf = (samples: Samples): number =>
    depthDb ? gainInSpan(samples, plan, depthDb) : gainInZones(samples, plan);
  let cells = counted.map(() => 0);
  let quietRounds = 0;
  for (let round = 0; round < MOST_ROUNDS && quietRounds < 2; round++) {
    const items = sectors.flatMap((wedge, sector) => {
      const best = bestFor(sector, [...candidates.values()], gainOf, round === 0);
      if (!best) return [];
      best.samples[sector] = undefined;
      chosen.push({ site: best.site, sector });
      return [{ site: swept(best.site), wedge }];
    });
    await paintSectors(canvas, items, 'stage.envelope', ground, context);
    const now = counted.map(({ zone, byDb }) =>
      sumOf(zone, (i) => countAbove(plan.coupling[i], thresholdDb(cases[i]) + byDb)),
    );
    quietRounds = now.every((count, z) => count - cells[z] <= SETTLED_GROWTH * count) ? quietRounds + 1 : 0;
    cells = now;
    if (REFINING_ROUNDS.includes(round))
      await screenSites(
        chosen.flatMap(({ site, sector }) => {
          const aside = Array.from(
            { length: 2 * SECTORS_ASIDE + 1 },
            (_, i) => (sector + sectors.length + i - SECTORS_ASIDE) % sectors.length,
          );
          return sitesNear(search, site, NEIGHBOURS).map((near) => ({ site: near, sectors: aside }));
        }),
      );
  }
  for (const { samples } of candidates.values())
    for (const unswept of samples) if (unswept) paintSamples(plan, unswept);
  return {
    sitesTried: candidates.size,
    sitesUsed: [...new Set(chosen.map(({ site }) => site))],
    settled: quietRounds >= 2,
  };
}

/** The candidate that would add the most; of equals, the first. */
function bestFor(
  sector: number,
  candidates: Candidate[],
  gainOf: (samples: Samples) => number,
  evenIfNoGain: boolean,
): Candidate | undefined {
  let bestGain = 0;
  const unswept = candidates.filter(({ samples }) => samples[sector]);
  for (const { samples, gains } of unswept.toSorted((a, b) => b.gains[sector] - a.gains[sector])) {
    if (gains[sector] < bestGain || gains[sector] === 0) break;
    gains[sector] = gainOf(samples[sector] as Samples);
    bestGain = Math.max(bestGain, gains[sector]);
  }
  return bestGain > 0 || evenIfNoGain ? unswept.find(({ gains }) => gains[sector] === bestGain) : undefined;
}

/** The ground that samples would add to the zone, in proportion to its area. */
function gainInZones(samples: Samples, { coupling, pairing }: FanPlan): number {
  const levelsDb = pairing.cases.map(thresholdDb);
  // A joint map has no contours.
  const deeperShare = isJoint(pairing) ? 0 : 1 / 4;
  let gain = 0;
  for (const zone of casesByZone(pairing.cases)) {
    for (let at = 0; at < samples.length; at += SAMPLE_HEAD + coupling.length) {
      const node = nodeAt(coupling[0].frame, samples[at], samples[at + 1]);
      let heldDb = -Infinity;
      let offeredDb = -Infinity;
      for (const i of zone) {
        if (coupling[i].codes[node] > 0) heldDb = Math.max(heldDb, valueAt(coupling[i], node) - levelsDb[i]);
        offeredDb = Math.max(offeredDb, Math.min(AUXILIARY_DB, samples[at + SAMPLE_HEAD + i] - levelsDb[i]));
      }
      if (offeredDb < 0) continue;
      const deeper = Math.max(0, offeredDb - Math.max(0, heldDb)) / AUXILIARY_DB;
      gain += samples[at + 2] * ((heldDb > 0 ? 0 : 1) + deeperShare * deeper);
    }
  }
  return gain;
}

/** The same for the zones at all the thresholds of a span. */
function gainInSpan(samples: Samples, { coupling, pairing }: FanPlan, depthDb: number): number {
  let gain = 0;
  for (const [i, grid] of coupling.entries()) {
    const floorDb = thresholdDb(pairing.cases[i]);
    for (let at = 0; at < samples.length; at += SAMPLE_HEAD + coupling.length) {
      const heldDb = grid.zero + grid.step * grid.codes[nodeAt(grid.frame, samples[at], samples[at + 1])];
      const addedDb = Math.min(samples[at + SAMPLE_HEAD + i], floorDb + depthDb) - Math.max(heldDb, floorDb);
      if (addedDb > 0) gain += samples[at + 2] * addedDb;
    }
  }
  return gain;
}

function paintSamples({ coupling }: FanPlan, samples: Samples): void {
  for (let at = 0; at < samples.length; at += SAMPLE_HEAD + coupling.length) {
    for (const [i, grid] of coupling.entries())
      paintDisc(grid, samples[at], samples[at + 1], 0, samples[at + SAMPLE_HEAD + i]);
  }
}

/** Any place in the area may have the terminal right beside it, beam to beam in free space. */
export function paintSurroundings({ coupling, pairing }: FanPlan, { pool, spacingKm }: SiteSearch): void {
  const besideDb = pairing.cases.map(
    ({ own, other, frequencyGHz }) =>
      own.pattern.gainDbi + other.pattern.gainDbi - freeSpaceDb(1000 * frequencyGHz, 0.01),
  );
  for (const site of pool) {
    const [x, y] = project(coupling[0].frame, site);
    for (const [i, grid] of coupling.entries()) paintDisc(grid, x, y, 0.75 * spacingKm, besideDb[i]);
  }
}
