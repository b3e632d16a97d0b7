import { signal } from '@preact/signals';
import type { Settings } from '../../study/api.ts';
import { call } from '../api.ts';

const RETRY_MS = 1500;

export const settings = signal<Settings | undefined>(undefined);
/** Saving and running pause while this is false, and take up again by themselves. */
export const connected = signal(true);

export function connectionLost(): void {
  if (!connected.peek()) return;
  connected.value = false;
  setTimeout(connect, RETRY_MS);
}

/** Resolves once the server answers. */
export async function connect(): Promise<void> {
  while (true) {
    try {
      settings.value = await call<Settings>('/settings');
      connected.value = true;
      return;
    } catch {
      connected.value = false;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}
