import { expect } from '@jest/globals';
import { eventually, mount, randomPath, site } from '.';
import TrackPlayer from '../../src/audio';

export const sound = (seconds, manner = 'ranges') =>
  `${site('a')}/sound${randomPath()}/${seconds}/${manner}`;
export const track = (id, url: any = sound(30), more = {}) => ({
  id,
  title: id,
  audio: { url },
  ...more,
});

/** `player` is always the latest render's props. */
export async function mountPlayer(playlist, { config = {}, ...props }: any = {}) {
  const player: any = {};
  const activities: any[] = [];
  const all = {
    playlist,
    onActivity: (it) => activities.push(it),
    render: (it) => (Object.assign(player, it), null),
    config: { webViewPostMessageIntervalMs: 100, ...config },
    ...props,
  };
  const view = await mount(all, TrackPlayer);
  const becomes = (state) => eventually(() => expect(player.playerState).toMatchObject(state));
  const passes = (seconds) =>
    eventually(() => expect(player.playerState.currentTime ?? -1).toBeGreaterThan(seconds));
  const finished = () =>
    activities.filter(({ type }) => type === 'finishedTrack').map(({ trackId }) => trackId);
  return { ...view, player, activities, becomes, passes, finished };
}
