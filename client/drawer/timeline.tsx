import { Pause, Play } from 'lucide-preact';
import type { VNode } from 'preact';
import { round } from '../../common/numbers.ts';
import { LAYERS, styleOf } from '../../study/layers.ts';
import type { LinkDetails, LinkSample } from '../../study/results/link.ts';
import { moment, playhead, playing } from '../state/flight.ts';
import { study } from '../state/study.ts';
import { terminalName } from '../state/terminals.ts';
import { IconButton } from '../ui/buttons.tsx';
import { formatDuration, formatQuantity, shownUnit } from '../units.ts';
import { Figure, GROUND, Key, MARGINS, type Plot, type PlotOptions, SERIES } from './plot.tsx';

const [ZERO, VISIBLE, UPLINK, DOWNLINK] = [SERIES[6], SERIES[3], SERIES[0], SERIES[4]];
const STEPS = 1000;

const minutes = ({ timeS }: LinkSample): number => timeS / 60;

/** The title and colour that the map gives to the link's state. */
function stateOf({ outage, chain }: LinkSample): { title: string; colour: string } {
  const properties = { layer: 'flight', state: outage ?? (chain.length > 1 ? 'relayed' : 'linked') };
  return styleOf({ type: 'Feature', geometry: { type: 'Point', coordinates: [] }, properties }, []);
}

function heightPlot(plot: Plot, samples: LinkSample[]): PlotOptions {
  const { label, size } = shownUnit('altitude');
  const top = 1.15 * Math.max(...samples.map(({ altitudeM }) => altitudeM), 100);
  const floor = Math.min(...samples.map(({ groundM }) => groundM), 0);
  const height = (key: 'groundM' | 'altitudeM' | 'minAltitudeM') => (sample: LinkSample) => sample[key] / size;
  return {
    marginBottom: 8,
    x: { axis: null },
    y: { label: `Altitude (${label})`, domain: [floor / size, top / size], grid: true, ticks: 3 },
    marks: [
      plot.areaY(samples, { x: minutes, y1: floor / size, y2: height('groundM'), fill: GROUND }),
      plot.line(samples, {
        x: minutes,
        y: height('minAltitudeM'),
        stroke: VISIBLE,
        strokeDasharray: '4 2',
        clip: true,
      }),
      plot.line(samples, {
        x: minutes,
        y: height('altitudeM'),
        z: null,
        stroke: (sample) => stateOf(sample).colour,
        strokeWidth: 2.5,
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
      tickFormat: (value: number) => `${value} min`,
    },
    y: { label: 'Margin (dB)', grid: true, ticks: 3 },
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
  const servers = sample.chain.length > 0 ? sample.chain : [sample.server ?? '–'];
  const figures = {
    Time: formatDuration(sample.timeS),
    Altitude: formatQuantity(Math.round(sample.altitudeM), 'altitude'),
    Via: servers.map((id) => terminalName(study.value, id)).join(' → '),
    Range: shown(sample.rangeKm, 'km'),
    Elevation: shown(sample.elevationDeg, '°'),
    'Fresnel radii clear': shown(sample.fresnelClearance, ''),
    'Uplink margin': shown(sample.uplinkMarginDb, 'dB'),
    'Downlink margin': shown(sample.downlinkMarginDb, 'dB'),
  };
  const { title, colour } = stateOf(sample);
  return (
    <section class="moment" aria-label="At this moment">
      <Key entries={[{ title, colour, mark: 'dot' }]} />
      <dl class="facts">
        {Object.entries(figures).map(([label, value]) => (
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
      aria-label="Time in the flight"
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

export function Timeline({ details: { samples } }: { details: LinkDetails }): VNode {
  return (
    <div class="timeline">
      <div class="chart">
        <div class="point-head">
          <IconButton
            icon={playing.value ? Pause : Play}
            label={playing.value ? 'Pause' : 'Play the flight'}
            onClick={() => {
              playing.value = !playing.value;
            }}
          />
          <Key
            entries={[
              { title: 'Aircraft, by link state', colour: LAYERS.flight.colour },
              { title: 'Terrain', colour: GROUND, mark: 'area' },
              { title: 'Lowest visible altitude', colour: VISIBLE, mark: 'dashed' },
              { title: 'Uplink', colour: UPLINK },
              { title: 'Downlink', colour: DOWNLINK },
            ]}
          />
        </div>
        <div class="chart scrubbed">
          <Figure
            label="Altitude over the terrain, and the lowest visible altitude"
            draw={(plot) => heightPlot(plot, samples)}
            inputs={[samples]}
          />
          <Figure label="Uplink and downlink margins" draw={(plot) => marginPlot(plot, samples)} inputs={[samples]} />
          <Scrubber />
        </div>
      </div>
      <Moment />
    </div>
  );
}
