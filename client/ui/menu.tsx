import { ChevronDown, type LucideIcon } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isField } from './neighbours.ts';

interface MenuProps {
  label: string;
  /** What a screen reader says, where the label alone would not tell what the menu is for. */
  name?: string;
  icon?: LucideIcon;
  tone?: 'primary' | 'quiet';
  align?: 'left' | 'right';
  onOpen?: () => void;
  children: ComponentChildren;
}

/** A button that unfolds a list. An item, Escape, or a click or the focus going elsewhere shuts it. */
export function Menu({ label, name, icon: Icon, tone, align = 'left', onOpen, children }: MenuProps): VNode {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const menu = root.current;
    if (!open || !menu) return;
    onOpen?.();
    menu.querySelector('.menu-list')?.scrollIntoView({ block: 'nearest' });
    const listening = new AbortController();
    const { signal } = listening;
    const shutIfOutside = ({ target }: Event): void => setOpen(menu.contains(target as Node));
    document.addEventListener('pointerdown', shutIfOutside, { signal });
    document.addEventListener('focusin', shutIfOutside, { signal });
    menu.addEventListener('click', ({ target }) => (target as Element).closest('.menu-item') && shut(), { signal });
    menu.addEventListener('keydown', onKey, { signal });
    return () => listening.abort();
  }, [open]);

  function shut(): void {
    root.current?.querySelector('button')?.focus({ preventScroll: true });
    setOpen(false);
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') {
      event.stopPropagation();
      shut();
    }
    const items = [...(root.current?.querySelectorAll<HTMLElement>('.menu-list :is(button:enabled, summary)') ?? [])];
    const target = event.target as HTMLElement;
    const at = items.indexOf(target);
    const wanted = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key];
    // A field has its own use for these keys.
    if (wanted === undefined || isField(target)) return;
    event.preventDefault();
    (items.at(wanted) ?? root.current?.querySelector('select'))?.focus();
  }

  return (
    <div class="menu" ref={root}>
      <button
        type="button"
        class={`button ${tone ?? ''}`}
        aria-label={name}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {Icon && <Icon size={15} />}
        <span class="clip">{label}</span>
        <ChevronDown size={14} />
      </button>
      {open && <div class={`menu-list ${align}`}>{children}</div>}
    </div>
  );
}

interface MenuItemProps {
  label: string;
  help?: string;
  icon?: LucideIcon;
  disabled?: boolean;
  onClick: () => void;
}

export function MenuItem({ label, help, icon: Icon, ...rest }: MenuItemProps): VNode {
  return (
    <button type="button" class="menu-item" {...rest}>
      {Icon && <Icon size={15} />}
      <span>
        {label}
        {help && <small>{help}</small>}
      </span>
    </button>
  );
}

export function MenuHeading({ children }: { children: ComponentChildren }): VNode {
  return <p class="menu-heading clip">{children}</p>;
}
