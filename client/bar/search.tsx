import { Search as SearchIcon } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { say } from '../../messages/values.ts';
import { study } from '../state/study.ts';
import { useReply } from '../ui/use-reply.ts';
import { t, text } from '../words.ts';
import { type Match, matchesAtHand, townMatches } from './matches.ts';

export function Search(): VNode {
  const [typed, setTyped] = useState('');
  const [focused, setFocused] = useState(false);
  const [index, setIndex] = useState(0);
  const query = typed.trim();
  // These do not wait for the server, so they are listed even when it is slow or has stopped.
  const searched = query ? study.value : undefined;
  const atHand = useMemo(() => (searched ? matchesAtHand(searched, query) : []), [searched, query]);
  const {
    reply: towns = [],
    error,
    pending,
  } = useReply((signal) => (query ? townMatches(query, signal) : undefined), [query], 120);
  const matches = [...atHand, ...towns];
  const open = focused && query !== '';

  function go(match: Match | undefined): void {
    if (!match) return;
    match.go();
    setTyped('');
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (step !== undefined) {
      event.preventDefault();
      setIndex((index + step) % Math.max(matches.length, 1));
    }
    if (event.key !== 'Enter' || !query) return;
    // Enter may come before the towns. A failure is shown by the search that is under way.
    if (pending && index >= atHand.length)
      townMatches(query, new AbortController().signal).then(
        ([first]) => go(atHand[0] ?? first),
        () => {},
      );
    else go(matches[index]);
  }

  return (
    <div class="search">
      <SearchIcon size={15} />
      <input
        type="text"
        // biome-ignore lint/a11y/noRedundantRoles: the matches are our own list, not a datalist
        role="combobox"
        list={undefined}
        aria-label={t('search.name')}
        aria-expanded={open && matches.length > 0}
        aria-controls="search-matches"
        aria-activedescendant={open && matches[index] ? `search-match-${index}` : undefined}
        placeholder={t('search.prompt')}
        autocomplete="off"
        value={typed}
        onInput={(event) => {
          setTyped(event.currentTarget.value);
          setIndex(0);
        }}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        onKeyDown={onKeyDown}
      />
      <div class="menu-list" hidden={!open || (pending && matches.length === 0)}>
        <div id="search-matches" role="listbox" aria-label={t('search.matches')} hidden={matches.length === 0}>
          {matches.map((match, i) => (
            <div
              key={match.key}
              id={`search-match-${i}`}
              class="menu-item"
              role="option"
              tabIndex={-1}
              aria-selected={i === index}
              onPointerDown={() => go(match)}
            >
              <span>
                {match.name}{' '}
                {match.matched && (
                  <small>
                    (<bdi>{match.matched}</bdi>)
                  </small>
                )}
              </span>{' '}
              <small>{text(match.detail)}</small>
            </div>
          ))}
        </div>
        {(error || matches.length === 0) && (
          <p class={`menu-note ${error ? 'field-error' : 'help'}`} role="status">
            {text(error ?? say('search.nothing'))}
          </p>
        )}
      </div>
    </div>
  );
}
