import { Plus, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { about, type Value } from '../../messages/values.ts';
import { getIn, type Path } from '../../study/paths.ts';
import { moveFocus } from '../focus.ts';
import { isSought } from '../state/notes.ts';
import { study } from '../state/study.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { usePage } from '../ui/pager.tsx';
import { shownUnit } from '../units.ts';
import { t, text } from '../words.ts';
import { commit, pathOf } from './commit.ts';
import { ChoiceInput, TextInput } from './inputs.tsx';
import { useRowKeys } from './row-keys.ts';
import type { FieldSpec } from './spec.ts';

const PAGE_ROWS = 12;
const NO_ROWS: object[] = [];

interface RowsProps {
  at: Path;
  spec: FieldSpec;
  refusal?: Value;
  /** In place of simply dropping the row. */
  onRemove?: (index: number) => void;
}

/** A list in the study as a small table of inputs. */
export function Rows({ at, spec, refusal, onRemove }: RowsProps): VNode {
  const id = useId();
  const [problem, setProblem] = useState<{ cell?: string; message?: Value }>({});
  const path = pathOf(at, spec.key);
  const all = (getIn(study.value, path) as object[] | undefined) ?? NO_ROWS;
  const keys = useRowKeys(all);
  const { rows, first, pager, turnTo } = usePage(all, PAGE_ROWS);
  const { columns = [], newRow } = spec;
  const set = (next: unknown[]): void => setProblem({ message: commit(at, spec, next.length > 0 ? next : undefined) });
  const error = problem.message ?? refusal;
  const [added, setAdded] = useState<{ index: number } | undefined>(undefined);
  useLayoutEffect(() => added && moveFocus(document.getElementById(`${id}-${added.index}-${columns[0].key}`)), [added]);

  function add(row: unknown): void {
    set([...all, row]);
    turnTo(all.length);
    setAdded({ index: all.length });
  }

  function cell(row: unknown, index: number, column: FieldSpec): VNode {
    const name = `${index}-${column.key}`;
    const Input = column.options ? ChoiceInput : TextInput;
    return (
      <td key={column.key} data-sought={isSought(`${spec.key}.${index}.${column.key}`, spec.key) || undefined}>
        <Input
          spec={column}
          value={getIn(row, pathOf([], column.key))}
          onCommit={(value) => commit([...path, index], column, value)}
          onProblem={(message) =>
            setProblem((last) => (message ? { cell: name, message } : last.cell === name ? {} : last))
          }
          attributes={{
            id: `${id}-${name}`,
            'aria-label': t('input.cell', { column: column.label, row: index + 1 }),
            'aria-invalid': problem.cell === name,
          }}
        />
      </td>
    );
  }

  return (
    <fieldset class="rows" data-sought={isSought(spec.key, spec.row) || undefined}>
      <legend>{text(spec.label)}</legend>
      <p class="help">{text(spec.help)}</p>
      {rows.length > 0 && (
        <table>
          <thead>
            <tr>
              {columns.map(({ key, label, unit, help }) => (
                <th key={key} title={text(help)}>
                  {text(label)} <small>{shownUnit(unit).label}</small>
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr key={keys[first + i]}>
                {(spec.columnsOf?.(row) ?? columns).map((column) => cell(row, first + i, column))}
                <td>
                  <IconButton
                    icon={X}
                    label={t('input.remove-row', { row: first + i + 1 })}
                    disabled={spec.required && all.length === 1}
                    onClick={() => (onRemove ? onRemove(first + i) : set(all.toSpliced(first + i, 1)))}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {rows.length > 0 &&
        columns
          .filter(({ help }) => text(help))
          .map(({ key, label, help }) => (
            <p key={key} class="help without-hover">
              {text(about(label, help ?? ''))}
            </p>
          ))}
      {error && (
        <p class="field-error" role="alert">
          {text(error)}
        </p>
      )}
      {pager}
      {newRow && (
        <Button icon={Plus} onClick={() => add(newRow(all))}>
          {t('input.add-row')}
        </Button>
      )}
    </fieldset>
  );
}
