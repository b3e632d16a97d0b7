import { randomUUID } from 'node:crypto';
import type { Progress } from '../../analysis/context.ts';
import { Engine, type EngineParts } from '../../analysis/engine/engine.ts';
import { type RasterSource, sourceOf, valuesOf } from '../../analysis/field/raster.ts';
import { WordedError } from '../../common/errors.ts';
import type { ExportedFile } from '../../formats/export/index.ts';
import { noteWords } from '../../messages/notes.ts';
import { say } from '../../messages/values.ts';
import { withLeftOut } from '../../study/agreement/quoted.ts';
import type * as api from '../../study/api.ts';
import { wordingFor } from '../../study/names.ts';
import { fitToRun, studyNotes } from '../../study/read.ts';
import type { ExplanationData } from '../../study/results/explanation.ts';
import type { Result, ResultData } from '../../study/results/result.ts';
import { explanationInWords, resultInWords } from '../../study/results/words.ts';
import { highestGround } from '../../terrain/highest.ts';
import { openSnapshot } from '../../terrain/snapshot.ts';
import type { Terrain, TerrainRegion } from '../../terrain/types.ts';
import { exportFiles } from '../exports.ts';
import { progressFilter } from '../progress.ts';
import { type AgreementJobs, agreementJobsOn } from './agreement.ts';
import type { ResultRasters } from './kept-rasters.ts';
import type { Line } from './link.ts';
import { refinedResults } from './refine.ts';
import { type CacheSettings, type Part, RESULT_PART, ResultCache, rasterPart } from './result-cache.ts';

export type JobNote =
  | { type: 'progress'; progress: Omit<Progress, 'stage'> }
  /** The user's elevation files have changed since the job's digest was taken. */
  | { type: 'outdated' }
  /** `json` is a `ResultDataReply`. */
  | { type: 'result'; key: string; json: Uint8Array; final: boolean };

interface JobOrder {
  /** The digest of its inputs. */
  id: string;
  /** A draft as JSON, which crosses to another thread far quicker than its objects do. */
  text: Uint8Array;
  analysis: string;
  /** The stamp of the terrain in that digest. */
  terrain: string;
  cache: CacheSettings;
}

export interface OnStudy {
  /** Whether the reply tells of the study itself, such as of a field that rlos does not know. */
  withStudyNotes: boolean;
}

/** The API's work on the engine, in a form that can be asked of another thread. Studies come checked. */
export type Jobs = AgreementJobs & {
  /** Each note is a `RunEvent`, as JSON. */
  run(request: api.RunRequest & OnStudy, line: Line<string>): Promise<void>;
  /** It ends once the result is on the disk. */
  job(order: JobOrder, line: Line<JobNote>): Promise<void>;
  raster(source: RasterSource, line: Line): Promise<Float32Array>;
  explain(request: api.ExplainRequest & OnStudy, line: Line): Promise<ExplanationData[]>;
  export(request: api.ExportRequest, line: Line): Promise<ExportedFile[]>;
  highestGround(request: api.HighestGroundRequest, line: Line): Promise<api.HighestGroundReply>;
  mastHeight(request: api.MastHeightRequest, line: Line): Promise<api.MastHeightReply>;
};

export function jobsOn(parts: EngineParts, keepRasters: (rasters: ResultRasters) => void): Jobs {
  const engine = new Engine(parts);
  /** Gives the key under which the page can fetch them. */
  const keep = ({ rasters = [], preview }: ResultData, key: string = randomUUID()): string => {
    keepRasters({ key, preview, sources: new Map(rasters.map((raster) => [raster.id, sourceOf(raster)])) });
    return key;
  };
  const tools = (): Promise<typeof import('../../analysis/kinds/siting/tools.ts')> =>
    import('../../analysis/kinds/siting/tools.ts');
  const ground =
    (signal: AbortSignal) =>
    async (region: TerrainRegion): Promise<Terrain> =>
      openSnapshot((await parts.store.load(region, { signal })).snapshot);

  return {
    ...agreementJobsOn(engine),
    async run({ study, analysis, preview = false, asData, withStudyNotes, ...audience }, { signal, note }) {
      const notes = withStudyNotes ? studyNotes(study) : [];
      const send = (event: api.RunEvent<object>): void => note(JSON.stringify(event));
      const wording = await wordingFor(study, audience);
      const warnings = notes.map((one) => wording.text(noteWords(one)));
      const isNews = progressFilter();
      return refinedResults(engine, study, analysis, {
        ...audience,
        signal,
        preview,
        onResult(data, final) {
          const { rasters = [], ...result } = asData ? data : resultInWords(data, wording);
          // JSON leaves out a raster's `values`, which is a function.
          send({ type: 'result', result: { ...result, key: keep(data), rasters }, final, notes, warnings });
        },
        onProgress(progress) {
          if (!preview && isNews(progress.stage)) send({ type: 'progress', ...progress });
        },
      });
    },
    async job({ id, text, analysis, terrain, cache }, { signal, note }) {
      const study = fitToRun(JSON.parse(new TextDecoder().decode(text)), analysis);
      const isNews = progressFilter();
      let writing: Promise<void> | undefined;
      await refinedResults(engine, study, analysis, {
        signal,
        preview: false,
        checkTerrain({ stamp }) {
          if (stamp === terrain) return;
          note({ type: 'outdated' });
          throw new WordedError(say('terrain.changed'));
        },
        onResult(data, final, tiles) {
          const key = keep(data, `${id}.${randomUUID().slice(0, 8)}`);
          const { rasters = [] } = data;
          const json = new TextEncoder().encode(JSON.stringify({ ...data, key, rasters }));
          note({ type: 'result', key, json, final });
          // A download that failed may work the next time.
          if (!final || !tiles || data.notes.some(({ code }) => code === 'terrain.not-had')) return;
          const parts = rasters.map((one): Part => [rasterPart(one.id), () => one.values()]);
          writing = new ResultCache(cache).keep(id, { key, tiles }, [[RESULT_PART, () => json], ...parts]);
        },
        onProgress({ stage, ...progress }) {
          if (isNews(stage)) note({ type: 'progress', progress });
        },
      });
      // The result stands even if there is no room for it.
      await writing?.catch(() => {});
    },
    raster: async (source) => valuesOf(source),
    async explain({ study, analysis, places, asData, withStudyNotes, ...audience }, { signal }) {
      const notes = withStudyNotes ? studyNotes(study) : [];
      const budgets = await engine.budgets(study, analysis, places, { ...audience, signal });
      const noted = budgets.map((one) => ({ ...one, notes: [...one.notes, ...notes] }));
      if (asData) return noted;
      const wording = await wordingFor(study, audience);
      return noted.map((one) => explanationInWords(one, wording));
    },
    async export({ study: given, analysis, format, ...audience }, { signal }) {
      if (analysis === undefined)
        return (await import('../../formats/export/index.ts')).exportStudy(format, given, audience);
      const study = withLeftOut(given, analysis, audience.hidden);
      const resultOf = (id: string): Promise<Result> => engine.run(fitToRun(study, id), id, { ...audience, signal });
      return exportFiles(format, study, await resultOf(analysis), resultOf, audience);
    },
    highestGround: (request, { signal }) => highestGround(request, ground(signal)),
    mastHeight: async (request, { signal }) => (await tools()).mastHeight(request, ground(signal)),
  };
}
