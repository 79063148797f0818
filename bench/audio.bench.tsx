import { expect, test } from '@jest/globals';
import { eventually, inPage, sleep } from '../test/support';
import { mountPlayer, sound, track } from '../test/support/player';
import { median, print, race, ratio } from './figures';

/** From now on, the page notes the length of each message that it posts. */
const countMessages = () =>
  inPage(`void ((window.lengths = []), ((post) => {
    ReactNativeWebView.postMessage = (data) => (lengths.push(data.length), post(data));
  })(ReactNativeWebView.postMessage))`);

test('a paused player is silent', async () => {
  const { player, passes, becomes } = await mountPlayer([track('a')]);
  player.play();
  await passes(0.1);
  await countMessages();
  await passes(1.5);
  player.pause();
  await becomes({ playing: false });
  await sleep(300);
  const playing = await inPage('lengths.splice(0).length');
  await sleep(3000);
  const paused = await inPage('lengths.length');
  print('messages while playing, then in 3 s of pause', `${playing}, then ${paused} (0)`);
  expect([playing > 0, paused]).toEqual([true, 0]);
});

/** The size of a progress message nine tenths into a track, of which every other second is heard. */
async function progressSize(tracks, seconds) {
  const url = sound(seconds);
  const playlist = Array.from({ length: tracks }, (_, index) => track(`${10_000 + index}`, url));
  const lastPositionSecs = seconds * 0.9;
  const heard = Array.from({ length: lastPositionSecs / 2 }, (_, index) => [index * 2, true]);
  const saved = {
    lastPositionSecs,
    totalListenedSecs: heard.length,
    percentageListened: 45,
    secToListened: Object.fromEntries(heard),
  };
  const { player, passes, unmount } = await mountPlayer(playlist, { activity: { 10_000: saved } });
  player.play();
  await passes(lastPositionSecs + 0.5);
  await countMessages();
  await passes(lastPositionSecs + 3);
  const size = median(await inPage('lengths'));
  await unmount();
  return size;
}

test('a progress message does not grow', async () => {
  const small = await progressSize(10, 300);
  const target = { atMost: 1.1, unit: 'characters' };
  ratio('progress message: 10,000 tracks / 10', [await progressSize(10_000, 300), small], target);
  ratio(
    'progress message: ten hours / five minutes',
    [await progressSize(10, 36_000), small],
    target,
  );
});

/** From one track's end to the next one's sound, with a server that takes 150 ms to answer. */
async function gap(preloadNext) {
  const playlist = [track('a', sound(2)), track('b', `${sound(30)}?delay=150`)];
  const { player, becomes, unmount } = await mountPlayer(playlist, { config: { preloadNext } });
  player.play();
  await becomes({ playing: true });
  await inPage(`void (addEventListener('ended', () => (window.ended = performance.now()), true),
    addEventListener('playing', () => window.ended && (window.gap ??= performance.now() - ended), true))`);
  await eventually(async () => expect(await inPage('window.gap')).toBeGreaterThan(0));
  const time = await inPage('gap');
  await unmount();
  return time;
}

test('preloading shortens the gap between tracks', async () => {
  ratio('gap between tracks: preloaded / not', await race(5, [() => gap(true), () => gap(false)]), {
    atMost: 0.5,
  });
});
