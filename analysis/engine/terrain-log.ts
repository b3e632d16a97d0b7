import { createHash } from 'node:crypto';
import type { TerrainUse } from '../../common/terrain-use.ts';
import type { TerrainRegion } from '../../terrain/types.ts';

interface Load {
  region: TerrainRegion;
  use: TerrainUse;
  warnings: string[];
}

/** The regions that one analysis loaded, summed up for its result. */
export class TerrainLog {
  private loads: Load[] = [];

  /** A region within another about the same points adds nothing, so only the wider is kept. */
  add(load: Load): void {
    const points = JSON.stringify(load.region.points);
    const twin = this.loads.find((other) => JSON.stringify(other.region.points) === points);
    if (twin && twin.region.radiusKm >= load.region.radiusKm) return;
    this.loads = [...this.loads.filter((other) => other !== twin), load];
  }

  get regions(): TerrainRegion[] {
    return this.loads.map((load) => load.region);
  }

  get warnings(): string[] {
    return this.loads.flatMap((load) => load.warnings);
  }

  /** Each region counts equally in the shares. */
  get use(): TerrainUse {
    const uses = this.loads.map((load) => load.use);
    if (uses.length === 1) return uses[0];
    const sources = new Map<string, TerrainUse['sources'][number]>();
    for (const source of uses.flatMap((use) => use.sources)) {
      sources.set(source.id, { ...source, share: (sources.get(source.id)?.share ?? 0) + source.share / uses.length });
    }
    const digests = uses.map((use) => use.digest).sort();
    return {
      sources: [...sources.values()],
      digest: createHash('sha256').update(digests.join()).digest('hex'),
      voidsFilled: Math.max(0, ...uses.map((use) => use.voidsFilled)),
      coarse: uses.some((use) => use.coarse),
      gaps: [...new Map(uses.flatMap((use) => use.gaps).map((gap) => [JSON.stringify(gap), gap])).values()],
    };
  }
}
