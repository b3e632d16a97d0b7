import { ChevronDown, ChevronRight, ChevronUp } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { LayerStyle } from '../../study/layers.ts';
import { narrow } from '../narrow.ts';
import { COARSE_TERRAIN, type LegendSection, legend } from '../state/legend.ts';
import { looks, setLook } from '../state/view.ts';
import { IconButton } from '../ui/buttons.tsx';
import { formatQuantity } from '../units.ts';
import { t, text } from '../words.ts';
import { rowsOf } from './legend-rows.ts';
import { RAMP } from './raster.ts';

const GRADIENT = `linear-gradient(to right, ${RAMP.map((colour) => `rgb(${colour})`)})`;

function Sample({ style, hollow }: { style: LayerStyle; hollow?: boolean }): VNode {
  const { colour, fillOpacity, lineWidth, dashed, pointScale = 1 } = style;
  const stroke = { stroke: colour, 'stroke-width': lineWidth, 'stroke-dasharray': dashed ? '3 2' : undefined };
  return (
    <svg class="sample" width="20" height="12" aria-hidden="true">
      {fillOpacity === 0 && <line x1="0" x2="20" y1="6" y2="6" {...stroke} />}
      {fillOpacity === 1 && <circle cx="10" cy="6" r={Math.max(5 * pointScale, 2)} fill={colour} />}
      {fillOpacity % 1 > 0 && (
        <rect
          x="1"
          y="1"
          width="18"
          height="10"
          fill={colour}
          fill-opacity={hollow ? 0 : fillOpacity + 0.1}
          {...stroke}
        />
      )}
    </svg>
  );
}

function Section({ id, title, opacity, fillShare, swatches, fields }: LegendSection): VNode {
  const [open, setOpen] = useState(false);
  const more = [...swatches, ...fields].filter(({ on }) => !on).length;
  const toggle = (keys: string[], on: boolean, label: ComponentChildren): VNode => (
    <label key={keys[0]}>
      <input
        type="checkbox"
        checked={on}
        onChange={() =>
          setLook(id, { layers: { ...looks.value[id]?.layers, ...Object.fromEntries(keys.map((key) => [key, !on])) } })
        }
      />
      {label}
    </label>
  );
  return (
    <section>
      <button type="button" class="legend-title" aria-expanded={open} onClick={() => setOpen(!open)}>
        <ChevronRight size={13} />
        <span>{title}</span>
        {!open && more > 0 && <small title={t('map.more-layers', { count: more })}>+{more}</small>}
      </button>
      {rowsOf(swatches, open).map(({ keys, on, style, title: name }) =>
        toggle(keys, on, [<Sample key="sample" style={style} hollow={fillShare === 0} />, name]),
      )}
      {fields
        .filter(({ on }) => on || open)
        .map(({ key, on, raster, picture }) => (
          <div key={key}>
            {toggle([key], on, [
              <span key="sample" class="sample gradient" style={{ background: GRADIENT }} />,
              text(raster.title),
            ])}
            {picture && (
              <div class="ramp" style={{ background: `${GRADIENT} top / 100% 7px no-repeat` }}>
                {picture.range.map((end) => (
                  <span key={end}>{formatQuantity(end, raster.unit)}</span>
                ))}
              </div>
            )}
          </div>
        ))}
      {open && (
        <label class="opacity">
          {t('map.opacity')}
          <input
            type="range"
            aria-label={t('map.opacity-of', { title })}
            min="0.1"
            max="1"
            step="0.05"
            value={opacity}
            onInput={(event) => setLook(id, { opacity: event.currentTarget.valueAsNumber })}
          />
        </label>
      )}
    </section>
  );
}

export function Legend(): VNode | null {
  const [chosen, setOpen] = useState<boolean | undefined>(undefined);
  const open = chosen ?? !narrow.value;
  const sections = legend.value.filter(({ swatches, fields }) => swatches.length + fields.length > 0);
  if (sections.length === 0) return null;
  return (
    <section class="legend card" aria-label={t('map.legend')}>
      <header>
        <h2>{t('map.legend')}</h2>
        <IconButton
          icon={open ? ChevronUp : ChevronDown}
          label={t(open ? 'map.fold-legend' : 'map.unfold-legend')}
          onClick={() => setOpen(!open)}
        />
      </header>
      {open && (
        <div class="legend-body">
          {sections.map((section) => (
            <Section key={section.id} {...section} />
          ))}
          {sections.some(({ result }) => result?.terrain.gaps.length) && (
            <p>
              <Sample style={COARSE_TERRAIN} /> {text(COARSE_TERRAIN.title)}
            </p>
          )}
        </div>
      )}
    </section>
  );
}
