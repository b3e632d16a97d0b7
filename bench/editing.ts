/** A study of 100,000 stations, edited on the page in Chromium. */
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { launchChromium } from '../scripts/chromium.ts';
import { API_ROOT, type StoredStudy } from '../study/api.ts';
import type { Station, Study } from '../study/schema/study.ts';
import * as jobs from './jobs.ts';
import { median, row, SCRATCH, studyWith } from './measure.ts';
import { SITE } from './peers.ts';
import { serving } from './server.ts';

const DATA = join(SCRATCH, 'editing');
const EDITS = 15;
const COPIES = 10;
/** Longer than the page waits between two saves. */
const PAUSE_MS = 700;

interface Timing {
  shownMs: number;
  savedMs: number;
}

/** From a press of Enter to the first frame that is drawn after it, and to "Saved". It runs in the page. */
const TIME_NEXT_EDIT = `window.timing = new Promise((resolve) => {
  addEventListener('keydown', ({ timeStamp }) => {
    const state = document.querySelector('.save-state');
    const since = () => performance.now() - timeStamp;
    const shown = new Promise((drawn) => requestAnimationFrame(() => setTimeout(() => drawn(since()))));
    new MutationObserver(() => {
      const savedMs = since();
      if (state.dataset.state === 'saved') shown.then((shownMs) => resolve({ shownMs, savedMs }));
    }).observe(state, { attributes: true });
  }, { capture: true, once: true });
}); 0`;

async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function timeEdits(
  page: Page,
  what: string,
  id: string,
  label: string,
  value: (i: number) => number,
): Promise<void> {
  await page.getByRole('combobox', { name: /^Search/ }).fill(id);
  await page.keyboard.press('Enter');
  const [field, timings] = [page.getByLabel(label, { exact: true }), [] as Timing[]];
  let [sentBytes, mostBytes] = [0, 0];
  page.on('request', (request) => {
    sentBytes += request.postDataBuffer()?.length ?? 0;
  });
  for (let i = 0; i < EDITS; i++) {
    await field.fill(String(value(i)));
    await page.locator('.working').waitFor({ state: 'hidden' });
    await page.waitForTimeout(PAUSE_MS);
    sentBytes = 0;
    await page.evaluate(TIME_NEXT_EDIT);
    await page.keyboard.press('Enter');
    timings.push(await page.evaluate<Timing>('window.timing'));
    await page.locator('.working').waitFor({ state: 'hidden' });
    mostBytes = Math.max(mostBytes, sentBytes);
  }
  const told = (times: number[]): string =>
    `${median(times).toFixed(0)} ms, at worst ${Math.max(...times).toFixed(0)} ms`;
  const shown = timings.map(({ shownMs }) => shownMs);
  row(`${what}: sent, with its runs`, `${mostBytes} bytes at most`, '10 kB', mostBytes < 10_000);
  row('  shown after', told(shown), '100 ms', median(shown) <= 100);
  row('  on the disk after', told(timings.map(({ savedMs }) => savedMs)));
}

/** Stores a study, and gives `work` a tab that will open it. Returns the study's id. */
export async function openStudyPage(
  origin: string,
  study: object,
  work: (page: Page) => Promise<void>,
): Promise<string> {
  const body = JSON.stringify({ study });
  const { id } = (await (await fetch(`${origin}${API_ROOT}/studies`, { method: 'POST', body })).json()) as StoredStudy;
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ locale: 'en-GB', reducedMotion: 'reduce', deviceScaleFactor: 0.5 });
    page.setDefaultTimeout(120_000);
    await page.addInitScript(`localStorage.setItem('rlos.study', '"${id}"')`);
    await work(page);
  } finally {
    await browser.close();
  }
  return id;
}

async function edit(origin: string, stations: Station[]): Promise<string> {
  const id = await openStudyPage(origin, studyWith({ ...jobs.coverage(), stations }), async (page) => {
    const opening = await secondsOf(async () => {
      await page.goto(origin);
      await page.locator('[data-analysis=job][data-state=done]').waitFor();
    });
    row('Opening 100,000 stations, to the first result', `${opening.toFixed(1)} s`);
    const link = stations[50_000];
    await timeEdits(page, 'A GDT’s mast', stations[0].id, 'Antenna height', (i) => 11 + i);
    await timeEdits(page, 'A link’s mast', link.id, 'Antenna height', (i) => 11 + i);
    await timeEdits(page, 'A link’s place', link.id, 'Latitude', (i) => SITE.lat + i / 1000);
  });
  return join(DATA, 'studies', `${id}.json`);
}

export async function benchEditing(): Promise<void> {
  const { stations } = jobs.assessment(10) as Study;
  const path = await serving(DATA, (origin) => edit(origin, stations));
  const saved: Study = JSON.parse(readFileSync(path, 'utf8'));
  const [gdt, link] = [saved.stations[0], saved.stations[50_000]];
  if (gdt.heightM !== 10 + EDITS || link.heightM !== 10 + EDITS || link.lat !== SITE.lat + (EDITS - 1) / 1000)
    throw new Error('The timed edits are not in the study’s file.');

  for (let i = 0; i < COPIES; i++) copyFileSync(path, join(DATA, i % 2 ? 'deleted' : 'studies', `copy-${i}.json`));
  const start = performance.now();
  await serving(DATA, async (origin) => {
    await (await fetch(`${origin}${API_ROOT}/studies`)).json();
    row(
      `Starting with ${COPIES + 1} such studies, to their list`,
      `${((performance.now() - start) / 1000).toFixed(2)} s`,
    );
    const bad = Array.from({ length: 400_000 }, (_, i) => ({ id: `s${i}`, type: 'fixed-link', lat: 95, lon: 20 }));
    const body = JSON.stringify({ study: studyWith({ stations: bad }) });
    const seconds = await secondsOf(async () => {
      const { status } = await fetch(`${origin}${API_ROOT}/studies`, { method: 'POST', body });
      if (status !== 400) throw new Error(`A bad study got status ${status}.`);
    });
    row('Refusing 400,000 bad stations', `${seconds.toFixed(2)} s`);
  });
}
