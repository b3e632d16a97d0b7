/** A site joins a covering set only if it adds this share of the mission. */
const LEAST_ADDED_SHARE = 0.002;
const MOST_SITES = 8;
/** Sums of shares that differ by less than this are equal. */
const ROUNDING = 1e-9;

export function emptyBits(count: number): Uint32Array {
  return new Uint32Array(Math.ceil(count / 32));
}

export function setBit(bits: Uint32Array, index: number): void {
  bits[index >> 5] |= 1 << index;
}

function hasBit(bits: Uint32Array, index: number): boolean {
  return (bits[index >> 5] & (1 << index)) !== 0;
}

/** Which sites serve which points of a mission. */
export interface Cover {
  /** Each site's ground height, which settles ties. */
  groundM: number[];
  /** Each point's share of the mission, and a bit for each site that serves it. */
  points: { share: number; servedBy: Uint32Array }[];
}

/** The share of the mission that each site would add to some chosen ones. */
export function addedShares({ groundM, points }: Cover, chosen: number[] = []): Float64Array {
  const shares = new Float64Array(groundM.length);
  for (const { share, servedBy } of points) {
    if (chosen.some((site) => hasBit(servedBy, site))) continue;
    for (let word = 0; word < servedBy.length; word++) {
      for (let bits = servedBy[word] | 0; bits !== 0; bits &= bits - 1)
        shares[32 * word + 31 - Math.clz32(bits & -bits)] += share;
    }
  }
  return shares;
}

function order({ groundM }: Cover, shares: Float64Array): (a: number, b: number) => number {
  return (a, b) => (Math.abs(shares[b] - shares[a]) > ROUNDING ? shares[b] - shares[a] : groundM[b] - groundM[a]);
}

/** The sites that add anything, best first. */
export function ranked(cover: Cover, shares: Float64Array): number[] {
  return [...shares.keys()].filter((site) => shares[site] > 0).sort(order(cover, shares));
}

function bestAddition(cover: Cover, chosen: number[]): { site: number; share: number } {
  const shares = addedShares(cover, chosen);
  const compare = order(cover, shares);
  const site = shares.reduce((best, _, other) => (compare(other, best) < 0 ? other : best), 0);
  return { site, share: shares[site] };
}

/**
 * A few sites that together serve as much as can be served. After each addition the earlier ones are chosen again, so
 * that the best single site, in the middle, gives way when two near the ends would do.
 */
export function coveringSet(cover: Cover): number[] {
  const chosen: number[] = [];
  while (chosen.length < MOST_SITES) {
    const { site, share } = bestAddition(cover, chosen);
    if (share < (chosen.length > 0 ? LEAST_ADDED_SHARE : ROUNDING)) break;
    chosen.push(site);
    for (let i = 0; i < chosen.length - 1; i++) chosen[i] = bestAddition(cover, chosen.toSpliced(i, 1)).site;
  }
  return chosen;
}

/** The sites of a set by what each adds to those before it, without any that adds nothing. */
export function inOrderOfUse(cover: Cover, set: number[]): { site: number; addedShare: number }[] {
  const steps: { site: number; addedShare: number }[] = [];
  for (;;) {
    const shares = addedShares(
      cover,
      steps.map((step) => step.site),
    );
    const site = set.toSorted(order(cover, shares))[0];
    if (!(shares[site] > 0)) return steps;
    steps.push({ site, addedShare: shares[site] });
  }
}
