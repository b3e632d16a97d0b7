import { createHash } from 'node:crypto';
import type { Bounds } from '../../common/geo.ts';
import { greatestBy } from '../../common/numbers.ts';
import type { TerrainUse } from '../../common/terrain-use.ts';
import { concerning, onAnalysis, onStudy } from '../../messages/notes.ts';
import type { Account } from '../../terrain/account.ts';
import type { TerrainRegion } from '../../terrain/types.ts';

interface Load extends Account {
  region: TerrainRegion;
  harmless: Account;
  /** Whether the gaps in the fine terrain could change the answer. */
  matters?: (gaps: Bounds[]) => boolean;
}

/** The regions that one analysis loaded, summed up for its result. */
export class TerrainLog {
  /** Some of what was read, the horizons of beams included, could have been better with downloads. */
  pending = false;
  private loads: Load[] = [];
  private readonly whole: TerrainLog | undefined;

  /** The log of one step also writes to that of the `whole` analysis. */
  constructor(whole?: TerrainLog) {
    this.whole = whole;
  }

  /** A region within another about the same points adds nothing, so only the wider is kept. */
  add(load: Load): Load {
    this.whole?.add(load);
    const points = JSON.stringify(load.region.points);
    const twin = this.loads.find((other) => JSON.stringify(other.region.points) === points);
    if (twin && twin.region.radiusKm > load.region.radiusKm) return load;
    this.loads = [...this.loads.filter((other) => other !== twin || other.matters), load];
    return load;
  }

  /** Answers the tests of the regions so far, which would otherwise keep the grids of every finished step in memory. */
  settle(): void {
    for (const load of this.loads) {
      if (!load.matters) continue;
      const matters = load.use.gaps.length > 0 && load.matters(load.use.gaps);
      load.matters = () => matters;
    }
  }

  /** Each region counts equally in the shares. */
  account(): Account {
    // The tests are slow, and once one gap matters the others cannot change the verdict.
    let settled = false;
    const accounts = this.loads.map((load) => {
      if (!load.matters || load.use.gaps.length === 0) return load;
      settled ||= load.matters(load.use.gaps);
      return settled ? load : load.harmless;
    });
    const unfit = accounts.some(({ use }) => use.coarse);
    // One region speaks for the gaps of all: the one with the most, of those where they matter.
    const gapped = accounts.filter(({ gapNote }) => gapNote !== undefined);
    const gravest = greatestBy(gapped, ({ use }) => use.gaps.length - (use.coarse ? 0 : 1e6));
    const notes = accounts
      .flatMap((account) => account.notes.filter(({ code }) => code !== account.gapNote?.code || account === gravest))
      .map((note) => concerning(note, onStudy('terrain'), onAnalysis()));
    const uses = accounts.map(({ use }) => use);
    if (uses.length === 1) return { use: uses[0], notes };
    const sources = new Map<string, TerrainUse['sources'][number]>();
    for (const source of uses.flatMap((use) => use.sources)) {
      sources.set(source.id, { ...source, share: (sources.get(source.id)?.share ?? 0) + source.share / uses.length });
    }
    const digests = uses.map((use) => use.digest).sort();
    const use = {
      sources: [...sources.values()],
      digest: createHash('sha256').update(digests.join()).digest('hex'),
      voidsFilled: Math.max(0, ...uses.map(({ voidsFilled }) => voidsFilled)),
      coarse: unfit,
      gaps: [...new Map(uses.flatMap(({ gaps }) => gaps).map((gap) => [JSON.stringify(gap), gap])).values()],
    };
    return { use, notes };
  }
}
