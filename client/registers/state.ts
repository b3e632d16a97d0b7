import { batch, computed, signal } from '@preact/signals';
import { withRegister } from '../../study/registers/edits.ts';
import { leftOutOf, membersOf, registersOf } from '../../study/registers/members.ts';
import type { Register } from '../../study/schema/register.ts';
import type { Station, Study } from '../../study/schema/study.ts';
import { edit, study } from '../state/study.ts';
import { drawerTab, select, selection } from '../state/view.ts';

export const TABLE_TAB = 'register';

const lastTabled = signal<string | undefined>(undefined);

/** The register that is open in the panel, or else the one whose table is open. */
export const tabledRegister = computed(() => {
  const open = selection.value?.list === 'registers' ? selection.value.id : undefined;
  const id = open ?? (drawerTab.value === TABLE_TAB ? lastTabled.value : undefined);
  return id === undefined ? undefined : study.value.registers?.find((one) => one.id === id);
});

selection.subscribe((selected) => {
  if (selected?.list === 'registers') lastTabled.value = selected.id;
});

/** A register that only its stations name gets its entry here, for its form to change. */
export function openRegister(id: string): void {
  batch(() => {
    if (!study.peek().registers?.some((one) => one.id === id)) edit((before) => withRegister(before, { id }));
    select({ list: 'registers', id });
  });
}

export function setHidden(register: Register, hidden: boolean): void {
  edit((before) => withRegister(before, { ...register, hidden: hidden || undefined }));
}

/** Its stations that pass its filter. */
export function countedIn(within: Study, id: string): Station[] {
  const leftOut = leftOutOf(within, registersOf(within).find((one) => one.id === id) ?? { id });
  const members = membersOf(within, id);
  return leftOut.size > 0 ? members.filter((one) => !leftOut.has(one.id)) : members;
}
