/** What the user is looking at. None of it is part of the study. */
import { batch, computed, signal } from '@preact/signals';
import type { Bounds, LatLon } from '../../common/geo.ts';
import type { ListName as StudyList } from '../../study/entries.ts';
import { filteredOut } from '../../study/registers/members.ts';
import type { PathView } from '../../study/results/explanation.ts';
import type { Analysis, AnalysisKind, Study } from '../../study/schema/study.ts';
import { study } from './study.ts';

export type ListName = Exclude<StudyList, 'borders'>;

export interface Selection {
  list: ListName;
  id: string;
}

export interface Camera extends LatLon {
  zoom: number;
}

/** How one analysis is drawn. A hidden analysis is not computed either. */
export interface Look {
  hidden?: boolean;
  opacity?: number;
  /** The legend entries that the user has switched on or off. */
  layers?: Record<string, boolean>;
}

export interface SavedView {
  selection?: Selection;
  activeId?: string;
  looks: Record<string, Look>;
  drawerTab?: string;
}

export const selection = signal<Selection | undefined>(undefined);
export const looks = signal<Record<string, Look>>({});
/** The open tab of the drawer; undefined when it is shut. */
export const drawerTab = signal<string | undefined>(undefined);
/** The tab that has all the curves of the active analysis. */
export const CURVES_TAB = 'curves';
export const activeId = signal<string | undefined>(undefined);
export const panelOpen = signal(true);
/** A sealed file has the panel and the map, in place of the study. */
export const sealedShown = signal(false);

/** Where the map is, as it last reported. */
export const camera = signal<Camera | undefined>(undefined);
export const viewBounds = signal<Bounds | undefined>(undefined);
/** Where the map is asked to go. */
export const lookAt = signal<{ camera?: Camera; bounds?: Bounds; marginKm?: number; reveal?: LatLon }>({});
export const cursor = signal<LatLon | undefined>(undefined);
/** The place that was clicked, to be explained. */
export const probe = signal<LatLon | undefined>(undefined);
export const explainedPath = signal<PathView | undefined>(undefined);
/** The place of a table's row or of a chart's point. */
export const highlight = signal<LatLon | undefined>(undefined);
/** The ground of a terrain source, outlined on the map. */
export const terrainOutline = signal<Bounds[]>([]);

export const shownAnalyses = computed(() => study.value.analyses.filter(({ id }) => !looks.value[id]?.hidden));

/** A report, an annex and a seal name these as left out. */
export const hiddenAnalyses = computed(() =>
  study.value.analyses.map(({ id }) => id).filter((id) => looks.value[id]?.hidden),
);

/** The study as the map draws it: with nothing in it while a sealed file is shown. */
export const drawnStudy = computed(() =>
  sealedShown.value
    ? { ...study.value, stations: [], areas: [], tracks: [], satellites: [], deployments: [], borders: [] }
    : withoutUndrawn(study.value),
);

function withoutUndrawn(whole: Study): Study {
  const { registers = [], stations } = whole;
  if (!registers.some(({ hidden, filter }) => hidden || filter)) return whole;
  const hidden = new Set<unknown>(registers.filter((one) => one.hidden).map(({ id }) => id));
  const isLeftOut = filteredOut(whole);
  return { ...whole, stations: stations.filter((one) => !hidden.has(one.register) && !isLeftOut(one)) };
}

/** The analysis that a click explains, the cursor reads and the Export menu offers. */
export const activeAnalysis = computed<Analysis | undefined>(() => {
  const chosen = study.value.analyses.find(({ id }) => id === activeId.value);
  return chosen ?? leading(shownAnalyses.value, ['zone']);
});

/** The first of the first of `kinds` that there is, or else the first of all. */
function leading(analyses: Analysis[], kinds: readonly (AnalysisKind | undefined)[]): Analysis | undefined {
  return kinds.flatMap((wanted) => analyses.find(({ kind }) => kind === wanted) ?? [])[0] ?? analyses[0];
}

export function select(next: Selection | undefined): void {
  batch(() => {
    selection.value = next;
    highlight.value = undefined;
    if (!next) return;
    panelOpen.value = true;
    const own = shownAnalyses.peek().filter(({ source }) => source === next.id);
    // Going from one site to another keeps the question that is being asked.
    const kinds = [activeAnalysis.peek()?.kind, 'coverage', 'zone'] as const;
    if (next.list === 'analyses') activeId.value = next.id;
    else if (!own.some(({ id }) => id === activeId.peek())) activeId.value = leading(own, kinds)?.id ?? activeId.peek();
  });
}

export function setLook(id: string, change: Look): void {
  looks.value = { ...looks.peek(), [id]: { ...looks.peek()[id], ...change } };
}

/** Marks a place, and brings it into view if it is not. */
export function reveal({ lat, lon }: LatLon): void {
  highlight.value = { lat, lon };
  lookAt.value = { reveal: { lat, lon } };
}

export function explainAt(place: LatLon): void {
  batch(() => {
    probe.value = place;
    drawerTab.value = 'point';
  });
}

export const savedView = computed<SavedView>(() => ({
  selection: selection.value,
  activeId: activeId.value,
  looks: looks.value,
  drawerTab: drawerTab.value === 'point' ? undefined : drawerTab.value,
}));

export function restoreView(view: SavedView | undefined): void {
  selection.value = view?.selection;
  activeId.value = view?.activeId;
  looks.value = view?.looks ?? {};
  drawerTab.value = view?.drawerTab;
  probe.value = undefined;
  highlight.value = undefined;
}
