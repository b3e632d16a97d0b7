import type { VNode } from 'preact';

/** A list of sentences. With none, its title goes too. */
export function Lines({ title, lines }: { title?: string; lines: string[] }): VNode | null {
  if (lines.length === 0) return null;
  return (
    <>
      {title && <b>{title}</b>}
      <ul class="notes">
        {lines.map((line, i) => (
          <li key={i}>{line}</li>
        ))}
      </ul>
    </>
  );
}
