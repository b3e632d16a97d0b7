import type { Position } from 'geojson';
import { Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { degrees } from '../../messages/values.ts';
import { finishSketch, sketch, TOOLS, type Tool, tool } from '../state/tools.ts';
import { camera, viewBounds } from '../state/view.ts';
import { Button } from '../ui/buttons.tsx';
import { formatQuantity } from '../units.ts';
import { t, text } from '../words.ts';
import { tidyPlace, toPosition } from './extent.ts';
import { tappedPoint } from './handle.ts';
import { measure } from './ruler.ts';

/** In eighths of the view from its middle. */
// biome-ignore format: a shape a line
const STARTERS: Record<Tool['shape'], number[][]> = {
  point: [[0, 0]],
  points: [[-1, 0], [1, 0]],
  line: [[-1, 0], [1, 0]],
  polygon: [[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]],
};

/** The way to draw without a pointer: a simple shape, whose handles then move by the arrow keys. */
function putInMiddle({ shape, finish }: Tool): void {
  const [middle, view] = [camera.peek(), viewBounds.peek()];
  if (!middle || !view) return;
  const [across, up] = [(view.east - view.west) / 8, (view.north - view.south) / 8];
  tool.value = undefined;
  finish?.(STARTERS[shape].map(([x, y]) => toPosition(tidyPlace(middle.lon + x * across, middle.lat + y * up))));
}

function rulerText(positions: Position[]): string {
  const line = measure(positions);
  return line
    ? t('map.ruler', { length: formatQuantity(line.lengthKm, 'km'), azimuth: degrees(line.azimuthDeg, 1) })
    : '';
}

export function Toolbar(): VNode {
  return (
    <div class="toolbar card" role="toolbar" aria-label={t('map.tools')} aria-orientation="vertical">
      {Object.values<Tool>(TOOLS).map((one) => (
        <button
          key={text(one.label)}
          type="button"
          class="icon-button"
          aria-pressed={tool.value === one}
          onClick={() => {
            tool.value = tool.value === one ? undefined : one;
          }}
        >
          <one.icon size={18} />
          <span class="tip">{text(one.label)}</span>
        </button>
      ))}
    </div>
  );
}

/** A finger has neither a right click nor a Delete key. */
export function PointActions(): VNode | null {
  const point = tappedPoint.value;
  if (!point || tool.value) return null;
  return (
    <div class="card point-actions" data-focus-after=".map canvas">
      <Button icon={Trash2} tone="quiet" onClick={() => point.onDelete?.()}>
        {t('map.remove-vertex')}
      </Button>
    </div>
  );
}

export function ToolHint(): VNode | null {
  const inHand = tool.value;
  if (!inHand) return null;
  const started = sketch.value.length > 0;
  return (
    <div class="card tool-hint" data-focus-after=".map canvas">
      <span role="status">
        <b class="without-hover">{text(inHand.label)}</b>
        {text(inHand.hint)} {inHand.shape === 'line' && <b>{rulerText(sketch.value)}</b>}
      </span>
      {inHand.finish && started && (
        <Button tone="primary" onClick={() => finishSketch.value?.()}>
          {t('map.finish')}
        </Button>
      )}
      {inHand.finish && !started && <Button onClick={() => putInMiddle(inHand)}>{t('map.use-centre')}</Button>}
      <Button
        tone="quiet"
        onClick={() => {
          tool.value = undefined;
        }}
      >
        {t(inHand.finish ? 'map.cancel' : 'map.close')}
      </Button>
    </div>
  );
}
