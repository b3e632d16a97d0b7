import { RadioTower } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { LatLon } from '../../common/geo.ts';
import { say } from '../../messages/values.ts';
import { inputsOf, sameInputs } from '../../study/inputs.ts';
import type { ExplanationData, PathView } from '../../study/results/explanation.ts';
import type { Analysis, Study } from '../../study/schema/study.ts';
import { call } from '../api.ts';
import { connected } from '../state/connection.ts';
import { addGdt } from '../state/entries.ts';
import { terrainChanges } from '../state/runs.ts';
import { nameStudy } from '../state/saving.ts';
import { dragging, study } from '../state/study.ts';
import { activeAnalysis, explainedPath } from '../state/view.ts';
import { AnalysisPicker } from '../ui/analysis-picker.tsx';
import { Facts, Message, Notes } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { useReply } from '../ui/use-reply.ts';
import { formatPlace, shownUnit } from '../units.ts';
import { t, text } from '../words.ts';
import { axis, Figure, GROUND, type Plot, type PlotOptions, SERIES } from './plot.tsx';

function profilePlot(plot: Plot, { distanceKm, groundM, rayM }: PathView): PlotOptions {
  const [along, up] = [shownUnit('km'), shownUnit('m')];
  const x = distanceKm.map((km) => km / along.size);
  const [ground, ray] = [groundM, rayM].map((heights) => heights.map((metres) => metres / up.size));
  const floor = [...ground, ...ray].reduce((least, height) => Math.min(least, height)) - 20;
  const ends = [0, x.length - 1];
  return {
    x: axis(say('drawer.distance'), 'km'),
    y: { ...axis(say('drawer.terrain-and-ray'), 'm'), grid: true },
    marks: [
      plot.areaY(ground, { x, y1: floor, y2: ground, fill: GROUND }),
      plot.lineY(ground, { x, stroke: '#7d7462', strokeWidth: 1 }),
      plot.lineY(ray, { x, stroke: SERIES[0], strokeWidth: 1.6 }),
      plot.ruleX(ends, { x: (i) => x[i], y1: (i) => ground[i], y2: (i) => ray[i], strokeOpacity: 0.5 }),
      plot.dot(ends, { x: (i) => x[i], y: (i) => ray[i], fill: SERIES[0] }),
    ],
  };
}

/** The same object for as long as nothing that the analysis reads has changed, and throughout a drag. */
function useInputs(analysis: Analysis | undefined): Study | undefined {
  const last = useRef<Study | undefined>(undefined);
  if (dragging.value && last.current) return last.current;
  const inputs = analysis && inputsOf(study.value, analysis);
  if (!inputs || !sameInputs(last.current, inputs)) last.current = inputs;
  return last.current;
}

function Budget({ sections, notes }: ExplanationData): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="budget" aria-label={t('drawer.budget')} tabIndex={0}>
      {sections.map(({ title, facts }) => (
        <div key={text(title)}>
          <h3>{text(title)}</h3>
          <Facts facts={facts} />
        </div>
      ))}
      <div>
        <Notes notes={notes} shown={1} />
      </div>
    </section>
  );
}

/** One place worked out on its own profile: the page's `explain`. */
export function PointView({ place }: { place: LatLon }): VNode {
  const analysis = activeAnalysis.value;
  const inputs = useInputs(analysis);
  const { reply, error, pending } = useReply(
    async (signal) =>
      inputs &&
      call<ExplanationData[]>('/explain', {
        body: { saved: await nameStudy(), analysis: analysis?.id, places: [place], asData: true },
        signal,
      }),
    [inputs, analysis?.id, place, connected.value, terrainChanges.value],
  );
  const explanation = reply?.[0];
  const path = explanation?.path;
  useEffect(() => {
    explainedPath.value = pending ? undefined : path;
  }, [path, pending]);

  return (
    <div class="point" aria-busy={pending}>
      <div class="chart">
        <div class="point-head">
          {analysis && <AnalysisPicker label={t('drawer.to-explain')} />}
          <small class="clip">{formatPlace(place)}</small>
          <Button icon={RadioTower} tone="quiet" onClick={() => addGdt(place)}>
            {t('drawer.gdt-here')}
          </Button>
        </div>
        {error && <Message error>{text(error)}</Message>}
        <p class="verdict" role="status">
          {analysis ? (pending ? t('drawer.working') : text(explanation?.verdict)) : t('drawer.no-analysis')}
        </p>
        {path && <Figure label={t('drawer.profile-chart')} draw={(plot) => profilePlot(plot, path)} inputs={[path]} />}
      </div>
      {explanation && <Budget {...explanation} />}
    </div>
  );
}
