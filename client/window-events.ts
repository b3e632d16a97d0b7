/** Keys, presses and dropped files, which work anywhere on the page. */
import { signal } from '@preact/signals';
import { keepFocus } from './focus.ts';
import { takeFiles } from './state/importing.ts';
import { remove } from './state/removal.ts';
import { dragging, redo, undo } from './state/study.ts';
import { followTerrainFiles } from './state/terrain.ts';
import { finishSketch, tool } from './state/tools.ts';
import { finishTyping } from './state/typing.ts';
import { select, selection } from './state/view.ts';

export const fileOverPage = signal(false);

function onKey(event: KeyboardEvent): void {
  const target = event.target as Element;
  const key = event.key.toLowerCase();
  const command = event.ctrlKey || event.metaKey;
  // Text that is still being typed has the browser's own undo.
  const inText = target.matches('input[type=text], input[type=search], textarea');
  const typing = inText && !target.matches('[data-settled]');
  if (dragging.peek()) return;

  if (command && !typing && (key === 'z' || key === 'y')) (key === 'y' || event.shiftKey ? redo : undo)();
  else if (inText || command || target.matches('select')) return;
  else if (key === '/') document.querySelector<HTMLElement>('.search input')?.focus();
  else if (key === 'enter' && finishSketch.peek() && !target.matches('button')) finishSketch.peek()?.();
  else if (key === 'escape' && tool.peek()) tool.value = undefined;
  else if (key === 'escape') select(undefined);
  else if (key === 'delete' && target.closest('.map, .panel-head')) {
    const selected = selection.peek();
    if (selected) remove(selected);
  } else return;
  event.preventDefault();
}

/** A handle on the map keeps a field from losing the focus, and so from committing, before it takes the field away. */
function onPress({ target }: PointerEvent): void {
  if (target !== document.activeElement) finishTyping();
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  fileOverPage.value = event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null);
  if (event.type !== 'drop') return;
  finishTyping();
  void takeFiles([...event.dataTransfer.files]);
}

export function listenToWindow(): void {
  keepFocus();
  followTerrainFiles();
  addEventListener('keydown', onKey);
  addEventListener('pointerdown', onPress, { capture: true });
  for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag);
}
