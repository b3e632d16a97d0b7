import { Engine } from '../../analysis/engine/engine.ts';
import type { Runner } from '../../analysis/engine/task-host.ts';
import type { ExportedFile } from '../../formats/export/index.ts';
import type * as api from '../../study/api.ts';
import { wordingFor } from '../../study/names.ts';
import type { ExplanationData } from '../../study/results/explanation.ts';
import type { Result } from '../../study/results/result.ts';
import { resultInWords } from '../../study/results/words.ts';
import { highestGround } from '../../terrain/highest.ts';
import { openSnapshot } from '../../terrain/snapshot.ts';
import type { TerrainStore } from '../../terrain/store.ts';
import type { Terrain, TerrainRegion } from '../../terrain/types.ts';
import { exportFiles } from '../exports.ts';
import { progressFilter } from '../progress.ts';
import { KeptResults } from './kept-results.ts';
import type { Line } from './link.ts';
import { refinedResults } from './refine.ts';

/** The API's work on the engine, in a form that can be asked of another thread. Studies come checked. */
export type Jobs = {
  /** Each note is a `RunEvent`, as JSON. */
  run(request: api.RunRequest, line: Line<string>): Promise<void>;
  raster(request: { key: string; id: string }, line: Line): Promise<Float32Array | undefined>;
  explain(request: api.ExplainRequest, line: Line): Promise<ExplanationData[]>;
  export(request: api.ExportRequest, line: Line): Promise<ExportedFile[]>;
  highestGround(request: api.HighestGroundRequest, line: Line): Promise<api.HighestGroundReply>;
  mastHeight(request: api.MastHeightRequest, line: Line): Promise<api.MastHeightReply>;
};

export function jobsOn(parts: { store: TerrainStore; runner: Runner }): Jobs {
  const engine = new Engine(parts);
  const results = new KeptResults();
  const tools = (): Promise<typeof import('../../analysis/kinds/siting/tools.ts')> =>
    import('../../analysis/kinds/siting/tools.ts');
  const ground =
    (signal: AbortSignal) =>
    async (region: TerrainRegion): Promise<Terrain> =>
      openSnapshot((await parts.store.load(region, { signal })).snapshot);

  return {
    async run({ study, analysis, preview = false, asData, ...audience }, { signal, note }) {
      const send = (event: api.RunEvent<object>): void => note(JSON.stringify(event));
      const wording = await wordingFor(study, audience);
      const isNews = progressFilter();
      return refinedResults(engine, study, analysis, {
        ...audience,
        signal,
        preview,
        onResult(data, final) {
          const { rasters = [], ...result } = asData ? data : resultInWords(data, wording);
          // JSON leaves out a raster's `values`, which is a function.
          send({ type: 'result', result: { ...result, key: results.keep(data), rasters }, final });
        },
        onProgress(progress) {
          if (!preview && isNews(progress.stage)) send({ type: 'progress', ...progress });
        },
      });
    },
    async raster({ key, id }) {
      const rasters = results.get(key)?.rasters ?? [];
      return rasters.find((raster) => raster.id === id)?.values();
    },
    explain: ({ study, analysis, places, asData, ...audience }, { signal }) =>
      engine[asData ? 'budgets' : 'explain'](study, analysis, places, { ...audience, signal }),
    async export({ study, analysis, format, ...audience }, { signal }) {
      if (analysis === undefined)
        return (await import('../../formats/export/index.ts')).exportStudy(format, study, audience);
      const resultOf = (id: string): Promise<Result> => engine.run(study, id, { ...audience, signal });
      return exportFiles(format, study, await resultOf(analysis), resultOf, audience);
    },
    highestGround: (request, { signal }) => highestGround(request, ground(signal)),
    mastHeight: async (request, { signal }) => (await tools()).mastHeight(request, ground(signal)),
  };
}
