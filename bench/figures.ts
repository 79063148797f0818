import { expect } from '@jest/globals';

/** From the config. */
declare const ENGINE: string;

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = process.hrtime.bigint();
  await work();
  return Number(process.hrtime.bigint() - start) / 1e6;
}

/**
 * Each contender's typical time. They take turns after a warm-up, and each sample counts relative to
 * its round's first, so that a burst of noise falls on all alike.
 */
export async function race(rounds: number, contenders: (() => Promise<number>)[]) {
  const samples: number[][] = contenders.map(() => []);
  for (let round = -Math.ceil(rounds / 4); round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      // Every other round runs backwards, as each contender leaves work behind for the next.
      const place = round % 2 ? turn : contenders.length - 1 - turn;
      const index = (place + (Math.abs(round) >> 1)) % contenders.length;
      const sample = await contenders[index]();
      if (round >= 0) samples[index].push(sample);
    }
  }
  const [first] = samples;
  return samples.map((own) => median(first) * median(own.map((time, at) => time / first[at])));
}

export function print(name: string, text: string): void {
  process.stdout.write(`${ENGINE.padEnd(9)}${name.padEnd(54)}${text}\n`);
}

/** Prints a ratio, and fails if it misses its target. */
export function ratio(
  name,
  [top, bottom]: number[],
  { atMost = Infinity, atLeast = 0, unit = 'ms' },
) {
  const value = top / bottom;
  const target = atLeast ? `≥ ${atLeast}` : `≤ ${atMost}`;
  print(name, `${value.toFixed(2)}× (${target}): ${top.toFixed(2)} / ${bottom.toFixed(2)} ${unit}`);
  expect(value).toBeGreaterThanOrEqual(atLeast);
  expect(value).toBeLessThanOrEqual(atMost);
}
