import { InputError, WordedError } from '../../common/errors.ts';
import type { LatLon } from '../../common/geo.ts';
import { VERSION } from '../../common/version.ts';
import { ENGLISH } from '../../messages/languages.ts';
import { mergedNotes, type Note, note, ofAnalysis } from '../../messages/notes.ts';
import { say } from '../../messages/values.ts';
import { type Audience, findAnalysis, wordingFor } from '../../study/names.ts';
import { registerNotes } from '../../study/registers/words.ts';
import type { Explanation, ExplanationData } from '../../study/results/explanation.ts';
import type { Findings, Result, ResultData } from '../../study/results/result.ts';
import { explanationInWords, resultInWords } from '../../study/results/words.ts';
import type { Analysis, Study } from '../../study/schema/study.ts';
import { openSnapshot } from '../../terrain/snapshot.ts';
import type { LoadedTerrain, TerrainStore } from '../../terrain/store.ts';
import type { TerrainRegion } from '../../terrain/types.ts';
import type { Changes, Context, Ground, Kind, LoggedContext, Machine, Progress } from '../context.ts';
import { MemoryError } from '../memory.ts';
import { analysisPath } from '../scene/platform.ts';
import { Scene } from '../scene/scene.ts';
import { KINDS } from './kinds.ts';
import { createMemo, type Memo } from './memo.ts';
import type { Runner } from './task-host.ts';
import { TerrainLog } from './terrain-log.ts';

export interface JobOptions extends Audience {
  signal?: AbortSignal;
  /** A quick, coarse picture from the terrain at hand. */
  preview?: boolean;
  /** False uses the terrain at hand, even where better tiles could be downloaded. */
  download?: boolean;
  onProgress?: (progress: Progress) => void;
  /** Is given the results of a long analysis as they settle. Each is unfit to rely on. */
  onInterim?: (result: ResultData) => void;
  /** Is told of each region of terrain that is read. */
  onTerrain?: (terrain: LoadedTerrain) => void;
}

export interface EngineParts {
  store: TerrainStore;
  runner: Runner;
  memo?: Memo;
  /** Without it, no job is refused for its size. */
  machine?: Machine;
}

/** Runs the analyses of a study on a terrain store and a runner. The command line and the HTTP API are skins over it. */
export class Engine {
  private readonly store: TerrainStore;
  private readonly runner: Runner;
  private readonly memo: Memo;
  private readonly machine: Machine;

  constructor(parts: EngineParts) {
    this.store = parts.store;
    this.runner = parts.runner;
    this.memo = parts.memo ?? createMemo();
    this.machine = parts.machine ?? { memoryBytes: Infinity, workers: 1 };
  }

  /** A result in words, by default in English and metric units. */
  async run(study: Study, analysisId: string, options: JobOptions = {}): Promise<Result> {
    return resultInWords(await this.compute(study, analysisId, options), await wordingFor(study, options));
  }

  async explain(study: Study, analysisId: string, places: LatLon[], options: JobOptions = {}): Promise<Explanation[]> {
    const wording = await wordingFor(study, options);
    return (await this.budgets(study, analysisId, places, options)).map((one) => explanationInWords(one, wording));
  }

  /** `run`, for those who will put the result into words themselves. */
  compute(study: Study, analysisId: string, options: JobOptions = {}): Promise<ResultData> {
    return this.job(study, analysisId, options, async (kind, request, context, log) => {
      const finished = (findings: Findings): ResultData => {
        const terrain = log.account();
        const { preview } = context;
        const all = [
          ...(preview ? [note('unfit', 'result.preview')] : []),
          // Missing terrain outweighs any other fault.
          ...terrain.notes.filter(({ severity }) => severity === 'unfit'),
          // What a filter left out is in no figure of the result, so it is told before the other cautions.
          ...registerNotes(study, request),
          ...findings.notes,
          ...terrain.notes,
        ];
        const notes = mergedNotes(ofAnalysis(all, request.id), study.confirmed);
        return {
          ...findings,
          ...qualified(findings, notes, preview),
          id: request.id,
          kind: request.kind,
          version: VERSION,
          preview,
          terrain: terrain.use,
          pendingTerrain: log.pending,
          notes,
        };
      };
      const { onInterim } = options;
      const show = onInterim && ((findings: Findings): void => onInterim(finished(findings)));
      const findings = await kind.run(request, { ...context, show });
      context.signal.throwIfAborted();
      return finished(findings);
    });
  }

  /** `explain`, for those who will put the budgets into words themselves. */
  budgets(study: Study, analysisId: string, places: LatLon[], options: JobOptions = {}): Promise<ExplanationData[]> {
    return this.job(study, analysisId, options, async (kind, request, context, log) => {
      if (places.length === 0) return [];
      const explanations = await kind.explain(request, places, context);
      const terrain = log.account();
      const ofRegisters = registerNotes(study, request);
      return explanations.map((one) => {
        const all = [...one.notes, ...ofRegisters, ...terrain.notes];
        const notes = mergedNotes(ofAnalysis(all, request.id), study.confirmed);
        return { ...one, verdict: qualified(one, notes, false).verdict, notes };
      });
    });
  }

  private async job<Answer>(
    study: Study,
    analysisId: string,
    options: JobOptions,
    work: (kind: Kind<Analysis>, request: Analysis, context: Context, log: TerrainLog) => Promise<Answer>,
  ): Promise<Answer> {
    const wording = await wordingFor(study, options);
    const onProgress = (progress: Progress): void =>
      options.onProgress?.({ ...progress, stage: wording.text(say(progress.code)) });
    try {
      const request = findAnalysis(study, analysisId);
      const log = new TerrainLog();
      return await work(await kindOf(request), request, this.contextFor(study, { ...options, onProgress }, log), log);
    } catch (thrown) {
      // A refusal for want of memory names a field, but does not know of which analysis.
      const error =
        thrown instanceof MemoryError && thrown.field
          ? new InputError(thrown.words, analysisPath(study, { id: analysisId }, thrown.field))
          : thrown;
      // Where an error is thrown, only the ids of the entries are known.
      if (error instanceof WordedError) error.message = wording.text(error.words);
      throw error;
    }
  }

  /** For a tool that is not an analysis of the study. */
  context(study: Study, options: JobOptions = {}): LoggedContext {
    const log = new TerrainLog();
    return { ...this.contextFor(study, options, log), terrainNotes: () => log.account().notes };
  }

  private contextFor(study: Study, options: JobOptions, log: TerrainLog): Context {
    const { signal = new AbortController().signal, preview = false, onProgress } = options;
    const load = async (region: TerrainRegion): Promise<LoadedTerrain> => {
      const loaded = await this.store.load(region, { signal, onProgress, download: mayDownload(options) });
      log.pending ||= loaded.pending;
      options.onTerrain?.(loaded);
      return loaded;
    };
    const within = (changes?: Changes, into = log): Context => {
      if (!changes) return context;
      const changed = { ...options, preview: changes.preview ?? preview, download: mayDownload(options) };
      if (changes.step) {
        log.settle();
        const step = { ...changes.step, stage: ENGLISH.text(say(changes.step.code)) };
        onProgress?.(step);
        // Those who watch a job act on its downloads.
        changed.onProgress = (progress) => onProgress?.(progress.code === 'stage.download' ? progress : step);
      }
      return this.contextFor(changes.study ?? study, changed, into);
    };
    /** Runs a part of the job. A step also gets the notes on the terrain that it alone has read. */
    const part = async <Answer>(
      changes: Changes | undefined,
      work: (inner: Context) => Promise<Answer>,
    ): Promise<[Answer, Note[]]> => {
      if (!changes?.step) return [await work(within(changes)), []];
      const own = new TerrainLog(log);
      const answer = await work(within(changes, own)).finally(() => {
        log.pending ||= own.pending;
      });
      own.settle();
      return [answer, own.account().notes];
    };
    const context: Context = {
      study,
      scene: new Scene(study),
      preview,
      signal,
      machine: this.machine,
      ground: async (region, withHorizons = region) => {
        signal.throwIfAborted();
        const loaded = await load(withHorizons);
        const { snapshot } = loaded;
        const narrowed = withHorizons !== region && loaded.use.gaps.length > 0;
        const { use, notes, gapNote, harmless } = narrowed ? await load(region) : loaded;
        const entry = log.add({ region, use, notes, gapNote, harmless });
        const dependsOn: Ground['dependsOn'] = (...tests) => {
          entry.matters = (gaps) => tests.some((test) => gaps.some(test));
        };
        return Object.assign(openSnapshot(snapshot), { snapshot, dependsOn });
      },
      analyse: async (request, changes) => {
        const kind = await kindOf(request);
        const [findings, notes] = await part(changes, (inner) => kind.run(request, inner));
        return { ...findings, notes: [...findings.notes, ...notes] };
      },
      explain: async (request, places, changes) => {
        const kind = await kindOf(request);
        const [explanations, notes] = await part(changes, (inner) => kind.explain(request, places, inner));
        return explanations.map((one) => ({ ...one, notes: [...one.notes, ...notes] }));
      },
      run: async <Output>(
        { name }: { name: string },
        { stage: code, ground, shared, items, light, progress }: Parameters<Context['run']>[1],
      ): Promise<Output[]> => {
        if (items.length === 0) return [];
        let done = progress?.before ?? 0;
        const total = progress?.total ?? items.length;
        const stage = ENGLISH.text(say(code));
        onProgress?.({ stage, code, done, total });
        const batch = { name, snapshot: ground.snapshot, shared, items, urgent: preview, light };
        const outputs = await this.runner.run(batch, signal, () => onProgress?.({ stage, code, done: ++done, total }));
        return outputs as Output[];
      },
      remember: async <Value>(
        key: unknown,
        ground: Parameters<Context['remember']>[1],
        make: () => Promise<Value>,
        sizeBytes: (value: Value) => number,
      ): Promise<Value> => {
        const name = JSON.stringify([key, ground.snapshot.key, preview]);
        const known = await this.memo.recall(name);
        if (known) return known.value as Value;
        const value = await make();
        await this.memo.keep(name, value, sizeBytes(value));
        return value;
      },
    };
    return context;
  }
}

/** A verdict is never kinder than its notes. */
function qualified(
  { verdict, passes }: Pick<Findings, 'verdict' | 'passes'>,
  notes: Note[],
  preview: boolean,
): Pick<Findings, 'verdict' | 'passes'> {
  if (!notes.some(({ severity }) => severity === 'unfit')) return { verdict, passes };
  return { verdict: say(preview ? 'verdict.preview' : 'verdict.unfit', { verdict }), passes: passes && undefined };
}

function mayDownload(options: JobOptions): boolean {
  return options.download !== false && !options.preview;
}

function kindOf(request: Analysis): Promise<Kind<Analysis>> {
  return KINDS[request.kind]() as Promise<Kind<Analysis>>;
}
