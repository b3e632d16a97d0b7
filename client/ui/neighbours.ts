/** Where a control stood, and which control is nearest to there once it has gone. */

const CONTROLS = ':is(button, input, select, textarea, summary, a[href], [tabindex]):not([tabindex="-1"])';

export interface Spot {
  control: HTMLElement;
  /** The selector that the markup round it gives for its successor. */
  after?: string;
  /** Each box round it, from the innermost, with the children that came before it there, the nearest first. */
  boxes: { box: Element; before: Element[] }[];
}

export const isField = (element: Element): boolean =>
  element.matches('input:not([type=checkbox], [type=range]), select, textarea');

export const isUsable = (element: Element): boolean =>
  !element.matches(':disabled') &&
  element.getClientRects().length > 0 &&
  getComputedStyle(element).visibility === 'visible';

export function spotOf(control: HTMLElement): Spot {
  const boxes: Spot['boxes'] = [];
  let child: Element = control;
  for (let box = child.parentElement; box && box !== document.body; child = box, box = box.parentElement) {
    const children = [...box.children];
    boxes.push({ box, before: children.slice(0, children.indexOf(child)).reverse() });
  }
  return { control, boxes, after: control.closest<HTMLElement>('[data-focus-after]')?.dataset.focusAfter };
}

function controlsIn(elements: Element[]): HTMLElement[] {
  return elements
    .flatMap((element) => [element, ...element.querySelectorAll(CONTROLS)])
    .filter((element): element is HTMLElement => element.matches(CONTROLS));
}

/**
 * The control's own replacement, or else a neighbour in the smallest box that still has one. The next is preferred,
 * unless only the previous is of the same sort, as Undo is to Redo.
 */
export function nearestControl(
  { control, boxes }: Spot,
  suits: (element: HTMLElement) => boolean,
): HTMLElement | undefined {
  const twin = control.id ? document.getElementById(control.id) : null;
  if (twin && suits(twin)) return twin;
  const isAlike = (other?: HTMLElement): boolean =>
    other?.tagName === control.tagName && other.className === control.className;
  for (const { box, before } of boxes.filter(({ box }) => box.isConnected)) {
    const children = [...box.children];
    const last = before.find((child) => child.parentElement === box);
    const gap = last ? children.indexOf(last) + 1 : 0;
    const next = controlsIn(children.slice(gap)).find(suits);
    const previous = controlsIn(children.slice(0, gap)).findLast(suits);
    if (next || previous) return [next, previous].find(isAlike) ?? next ?? previous;
  }
  return undefined;
}
