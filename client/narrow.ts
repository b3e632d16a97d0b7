import './styles/narrow.css';
import { signal } from '@preact/signals';

/** The same width as in `narrow.css`. */
const query = matchMedia('(width <= 900px)');

/** The window has no room for an open legend beside the map's messages. */
export const narrow = signal(query.matches);

query.addEventListener('change', ({ matches }) => {
  narrow.value = matches;
});
