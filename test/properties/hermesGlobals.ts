// What fast-check needs that the bare VM lacks. Its own timers fire at once, whatever their delay.
import 'core-js/es/iterator';

Object.assign(globalThis, {
  performance: { now: Date.now },
  setTimeout: () => undefined,
  clearTimeout: () => undefined,
});
