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

type Contender = () => Promise<number>;

/** Each contender's time in each round. They take turns after a warm-up. */
export async function takeTurns(rounds: number, contenders: Contender[]): Promise<number[][]> {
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
  return samples;
}

export function ratiosOf(top: number[], bottom: number[]): number[] {
  return top.map((time, round) => time / bottom[round]);
}

/** Each contender's typical time, taken relative to its round's first, so that noise falls on all alike. */
export async function race(rounds: number, contenders: Contender[]): Promise<number[]> {
  const samples = await takeTurns(rounds, contenders);
  const [first] = samples;
  return samples.map((own) => median(first) * median(ratiosOf(own, first)));
}

/** The 95 % confidence interval of the median, by the sign test, which assumes no distribution. */
export function intervalOf(values: number[]): [low: number, high: number] {
  const sorted = [...values].sort((a, b) => a - b);
  const outside = Math.floor((sorted.length - 1.96 * Math.sqrt(sorted.length)) / 2);
  return [sorted[outside - 1], sorted[sorted.length - outside]];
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
