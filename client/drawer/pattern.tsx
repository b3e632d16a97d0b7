import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { wordsOf } from '../../common/errors.ts';
import { say, type Value } from '../../messages/values.ts';
import { patternCurves } from '../../study/catalogue.ts';
import type { MeasuredPattern } from '../../study/schema/equipment.ts';
import { GDT_TYPE } from '../state/terminals.ts';
import { Message } from '../ui/blocks.tsx';
import { t, text } from '../words.ts';
import { axis, Figure, Key, SERIES } from './plot.tsx';

function curvesOf(pattern: MeasuredPattern): ReturnType<typeof patternCurves> | { fault: Value } {
  try {
    return patternCurves({ patterns: [pattern] }, { type: GDT_TYPE, pattern: pattern.id });
  } catch (error) {
    return { fault: wordsOf(error) };
  }
}

/** A measured pattern over the M.1851 mask of the same gain and beamwidth. */
export function PatternChart({ pattern }: { pattern: MeasuredPattern }): VNode {
  const curves = useMemo(() => curvesOf(pattern), [pattern]);
  if ('fault' in curves) return <Message error>{text(curves.fault)}</Message>;
  const { offAxisDeg, gainDbi, maskDbi } = curves;
  return (
    <div class="chart small">
      <Key
        entries={[
          { title: t('drawer.measured'), colour: SERIES[0] },
          { title: t('drawer.mask'), colour: SERIES[1], mark: 'dashed' },
        ]}
      />
      <Figure
        label={t('drawer.pattern-chart')}
        inputs={[curves]}
        draw={(plot) => ({
          marginLeft: 32,
          x: { type: 'sqrt', ...axis(say('drawer.off-axis'), '°'), ticks: [0, 2, 10, 30, 60, 120, 180] },
          y: { ...axis(say('drawer.gain'), 'dBi'), grid: true },
          marks: [
            plot.lineY(maskDbi, { x: offAxisDeg, stroke: SERIES[1], strokeDasharray: '4 3' }),
            plot.lineY(gainDbi, { x: offAxisDeg, stroke: SERIES[0] }),
          ],
        })}
      />
    </div>
  );
}
