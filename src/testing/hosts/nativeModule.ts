// Stands in for react-native-webview's `NativeRNCWebViewModule`.

const locks = new Map<number, (shouldStart: boolean) => void>();
let lastLock = 0;

/** Asks the app whether a load may start. If it is silent for `patienceMs`, the load does. */
export function askApp(
  ask: (lockIdentifier: number) => void,
  patienceMs?: number,
): Promise<boolean> {
  return new Promise((resolve) => {
    const lock = ++lastLock;
    const askedAt = Date.now();
    const timer = patienceMs === undefined ? undefined : setTimeout(answer, patienceMs, true);
    function answer(shouldStart: boolean): void {
      clearTimeout(timer);
      locks.delete(lock);
      // The native side has a thread of its own, so a busy app cannot hold its timer back.
      resolve(shouldStart || Date.now() - askedAt > (patienceMs ?? Infinity));
    }
    locks.set(lock, answer);
    ask(lock);
  });
}

export default {
  shouldStartLoadWithLockIdentifier(shouldStart: boolean, lockIdentifier: number): void {
    locks.get(lockIdentifier)?.(shouldStart);
  },
  isFileUploadSupported: (): Promise<boolean> => Promise.resolve(true),
};
