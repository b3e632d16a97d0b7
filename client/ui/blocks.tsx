import { ChevronRight, CircleAlert, TriangleAlert } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Fact } from '../../study/results/result.ts';
import { counted } from '../../study/text/spelling.ts';
import { formatQuantity } from '../units.ts';
import { byGravity, withLabels } from '../wording.ts';

interface FoldProps {
  title: string;
  note?: string;
  /** Opens it, as when a field inside has an error. */
  open?: boolean;
  children: ComponentChildren;
}

/** Settings that are folded away. They are not rendered until it is opened. */
export function Fold({ title, note, open = false, children }: FoldProps): VNode {
  const [opened, setOpened] = useState(false);
  return (
    <details class="fold" open={open || opened} onToggle={(event) => setOpened(event.currentTarget.open)}>
      <summary>
        <ChevronRight size={14} />
        {title}
        {note && <small>{note}</small>}
      </summary>
      {(open || opened) && children}
    </details>
  );
}

export function Message({ error, children }: { error?: boolean; children: ComponentChildren }): VNode {
  const Icon = error ? CircleAlert : TriangleAlert;
  return (
    <div class={`message ${error ? 'error' : ''}`} role={error ? 'alert' : undefined}>
      <Icon size={14} />
      <div>{children}</div>
    </div>
  );
}

const MOST_WARNINGS = 200;

/** The gravest warnings, and the rest folded. */
export function Warnings({ warnings, shown = 2 }: { warnings: string[]; shown?: number }): VNode {
  const list = (part: string[]): VNode[] => part.map((text) => <Message key={text}>{withLabels(text)}</Message>);
  const distinct = byGravity(warnings);
  const more = distinct.length - shown;
  return (
    <>
      {list(distinct.slice(0, shown))}
      {more > 0 && (
        <Fold title={counted(more, shown > 0 ? 'more warning' : 'warning')}>
          {list(distinct.slice(shown, MOST_WARNINGS))}
          {distinct.length > MOST_WARNINGS && <p class="help">And {distinct.length - MOST_WARNINGS} more.</p>}
        </Fold>
      )}
    </>
  );
}

export function formatFact({ value, unit }: Fact): string {
  return typeof value === 'number' ? formatQuantity(value, unit) : `${value}${unit ? ` ${unit}` : ''}`;
}

export function Facts({ facts }: { facts: Fact[] }): VNode {
  return (
    <dl class="facts">
      {facts.map((fact) => (
        <div key={fact.label}>
          <dt>
            {fact.label} {fact.note && <small>{fact.note}</small>}
          </dt>
          <dd>{formatFact(fact)}</dd>
        </div>
      ))}
    </dl>
  );
}
