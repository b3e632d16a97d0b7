import { Pause, Play } from 'lucide-preact';
import type { VNode } from 'preact';
import { round } from '../../common/numbers.ts';
import { analysisEntry, entry, joined, say } from '../../messages/values.ts';
import { type LayerStyle, LINK_STATES } from '../../study/layers.ts';
import type { LinkDetails, LinkSample } from '../../study/results/link.ts';
import { moment, playhead, playing } from '../state/flight.ts';
import { IconButton } from '../ui/buttons.tsx';
import { formatDuration, formatQuantity, shownUnit } from '../units.ts';
import { t, text } from '../words.ts';
import { axis, Figure, GROUND, Key, type KeyEntry, MARGINS, type Plot, type PlotOptions, SERIES } from './plot.tsx';

const [ZERO, VISIBLE, UPLINK, DOWNLINK] = [SERIES[6], SERIES[3], '#555555', '#7b3294'];
const STEPS = 1000;

const minutes = ({ timeS }: LinkSample): number => timeS / 60;

/** The look that the map gives to the link's state. */
function stateOf({ outage, chain }: LinkSample): LayerStyle {
  return LINK_STATES[outage ?? (chain.length > 1 ? 'relayed' : 'linked')];
}

/** The runs of one state. Each reaches to the first sample of the next, so that the line has no holes. */
function stretchesOf(samples: LinkSample[]): LinkSample[][] {
  const starts = samples.flatMap((sample, i) => (i === 0 || stateOf(sample) !== stateOf(samples[i - 1]) ? [i] : []));
  return starts.map((start, n) => samples.slice(start, (starts[n + 1] ?? samples.length) + 1));
}

function heightPlot(plot: Plot, samples: LinkSample[]): PlotOptions {
  const { size } = shownUnit('altitude');
  const top = 1.15 * Math.max(...samples.map(({ altitudeM }) => altitudeM), 100);
  const floor = Math.min(...samples.map(({ groundM }) => groundM), 0);
  const height = (key: 'groundM' | 'altitudeM' | 'minAltitudeM') => (sample: LinkSample) => sample[key] / size;
  return {
    marginBottom: 8,
    x: { axis: null },
    y: { ...axis(say('drawer.altitude'), 'altitude'), domain: [floor / size, top / size], grid: true, ticks: 3 },
    marks: [
      plot.areaY(samples, { x: minutes, y1: floor / size, y2: height('groundM'), fill: GROUND }),
      plot.line(samples, {
        x: minutes,
        y: height('minAltitudeM'),
        stroke: VISIBLE,
        strokeDasharray: '4 2',
        clip: true,
      }),
      stretchesOf(samples).map((stretch) => {
        const { colour, dashed } = stateOf(stretch[0]);
        const look = { stroke: colour, strokeWidth: 2.5, strokeDasharray: dashed ? '6 5' : undefined };
        return plot.line(stretch, { x: minutes, y: height('altitudeM'), ...look });
      }),
    ],
  };
}

function marginPlot(plot: Plot, samples: LinkSample[]): PlotOptions {
  return {
    marginBottom: 20,
    x: {
      label: null,
      domain: [samples[0], samples[samples.length - 1]].map(minutes),
      tickFormat: (value: number) => formatQuantity(value, 'min'),
    },
    y: { ...axis(say('drawer.margin'), 'dB'), grid: true, ticks: 3 },
    marks: [
      plot.ruleY([0], { stroke: ZERO }),
      plot.line(samples, { x: minutes, y: (sample) => sample.uplinkMarginDb ?? Number.NaN, stroke: UPLINK }),
      plot.line(samples, { x: minutes, y: (sample) => sample.downlinkMarginDb ?? Number.NaN, stroke: DOWNLINK }),
    ],
  };
}

function Moment(): VNode | null {
  const sample = moment.value;
  if (!sample) return null;
  const shown = (value: number | null, unit: string): string =>
    value === null ? '–' : formatQuantity(round(value, 1), unit);
  const servers = sample.chain.length > 0 ? sample.chain : sample.server === null ? [] : [sample.server];
  const figures = [
    [t('drawer.time'), formatDuration(sample.timeS)],
    [t('drawer.altitude'), formatQuantity(Math.round(sample.altitudeM), 'altitude')],
    [
      t('drawer.via'),
      text(
        joined(
          servers.map((id) => entry(id)),
          ' → ',
        ),
      ) || '–',
    ],
    [t('drawer.range'), shown(sample.rangeKm, 'km')],
    [t('drawer.elevation'), shown(sample.elevationDeg, '°')],
    [t('drawer.fresnel'), shown(sample.fresnelClearance, '')],
    [t('drawer.uplink-margin'), shown(sample.uplinkMarginDb, 'dB')],
    [t('drawer.downlink-margin'), shown(sample.downlinkMarginDb, 'dB')],
  ];
  const { title, colour } = stateOf(sample);
  return (
    <section class="moment" aria-label={t('drawer.moment')}>
      <Key entries={[{ title: text(title), colour, mark: 'dot' }]} />
      <dl class="facts">
        {figures.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

/** A slider laid over the charts, whose thumb is the playhead. */
function Scrubber(): VNode {
  return (
    <input
      type="range"
      class="scrubber"
      style={{ left: `${MARGINS.marginLeft}px`, width: `calc(100% - ${MARGINS.marginLeft + MARGINS.marginRight}px)` }}
      aria-label={t('drawer.time-in-flight')}
      aria-valuetext={formatDuration(moment.value?.timeS ?? 0)}
      max={STEPS}
      value={playhead.value * STEPS}
      onInput={(event) => {
        playing.value = false;
        playhead.value = event.currentTarget.valueAsNumber / STEPS;
      }}
    />
  );
}

/** `id` is that of the link analysis. */
export function Timeline({ id, details: { samples } }: { id: string; details: LinkDetails }): VNode {
  const states = Object.values<LayerStyle>(LINK_STATES).filter((state) =>
    samples.some((one) => stateOf(one) === state),
  );
  return (
    <div class="timeline">
      <div class="chart">
        <div class="point-head">
          <IconButton
            icon={playing.value ? Pause : Play}
            label={t(playing.value ? 'drawer.pause' : 'drawer.play')}
            onClick={() => {
              playing.value = !playing.value;
            }}
          />
          <b>{text(analysisEntry(id))}</b>
          <Key
            entries={[
              ...states.map(
                ({ title, colour, dashed }): KeyEntry => ({
                  title: text(title),
                  colour,
                  mark: dashed ? 'dashed' : 'line',
                }),
              ),
              { title: t('drawer.terrain'), colour: GROUND, mark: 'area' },
              { title: t('drawer.lowest-visible'), colour: VISIBLE, mark: 'dashed' },
              { title: t('drawer.uplink'), colour: UPLINK },
              { title: t('drawer.downlink'), colour: DOWNLINK },
            ]}
          />
        </div>
        <div class="chart scrubbed">
          <Figure label={t('drawer.altitude-chart')} draw={(plot) => heightPlot(plot, samples)} inputs={[samples]} />
          <Figure label={t('drawer.margin-chart')} draw={(plot) => marginPlot(plot, samples)} inputs={[samples]} />
          <Scrubber />
        </div>
      </div>
      <Moment />
    </div>
  );
}
