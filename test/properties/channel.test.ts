import { afterAll, beforeAll, expect, jest, test } from '@jest/globals';
import { checkTimeout } from '../../src/protocol/limits';
import { channelProperties } from './channelProperties';
import { microtasks, Simulation } from './Simulation';

beforeAll(() => void jest.useFakeTimers());
afterAll(() => void jest.useRealTimers());

test.each(Object.entries(channelProperties))('%s', (_name, check) => check());

test('100,000 calls may wait; the next is refused, and the channel goes on', async () => {
  const sim = new Simulation({}, { echo: (value) => value });
  const waiting = Array.from({ length: 100_000 }, (_, index) => sim.remote.echo(index));
  await expect(sim.remote.echo()).rejects.toMatchObject({ code: 'TOO_MANY_CALLS' });
  await sim.settle();
  expect((await Promise.all(waiting)).every((value, index) => value === index)).toBe(true);
  expect(await sim.outcome(sim.remote.echo('next'))).toBe('next');
});

test('a call times out after 30 s by default', async () => {
  const sim = new Simulation({}, { never: () => new Promise(() => undefined) });
  sim.core.configure({ ...sim.core.settings, timeoutMs: checkTimeout(undefined) });
  const call = sim.remote.never();
  jest.advanceTimersByTime(29_999);
  expect(await sim.outcome(call)).toBe('pending');
  jest.advanceTimersByTime(1);
  expect(await sim.outcome(call)).toBe('TIMEOUT');
});

test('a burst that is too big for one message crosses in several', async () => {
  const sim = new Simulation({}, { length: (text) => text.length });
  const text = 'é'.repeat(6 * 1024 * 1024);
  await sim.settle();
  const calls = [1, 2, 3].map(() => sim.remote.length(text));
  await microtasks();
  expect(sim.toPage).toHaveLength(2);
  expect(await sim.outcome(Promise.all(calls))).toEqual(Array(3).fill(text.length));
});
