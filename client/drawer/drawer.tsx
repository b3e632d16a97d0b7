import { ChevronDown, ChevronsDownUp, ChevronsUpDown } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { suggestFocus } from '../focus.ts';
import { kindOf } from '../kinds/index.ts';
import { TABLE_TAB, tabledRegister } from '../registers/state.ts';
import { RegisterTable } from '../registers/table.tsx';
import { flight } from '../state/flight.ts';
import { results, runs } from '../state/runs.ts';
import { nameOf } from '../state/terminals.ts';
import { activeAnalysis, CURVES_TAB, drawerTab, highlight, probe } from '../state/view.ts';
import { IconButton } from '../ui/buttons.tsx';
import { t, text } from '../words.ts';
import { OrbitClock } from './clock.tsx';
import { HorizonChart, sitesShown, sitesTable } from './horizon.tsx';
import { PointView } from './point.tsx';
import { Curves, SeriesChart } from './series.tsx';
import { ResultTable } from './table.tsx';
import { Timeline } from './timeline.tsx';

interface Tab {
  id: string;
  title: string;
  content: () => VNode;
}

/** First those that span the study, then the charts and tables of the active analysis. */
function tabsOnOffer(): Tab[] {
  const [sites, link, place] = [sitesShown(), flight.value, probe.value];
  const { charts = [], tables = [] } = results.value[activeAnalysis.value?.id ?? ''] ?? {};
  const kind = activeAnalysis.value && kindOf(activeAnalysis.value);
  const hasCurves = kind?.curves !== undefined;
  const register = tabledRegister.value;
  const hint = <p class="empty">{t('drawer.click')}</p>;
  return [
    { id: 'point', title: t('drawer.point'), content: () => (place ? <PointView place={place} /> : hint) },
    sites.length > 0 && { id: 'horizon', title: t('drawer.horizon'), content: () => <HorizonChart sites={sites} /> },
    sites.length > 1 && {
      id: 'sites',
      title: t('drawer.sites'),
      content: () => <ResultTable table={sitesTable(sites)} />,
    },
    link !== undefined && { id: 'flight', title: t('drawer.timeline'), content: () => <Timeline {...link} /> },
    register !== undefined && {
      id: TABLE_TAB,
      title: t('register.tab', { register: nameOf(register) }),
      content: () => <RegisterTable key={register.id} register={register} />,
    },
    hasCurves &&
      charts.length > 0 && {
        id: CURVES_TAB,
        title: t('panel.charts'),
        content: () => <Curves charts={charts} dotted={kind.dotted} />,
      },
    ...tables.map((table) => ({
      id: `table ${table.id}`,
      title: text(table.title),
      content: () => <ResultTable table={table} />,
    })),
    ...(hasCurves ? [] : charts).map((chart) => ({
      id: `chart ${chart.id}`,
      title: text(chart.title),
      content: () => <SeriesChart chart={chart} />,
    })),
  ].filter((tab) => tab !== false);
}

function show(id: string | undefined): void {
  drawerTab.value = id;
  highlight.value = undefined;
}

function close(): void {
  suggestFocus(document.querySelector<HTMLElement>('.tabs [aria-expanded=true]'));
  show(undefined);
}

export function Drawer(): VNode {
  const [tall, setTall] = useState(false);
  const tabs = tabsOnOffer();
  const open = tabs.find(({ id }) => id === drawerTab.value);
  const activeId = activeAnalysis.value?.id ?? '';
  const state = open && open.id !== 'point' && open.id !== TABLE_TAB ? runs.value[activeId]?.state : undefined;
  return (
    <section class={`drawer ${tall ? 'tall' : ''}`} aria-label={t('drawer.title')}>
      <OrbitClock />
      <header>
        <div class="tabs">
          {tabs.map(({ id, title }) => (
            <button
              key={id}
              type="button"
              aria-expanded={id === open?.id}
              onClick={() => show(id === open?.id ? undefined : id)}
            >
              {title}
            </button>
          ))}
        </div>
        {(state === 'running' || state === 'waiting') && <small>{t('drawer.updating')}</small>}
        {state === 'cancelled' && results.value[activeId] && <small>{t('progress.not-final')}</small>}
        {open && (
          <>
            <IconButton
              icon={tall ? ChevronsDownUp : ChevronsUpDown}
              label={t(tall ? 'drawer.smaller' : 'drawer.taller')}
              onClick={() => setTall(!tall)}
            />
            <IconButton icon={ChevronDown} label={t('drawer.close')} onClick={close} />
          </>
        )}
      </header>
      {open && (
        <div class="drawer-body" key={open.id}>
          {open.content()}
        </div>
      )}
    </section>
  );
}
