import { useInsertionEffect } from 'react';

export interface Mortal {
  /** The component seems to be unmounting (true), or turned out not to be (false). */
  suspend?(suspended: boolean): void;
  dispose(): void;
}

const mounted = new WeakSet<Mortal>();

/**
 * Disposes of `mortal` when the component is really gone. StrictMode, Suspense and Activity clean
 * up other kinds of effect while the native view and its page live on. Fast Refresh cleans up this
 * kind too, but runs it again at once: hence the microtask.
 */
export function useLifetime(mortal: Mortal): void {
  useInsertionEffect(() => {
    mounted.add(mortal);
    mortal.suspend?.(false);
    return () => {
      mounted.delete(mortal);
      mortal.suspend?.(true);
      void Promise.resolve().then(() => mounted.has(mortal) || mortal.dispose());
    };
  }, [mortal]);
}
