import type { VNode } from 'preact';
import { IMPORT_OPTIONS } from '../../formats/import/options.ts';
import { importSummary } from '../../formats/import/preview.ts';
import type { Imported, ImportOptions, TablePreview } from '../../formats/import/types.ts';
import { counted } from '../../study/text/spelling.ts';
import { PatternChart } from '../drawer/pattern.tsx';
import { typeOptions } from '../forms/equipment.ts';
import { Field } from '../forms/field.tsx';
import type { FieldSpec } from '../forms/spec.ts';
import { addImported, closeImport, type Importing, imported, readAgain } from '../state/importing.ts';
import { Fold, Message, Warnings } from '../ui/blocks.tsx';
import { Button } from '../ui/buttons.tsx';
import { withLabels } from '../wording.ts';

type Change = (options: ImportOptions) => undefined;

function optionSpec(key: string, label: string, help: string, values: readonly string[] | undefined): FieldSpec {
  const options = key === 'type' ? typeOptions() : values?.map((value) => ({ value, label: value }));
  return { key, label, help, options, input: options ? 'choice' : 'text' };
}

function Choices({ reading, given, change }: { reading?: Imported; given: ImportOptions; change: Change }): VNode {
  const { as } = IMPORT_OPTIONS;
  const choices = reading?.choices ?? [
    { option: 'as' as const, label: as.label, value: '', values: as.values, reason: '' },
  ];
  const questions = (reading?.questions ?? []).flatMap(({ option, ...rest }) =>
    option === 'columns' ? [] : { option, ...rest },
  );
  return (
    <>
      {questions.map(({ option, text, values }) => (
        <Field
          key={option}
          spec={{ ...optionSpec(option, IMPORT_OPTIONS[option].label, '', values), prompt: 'Choose…' }}
          value={given[option]}
          refusal={text}
          onCommit={(value) => change({ [option]: value })}
        />
      ))}
      {choices
        .filter(({ option }) => !questions.some((question) => question.option === option))
        .map(({ option, label, value, values, reason }) => (
          <Field
            key={option}
            spec={{ ...optionSpec(option, label, reason, values), required: value !== '' }}
            value={given[option] ?? value}
            onCommit={(chosen) => change({ [option]: chosen })}
          />
        ))}
    </>
  );
}

function Columns({ table, given, change }: { table: TablePreview; given: ImportOptions; change: Change }): VNode {
  const heading = (column: number): string => table.headers[column - 1] || `Column ${column}`;
  const single = table.headers.map((_header, i) => ({ value: `${i + 1}`, label: heading(i + 1) }));
  return (
    <>
      {table.fields.map(({ field, label, columns }) => {
        const joined =
          columns.length > 1 ? [{ value: columns.join(','), label: columns.map(heading).join(' + ') }] : [];
        const samples = table.rows.slice(0, 3).map((row) => columns.map((column) => row[column - 1]).join(' '));
        return (
          <Field
            key={field}
            spec={{
              key: field,
              label,
              help: columns.length > 0 ? `${samples.join(' · ')} …` : '',
              required: true,
              options: [{ value: 'none', label: 'Not read' }, ...joined, ...single],
            }}
            value={columns.join(',') || 'none'}
            onCommit={(column) => change({ columns: { ...given.columns, [field]: String(column) } })}
          />
        );
      })}
    </>
  );
}

/** What a file would add, and every choice made in reading it. The map shows it meanwhile. */
export function ImportPreview({ file, options, reading: busy, error }: Importing): VNode {
  const reading = imported.value;
  const change: Change = (changed) => void readAgain(file, 'as' in changed ? changed : { ...options, ...changed });
  const columnQuestions = reading?.questions.filter(({ option }) => option === 'columns') ?? [];
  const ready = reading && !busy && !error && reading.questions.length === 0;
  return (
    <>
      <div class="panel-body" aria-busy={busy}>
        <h2 class="title">{file.name}</h2>
        <p class="lead" role="status">
          {busy ? 'Reading…' : reading && `Read as ${reading.format}: ${importSummary(reading)}. Nothing is added yet.`}
        </p>
        {error && <Message error>{error}</Message>}
        {reading?.patterns.slice(0, 1).map((pattern) => (
          <PatternChart key={pattern.id} pattern={pattern} />
        ))}
        {(reading || error) && <Choices reading={reading} given={options} change={change} />}
        {columnQuestions.map(({ text }) => (
          <Message key={text} error>
            {text}
          </Message>
        ))}
        {reading?.table && (
          <Fold
            title="Columns"
            note={`${reading.table.fields.filter(({ columns }) => columns.length > 0).length} read`}
            open={columnQuestions.length > 0}
          >
            <Columns table={reading.table} given={options} change={change} />
          </Fold>
        )}
        {reading && reading.badRowCount > 0 && (
          <>
            <h3>{counted(reading.badRowCount, 'row')} left out</h3>
            <Warnings warnings={reading.badRows.map(({ message }) => message)} shown={3} />
          </>
        )}
        <ul class="notes">
          {[...(reading?.notes ?? []), ...(reading?.defaulted ?? []).map(({ message }) => message)].map((note) => (
            <li key={note}>{withLabels(note)}</li>
          ))}
        </ul>
      </div>
      <footer class="panel-foot">
        <Button tone="primary" disabled={!ready} onClick={() => reading && addImported(reading)}>
          Add to the study
        </Button>
        <Button onClick={closeImport}>Cancel</Button>
      </footer>
    </>
  );
}
