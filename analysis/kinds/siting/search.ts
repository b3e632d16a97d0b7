import { course, roughDistanceKm } from '../../../common/geo.ts';
import type { PlainCode } from '../../../messages/codes.ts';
import { highestFirst } from '../../../terrain/highest.ts';
import type { GroundPoint } from '../../../terrain/types.ts';
import type { Context } from '../../context.ts';
import type { Candidates } from './candidates.ts';
import { addedShares, type Cover, coveringSet, emptyBits, inOrderOfUse, ranked, setBit } from './cover.ts';
import type { MissionPoint } from './mission.ts';
import type { Setup } from './setup.ts';
import { sweep, verify } from './tasks.ts';

/** How many mission points each round uses, and how many sites go on from it. */
export const EFFORT = {
  final: {
    sweepPoints: 200,
    shortlist: 70,
    rivals: 5,
    middlePoints: 300,
    climbers: 8,
    climbs: 4,
    finalists: 20,
    finePoints: 1200,
  },
  preview: {
    sweepPoints: 24,
    shortlist: 5,
    rivals: 1,
    middlePoints: 40,
    climbers: 0,
    climbs: 0,
    finalists: 3,
    finePoints: 60,
  },
};

export interface Found {
  site: GroundPoint;
  coveredShare: number;
  /** The least margin among the points that it serves. */
  marginDb: number;
}

export interface Search {
  /** The sweep's share for each candidate. */
  shares: Float64Array;
  proposals: Found[];
  set: (Found & { addedShare: number })[];
  points: MissionPoint[];
}

export interface ProposalRequest {
  proposals: number;
  separationKm: number;
}

/** Sites tried one by one against some points of the mission. */
class Trials {
  readonly sites: GroundPoint[] = [];
  readonly points: MissionPoint[];
  private readonly marginsDb: Float32Array[] = [];
  private readonly tried = new Set<string>();
  private readonly setup: Setup;
  private readonly context: Context;

  constructor(setup: Setup, context: Context, pointCount: number) {
    this.setup = setup;
    this.context = context;
    this.points = setup.mission.points(pointCount);
  }

  async add(sites: GroundPoint[], stage: PlainCode): Promise<void> {
    const items = sites.filter(({ lat, lon }) => {
      const key = `${lat.toFixed(6)} ${lon.toFixed(6)}`;
      return !this.tried.has(key) && this.tried.add(key);
    });
    const { ground, radios, mastM } = this.setup;
    const shared = { ...radios, points: this.points, mastM };
    this.marginsDb.push(...(await this.context.run(verify, { stage, ground, shared, items })));
    this.sites.push(...items);
  }

  cover(): Cover {
    const points = this.points.map(({ share }, point) => {
      const servedBy = emptyBits(this.sites.length);
      for (const [site, marginsDb] of this.marginsDb.entries()) if (marginsDb[point] >= 0) setBit(servedBy, site);
      return { share, servedBy };
    });
    return { groundM: this.sites.map((site) => site.groundM), points };
  }

  leastMarginDb(site: number): number {
    return this.marginsDb[site].reduce(
      (least, marginDb) => (marginDb >= 0 ? Math.min(least, marginDb) : least),
      Infinity,
    );
  }
}

/** The first sites of a ranking that lie apart from all before them. */
function distinct(ranking: number[], sites: GroundPoint[], count: number, separationKm: number): number[] {
  const kept: number[] = [];
  for (const site of ranking) {
    if (kept.length === count) break;
    if (kept.every((other) => course(sites[site], sites[other]).distanceKm >= separationKm)) kept.push(site);
  }
  return kept;
}

/** The sites worth a closer look: the best overall, the best in each distinct place, and the best for each role in a set. */
function promising(
  cover: Cover,
  sites: GroundPoint[],
  wanted: ProposalRequest,
  overall: number,
  rivals: number,
): GroundPoint[] {
  const ranking = ranked(cover, addedShares(cover));
  const local = distinct(ranking, sites, wanted.proposals + 3, wanted.separationKm).flatMap((leader) => {
    const near: number[] = [];
    for (let i = ranking.indexOf(leader); i < ranking.length && near.length < rivals; i++) {
      if (roughDistanceKm(sites[ranking[i]], sites[leader]) <= wanted.separationKm / 2) near.push(ranking[i]);
    }
    return near;
  });
  const set = coveringSet(cover);
  const members = set.flatMap((_, i) => ranked(cover, addedShares(cover, set.toSpliced(i, 1))).slice(0, rivals));
  return [...ranking.slice(0, overall), ...local, ...set, ...members].map((site) => sites[site]);
}

/**
 * Sweeps the mission over every candidate, tries the promising ones on their own profiles, climbs from the best of those
 * to better ground next to them, and ranks the finalists on many points.
 */
export async function search(
  setup: Setup,
  candidates: Candidates,
  wanted: ProposalRequest,
  context: Context,
): Promise<Search> {
  const effort = context.preview ? EFFORT.preview : EFFORT.final;
  const { ground, radios, mission, mastM } = setup;
  const { places } = candidates;
  const masts = {
    lat: Float64Array.from(places, (place) => place.lat),
    lon: Float64Array.from(places, (place) => place.lon),
    antennaM: Float64Array.from(places, (place) => place.groundM + mastM),
    stepM: Math.max(ground.stepM(places[0]), context.preview ? 250 : 0),
    spacingM: Math.min(candidates.cellM, context.preview ? Infinity : 500) * 0.7,
  };
  const items = mission.points(effort.sweepPoints);
  const served = await context.run(sweep, {
    stage: 'stage.from-mission',
    ground,
    shared: { ...radios, masts },
    items,
  });
  const swept = {
    groundM: places.map((place) => place.groundM),
    points: items.map(({ share }, i) => ({ share, servedBy: served[i] })),
  };

  const middle = new Trials(setup, context, effort.middlePoints);
  const shortlist = promising(swept, places, wanted, effort.shortlist, effort.rivals);
  // The sweep's points may all be missed by a site that serves a little.
  await middle.add(
    shortlist.length > 0 ? shortlist : highestFirst([...places]).slice(0, effort.finalists),
    'stage.best-sites',
  );
  for (let climb = 0; climb < effort.climbs; climb++) {
    const cover = middle.cover();
    const shares = addedShares(cover);
    const leaders = ranked(cover, shares).slice(0, effort.climbers);
    if (shares[leaders[0]] > 1 - 1e-9) break;
    await middle.add(
      leaders.flatMap((site) => candidates.around(middle.sites[site])),
      'stage.neighbouring-sites',
    );
  }

  const fine = new Trials(setup, context, effort.finePoints);
  await fine.add(
    promising(middle.cover(), middle.sites, wanted, effort.finalists, Math.min(effort.rivals, 2)),
    'stage.ranking-sites',
  );
  const cover = fine.cover();
  const shares = addedShares(cover);
  const found = (site: number): Found => ({
    site: fine.sites[site],
    coveredShare: shares[site],
    marginDb: fine.leastMarginDb(site),
  });
  return {
    shares: addedShares(swept),
    proposals: distinct(ranked(cover, shares), fine.sites, wanted.proposals, wanted.separationKm).map(found),
    set:
      fine.sites.length > 0
        ? inOrderOfUse(cover, coveringSet(cover)).map(({ site, addedShare }) => ({ ...found(site), addedShare }))
        : [],
    points: fine.points,
  };
}
