import { useSyncExternalStore } from 'react';
import type { App } from './client';

/** The app's state, rendering again when it changes. It is `undefined` until the app sends one. */
export function useAppState<State>(app: App<unknown, State>): State | undefined {
  return useSyncExternalStore(
    app.subscribe,
    () => app.state,
    () => undefined,
  );
}
