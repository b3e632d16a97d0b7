import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { messageOf } from '../../common/errors.ts';
import { patternCurves } from '../../study/catalogue.ts';
import type { MeasuredPattern } from '../../study/schema/equipment.ts';
import { GDT_TYPE } from '../state/terminals.ts';
import { Message } from '../ui/blocks.tsx';
import { Figure, Key, SERIES } from './plot.tsx';

function curvesOf(pattern: MeasuredPattern): ReturnType<typeof patternCurves> | string {
  try {
    return patternCurves({ patterns: [pattern] }, { type: GDT_TYPE, pattern: pattern.id });
  } catch (error) {
    return messageOf(error);
  }
}

/** A measured pattern over the M.1851 mask of the same gain and beamwidth. */
export function PatternChart({ pattern }: { pattern: MeasuredPattern }): VNode {
  const curves = useMemo(() => curvesOf(pattern), [pattern]);
  if (typeof curves === 'string') return <Message error>{curves}</Message>;
  const { offAxisDeg, gainDbi, maskDbi } = curves;
  return (
    <div class="chart small">
      <Key
        entries={[
          { title: 'Measured', colour: SERIES[0] },
          { title: 'M.1851 mask', colour: SERIES[1], mark: 'dashed' },
        ]}
      />
      <Figure
        label="The measured pattern over its M.1851 mask"
        inputs={[curves]}
        draw={(plot) => ({
          marginLeft: 32,
          x: { type: 'sqrt', label: 'Off the axis (°)', ticks: [0, 2, 10, 30, 60, 120, 180] },
          y: { label: 'Gain (dBi)', grid: true },
          marks: [
            plot.lineY(maskDbi, { x: offAxisDeg, stroke: SERIES[1], strokeDasharray: '4 3' }),
            plot.lineY(gainDbi, { x: offAxisDeg, stroke: SERIES[0] }),
          ],
        })}
      />
    </div>
  );
}
