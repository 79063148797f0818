export type { PlayerError, RepeatMode, TrackPlayerConfig } from '../features/audio/types';
export { TrackPlayer, TrackPlayer as default } from './TrackPlayer';
export type {
  Activity,
  ActivityState,
  PlayerState,
  PlaylistActivity,
  PlaylistTrack,
  TrackPlayerProps,
  TrackPlayerRenderProps,
} from './types';
