import { computed, effect, signal } from '@preact/signals';
import type { LinkDetails } from '../../study/results/link.ts';
import { shownResults } from './runs.ts';
import { activeAnalysis, drawerTab } from './view.ts';

/** Any flight plays in this time. */
export const PLAY_MS = 30_000;
export const FRAME_MS = 80;

/** The link result on the timeline: that of the active analysis or of its track, or else the first. */
export const flight = computed<{ id: string; details: LinkDetails } | undefined>(() => {
  const links = shownResults.value.flatMap(({ id, details }) =>
    details?.kind === 'link' && details.samples.length > 0 ? [{ id, details }] : [],
  );
  return links.find(({ id }) => id === activeAnalysis.value?.id) ?? links[0];
});

/** How far through the flight's time the aircraft is, from 0 to 1. */
export const playhead = signal(0);
export const playing = signal(false);

/** The sample under the playhead, while the timeline is open. */
export const moment = computed(() => {
  const samples = drawerTab.value === 'flight' ? flight.value?.details.samples : undefined;
  if (!samples) return undefined;
  const [start, end] = [samples[0].timeS, samples[samples.length - 1].timeS];
  return samples.find(({ timeS }) => timeS >= start + playhead.value * (end - start)) ?? samples.at(-1);
});

effect(() => {
  if (!playing.value || drawerTab.value !== 'flight') return;
  const began = performance.now() - (playhead.peek() % 1) * PLAY_MS;
  const timer = setInterval(() => {
    playhead.value = Math.min((performance.now() - began) / PLAY_MS, 1);
    if (playhead.peek() === 1) playing.value = false;
  }, FRAME_MS);
  return () => clearInterval(timer);
});
