import type { VNode } from 'preact';
import type { LatLon } from '../../common/geo.ts';
import { round } from '../../common/numbers.ts';
import type { HeightReply } from '../../study/api.ts';
import { call } from '../api.ts';
import { legend } from '../state/legend.ts';
import { rasterValues } from '../state/rasters.ts';
import { dragging } from '../state/study.ts';
import { activeAnalysis, cursor } from '../state/view.ts';
import { useReply } from '../ui/use-reply.ts';
import { formatPlace, formatQuantity } from '../units.ts';
import { valueAt } from './raster.ts';

const PAUSE_MS = 60;

/** The fields that are drawn, and the first of the active analysis even if it is not. */
function fieldsAt(place: LatLon): { title: string; text: string }[] {
  return legend.value.flatMap(({ id, result, fields }) =>
    fields.flatMap(({ raster, on }, i) => {
      const wanted = on || (i === 0 && id === activeAnalysis.value?.id && !result.preview);
      const values = wanted ? rasterValues(result, raster) : undefined;
      const value = values ? valueAt(raster, values, place) : Number.NaN;
      const text = formatQuantity(round(value, raster.unit === 'm' ? 0 : 1), raster.unit);
      return Number.isFinite(value) ? [{ title: raster.title, text }] : [];
    }),
  );
}

export function Readout(): VNode | null {
  const place = dragging.value ? undefined : cursor.value;
  const ground = useReply(
    (signal) => place && call<HeightReply>('/height', { query: { ...place }, signal }),
    [place],
    PAUSE_MS,
  );
  if (!place) return null;
  return (
    <div class="readout card" data-testid="readout">
      <span>{formatPlace(place)}</span>
      {ground.reply && (
        <span title={ground.reply.source}>
          Ground <b>{formatQuantity(Math.round(ground.reply.heightM), 'm')}</b>
        </span>
      )}
      {fieldsAt(place).map(({ title, text }) => (
        <span key={title}>
          {title} <b>{text}</b>
        </span>
      ))}
    </div>
  );
}
