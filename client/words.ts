/** The page's words. A component that asks for some is drawn again when the language, the units or a name changes. */

import { computed, signal } from '@preact/signals';
import type { Code } from '../messages/codes.ts';
import { ENGLISH } from '../messages/languages.ts';
import { type Reference, say, type Value, type ValuesOf } from '../messages/values.ts';
import { phraseOf } from '../study/labels.ts';
import { namesIn } from '../study/names.ts';
import { pathLabel } from './labels.ts';
import { preferences } from './state/preferences.ts';
import { study } from './state/study.ts';

/** The language that has been loaded. */
export const spoken = signal(ENGLISH);

function nameOf(reference: Reference): Value | undefined {
  if (!('path' in reference || 'option' in reference)) return namesIn(study.value)(reference);
  const label = 'path' in reference ? pathLabel(reference.path, study.value) : phraseOf(`option.${reference.option}`);
  return label === undefined ? label : say('page.quoted', { label });
}

export const wording = computed(() => {
  const { heights, distances } = preferences.value;
  return spoken.value.with({
    units: { heights, distances },
    typeset: true,
    names: nameOf,
  });
});

export function text(value: Value | null | undefined): string {
  return wording.value.text(value);
}

export function t<Key extends Code>(code: Key, ...values: ValuesOf<Key>): string {
  return text(say(code, ...values));
}
