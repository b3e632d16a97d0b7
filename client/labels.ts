/** What the page calls a place in a study: the name of the entry, and the label of the field. */

import { about, type Phrase, say, type Value } from '../messages/values.ts';
import { LISTS, referenceTo } from '../study/entries.ts';
import { fieldSteps, trail } from '../study/labels.ts';
import { type Path, withIdsInPaths } from '../study/paths.ts';
import type { Study } from '../study/schema/study.ts';
import { isObject } from '../study/text/json.ts';

/** An entry that is given by its index is in some other study, such as a file that was refused, and so is counted. */
export function pathLabel(path: Path, study: Study): Value {
  const [first, which, ...field] = path;
  const list = LISTS.find((name) => name === first);
  if (!list || which === undefined) return trail(...fieldSteps(path));
  const subject =
    typeof which === 'number' ? say('page.nth-entry', { list, number: which + 1 }) : referenceTo({ list, id: which });
  const kind = list === 'analyses' ? study.analyses.find(({ id }) => id === which)?.kind : undefined;
  return trail(subject, ...fieldSteps(field, kind ?? list));
}

/** The page's own study is in no file, so a fault in it is told by its field alone. */
function withoutFile(value: unknown): unknown {
  if (!isObject(value) || value.code !== 'study.fault') return value;
  const { file, field, cause } = value.values as Phrase['values'];
  return typeof file === 'string' ? value : about(field, cause);
}

/** The server tells how to set the administration in a file. The page has a field for it. */
function inPageWords(value: unknown): unknown {
  return isObject(value) && value.code === 'agreement.needs-home' ? { ...value, code: 'way.needs-home' } : value;
}

/** A server's message about `study`, which may have been edited since. */
export function forPage<Message>(message: Message, study?: Study): Message {
  return JSON.parse(JSON.stringify(withIdsInPaths(message, study)), (_key, value) => inPageWords(withoutFile(value)));
}
