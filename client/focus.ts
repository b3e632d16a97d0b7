/**
 * Keeps the focus from falling to the body when its control is removed, replaced or disabled. It goes to what was
 * suggested, or else to what a `data-focus-after` selector round the control names, or else to the nearest control.
 */
import { isField, isUsable, nearestControl, type Spot, spotOf } from './ui/neighbours.ts';

const REMEMBERED = 8;

let spot: Spot | undefined;
/** Controls that had the focus, the latest first: the way back from a notice or a banner. */
let earlier: HTMLElement[] = [];
let suggested: HTMLElement | undefined;
/** The focus left for no other control, as on a click on plain text or a Tab out of the page. */
let released = false;
let byKeyboard = false;
let due = false;

function isLost(): boolean {
  const active = document.activeElement;
  return !active || active === document.body || active.matches(':disabled');
}

function remember(): void {
  const active = document.activeElement;
  if (isLost() || !(active instanceof HTMLElement)) return;
  spot = spotOf(active);
  released = false;
  earlier = [active, ...earlier.filter((other) => other !== active && other.isConnected)].slice(0, REMEMBERED);
}

/** After a pointer a field is passed over, since it would raise a tablet's keyboard. */
function mayTake(element: HTMLElement | null | undefined): element is HTMLElement {
  return !!element && isUsable(element) && (byKeyboard || !isField(element));
}

function successorOf(lost: Spot): HTMLElement | undefined {
  if (isUsable(lost.control)) return released ? undefined : lost.control;
  const named = lost.after ? document.querySelector<HTMLElement>(lost.after) : undefined;
  if (mayTake(named)) return named;
  const map = document.querySelector<HTMLElement>('.map canvas');
  // In a list's filter, Ctrl+Z would not undo the deletion that led there.
  const suits = (element: HTMLElement): boolean => mayTake(element) && !element.matches('[type=search]');
  return nearestControl(lost, suits) ?? [...earlier, map].find(mayTake);
}

/** Only the keyboard is followed by scrolling: what is under a pointer must stay there. */
export function moveFocus(element: HTMLElement | null | undefined): void {
  if (!mayTake(element)) return;
  element.focus({ preventScroll: true });
  if (byKeyboard) element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function settle(): void {
  const [lost, wanted] = [spot, suggested];
  suggested = undefined;
  due = false;
  if (!isLost()) return;
  spot = undefined;
  moveFocus(mayTake(wanted) ? wanted : lost && successorOf(lost));
}

/** Not at once: while the browser passes the focus between two controls, it is briefly on the body. */
function settleSoon(): void {
  if (!due) setTimeout(settle);
  due = true;
}

/** Where the focus should go if the change that is being drawn loses it. It is never taken from a control that has it. */
export function suggestFocus(element: HTMLElement | null | undefined): void {
  suggested = element ?? suggested;
  settleSoon();
}

/** A held key would go on to press, or delete, whatever took the place of its first target. */
function stopRepeats(event: KeyboardEvent): void {
  const target = event.target as Element;
  const once = isField(target) ? ['Enter', 'Escape'] : ['Enter', 'Escape', 'Delete', 'Backspace'];
  if (!event.repeat || !once.includes(event.key) || (event.key === 'Enter' && target.matches('textarea'))) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function keepFocus(): void {
  const early = { capture: true };
  function noteDevice({ type }: Event): void {
    byKeyboard = type === 'keydown';
  }
  function onFocusOut({ relatedTarget }: FocusEvent): void {
    released = relatedTarget === null;
    settleSoon();
  }
  for (const type of ['keydown', 'pointerdown']) addEventListener(type, noteDevice, early);
  addEventListener('wheel', noteDevice, { ...early, passive: true });
  // A control's neighbours may have changed since it took the focus.
  for (const type of ['focusin', 'keydown', 'click']) addEventListener(type, remember, early);
  addEventListener('keydown', stopRepeats, early);
  addEventListener('focusout', onFocusOut, early);
  // Browsers differ on whether a control that is removed or disabled gives a focusout.
  new MutationObserver(() => spot && isLost() && settleSoon()).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled'],
  });
}
