import { LRUCache } from 'lru-cache';
import { InputError } from '../../common/errors.ts';
import type { LatLon } from '../../common/geo.ts';
import { VERSION } from '../../common/version.ts';
import type { Explanation } from '../../study/results/explanation.ts';
import type { Result } from '../../study/results/result.ts';
import type { Analysis, Study } from '../../study/schema/study.ts';
import type { Account } from '../../terrain/account.ts';
import { openSnapshot } from '../../terrain/snapshot.ts';
import type { LoadedTerrain, TerrainStore } from '../../terrain/store.ts';
import type { TerrainRegion } from '../../terrain/types.ts';
import type { Context, Ground, Kind, Progress } from '../context.ts';
import { Scene } from '../scene/scene.ts';
import { KINDS } from './kinds.ts';
import type { Runner } from './task-host.ts';
import { TerrainLog } from './terrain-log.ts';

export interface JobOptions {
  signal?: AbortSignal;
  /** A quick, coarse picture from the terrain at hand. */
  preview?: boolean;
  /** False uses the terrain at hand, even where better tiles could be downloaded. */
  download?: boolean;
  onProgress?: (progress: Progress) => void;
}

const REMEMBERED_BYTES = 256 * 2 ** 20;
const PREVIEW_WARNING = 'This is a preview. It is coarse, and may miss ground that the final result includes.';

/** Runs the analyses of a study on a terrain store and a runner. The command line and the HTTP API are skins over it. */
export class Engine {
  private readonly store: TerrainStore;
  private readonly runner: Runner;
  private readonly remembered = new LRUCache<string, { value: unknown }>({ maxSize: REMEMBERED_BYTES });

  constructor(parts: { store: TerrainStore; runner: Runner }) {
    this.store = parts.store;
    this.runner = parts.runner;
  }

  async run(study: Study, analysisId: string, options: JobOptions = {}): Promise<Result> {
    const request = findAnalysis(study, analysisId);
    const log = new TerrainLog();
    const context = this.contextFor(study, options, log);
    const findings = await (await kindOf(request)).run(request, context);
    context.signal.throwIfAborted();
    const pending = mayDownload(options)
      ? []
      : await Promise.all(log.regions.map((region) => this.store.pending(region)));
    const terrain = log.account();
    return {
      ...findings,
      id: request.id,
      kind: request.kind,
      version: VERSION,
      preview: context.preview,
      terrain: terrain.use,
      pendingTerrain: pending.includes(true),
      warnings: [
        ...new Set([...(context.preview ? [PREVIEW_WARNING] : []), ...gravestFirst(terrain, findings.warnings)]),
      ],
    };
  }

  async explain(study: Study, analysisId: string, places: LatLon[], options: JobOptions = {}): Promise<Explanation[]> {
    const request = findAnalysis(study, analysisId);
    if (places.length === 0) return [];
    const log = new TerrainLog();
    const explanations = await (await kindOf(request)).explain(request, places, this.contextFor(study, options, log));
    const { warnings } = log.account();
    return explanations.map((one) => ({ ...one, warnings: [...new Set([...warnings, ...one.warnings])] }));
  }

  /** For a tool that is not an analysis of the study. */
  context(study: Study, options: JobOptions = {}): Context {
    return this.contextFor(study, options, new TerrainLog());
  }

  private contextFor(study: Study, options: JobOptions, log: TerrainLog): Context {
    const { signal = new AbortController().signal, preview = false, onProgress } = options;
    const load = (region: TerrainRegion): Promise<LoadedTerrain> =>
      this.store.load(region, { signal, onProgress, download: mayDownload(options) });
    const context: Context = {
      study,
      scene: new Scene(study),
      preview,
      signal,
      ground: async (region, withHorizons = region) => {
        signal.throwIfAborted();
        const loaded = await load(withHorizons);
        const { snapshot } = loaded;
        const narrowed = withHorizons !== region && loaded.use.gaps.length > 0;
        const { use, warnings, gapWarning, harmless } = narrowed ? await load(region) : loaded;
        const entry = log.add({ region, use, warnings, gapWarning, harmless });
        log.regions.push(withHorizons);
        const dependsOn: Ground['dependsOn'] = (...tests) => {
          entry.matters = (gaps) => tests.some((test) => gaps.some(test));
        };
        return Object.assign(openSnapshot(snapshot), { snapshot, dependsOn });
      },
      analyse: async (request, changes) => {
        const changed = { ...options, preview: changes?.preview ?? preview, download: mayDownload(options) };
        const inner = changes ? this.contextFor(changes.study ?? study, changed, log) : context;
        return (await kindOf(request)).run(request, inner);
      },
      run: async <Output>(
        { name }: { name: string },
        { stage, ground, shared, items, light }: Parameters<Context['run']>[1],
      ): Promise<Output[]> => {
        if (items.length === 0) return [];
        let done = 0;
        onProgress?.({ stage, done, total: items.length });
        const batch = { name, snapshot: ground.snapshot, shared, items, urgent: preview, light };
        const outputs = await this.runner.run(batch, signal, () =>
          onProgress?.({ stage, done: ++done, total: items.length }),
        );
        return outputs as Output[];
      },
      remember: async <Value>(
        key: unknown,
        ground: Parameters<Context['remember']>[1],
        make: () => Promise<Value>,
        sizeBytes: (value: Value) => number,
      ): Promise<Value> => {
        const name = JSON.stringify([key, ground.snapshot.key, preview]);
        const known = this.remembered.get(name);
        if (known) return known.value as Value;
        const value = await make();
        this.remembered.set(name, { value }, { size: Math.ceil(sizeBytes(value)) + 2 * name.length });
        return value;
      },
    };
    return context;
  }
}

/** Missing terrain outweighs all else; the other remarks on terrain weigh least. */
function gravestFirst(terrain: Account, warnings: string[]): string[] {
  return terrain.use.coarse ? [...terrain.warnings, ...warnings] : [...warnings, ...terrain.warnings];
}

function mayDownload(options: JobOptions): boolean {
  return options.download !== false && !options.preview;
}

function kindOf(request: Analysis): Promise<Kind<Analysis>> {
  return KINDS[request.kind]() as Promise<Kind<Analysis>>;
}

function findAnalysis(study: Study, id: string): Analysis {
  const request = study.analyses.find((analysis) => analysis.id === id);
  if (request) return request;
  const known = study.analyses.map((analysis) => analysis.id).join(', ') || 'none';
  throw new InputError(`The study has no analysis "${id}". Its analyses are: ${known}.`);
}
