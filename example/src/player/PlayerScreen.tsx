import { useState, type ReactNode } from 'react';
import { Pressable, ScrollView, StyleSheet, Text, View } from 'react-native';
import TrackPlayer, { type TrackPlayerRenderProps } from 'react-native-porthole/audio';
import { useTheme } from '../theme';
import { Button } from '../ui/Button';
import { layout } from '../ui/layout';
import { Scrubber } from './Scrubber';
import { Transport } from './Transport';
import { makeTunes, type Tune } from './tunes';

const NEXT_REPEAT = { off: 'all', all: 'one', one: 'off' } as const;

export function PlayerScreen(): ReactNode {
  const [tunes] = useState(makeTunes);
  return (
    <TrackPlayer
      playlist={tunes}
      config={{ webViewPostMessageIntervalMs: 250 }}
      render={(player) => <NowPlaying tunes={tunes} player={player} />}
    />
  );
}

function NowPlaying({
  tunes,
  player,
}: {
  tunes: Tune[];
  player: TrackPlayerRenderProps;
}): ReactNode {
  const theme = useTheme();
  const { trackIndex, currentTime, duration, playbackRate, repeat, shuffle, sleepTimer, error } =
    player.playerState;
  const tune = tunes[trackIndex];

  return (
    <ScrollView contentContainerStyle={layout.column}>
      <View style={[styles.cover, { backgroundColor: tune.colour }]}>
        <View style={styles.porthole}>
          <View style={styles.sun} />
          <View style={styles.sea} />
        </View>
      </View>
      <View>
        <Text role="heading" style={[styles.title, { color: theme.text }]}>
          {tune.title}
        </Text>
        <Text style={[styles.artist, { color: theme.muted }]}>{error?.message ?? tune.artist}</Text>
      </View>
      <Scrubber time={currentTime ?? 0} duration={duration} onScrub={player.scrubTo} />
      <Transport {...player} />
      <View style={[layout.row, styles.modes]}>
        <Button
          label={`${playbackRate}×`}
          onPress={() => player.setPlaybackRate((playbackRate % 2) + 0.5)}
        />
        <Button
          label={shuffle ? 'Shuffled' : 'In order'}
          onPress={() => player.setShuffle(!shuffle)}
        />
        <Button label={`Repeat ${repeat}`} onPress={() => player.setRepeat(NEXT_REPEAT[repeat])} />
        <Button
          label={sleepTimer ? 'Stay on' : 'Sleep'}
          onPress={() => player.setSleepTimer(sleepTimer ? null : 'endOfTrack')}
        />
      </View>
      <View style={[layout.card, { backgroundColor: theme.card, borderColor: theme.border }]}>
        {tunes.map(({ id, title }, index) => (
          <Pressable
            key={id}
            role="button"
            onPress={() => player.seekTrack(index)}
            style={styles.entry}
          >
            <Text
              style={[styles.name, { color: index === trackIndex ? theme.accent : theme.text }]}
            >
              {title}
            </Text>
            <Text style={{ color: theme.muted }}>
              {Math.round(player.activityState[id]?.percentageListened ?? 0)}% heard
            </Text>
          </Pressable>
        ))}
      </View>
    </ScrollView>
  );
}

const styles = StyleSheet.create({
  cover: { height: 280, borderRadius: 18, alignItems: 'center', justifyContent: 'center' },
  porthole: {
    width: 200,
    height: 200,
    borderRadius: 100,
    borderWidth: 12,
    borderColor: '#e8c77a',
    backgroundColor: '#ffffff55',
    overflow: 'hidden',
    justifyContent: 'flex-end',
  },
  sun: {
    width: 64,
    height: 64,
    borderRadius: 32,
    marginLeft: 80,
    marginBottom: -20,
    backgroundColor: '#fff4d6',
  },
  sea: { height: 72, backgroundColor: '#0b2a3c' },
  title: { fontSize: 22, fontWeight: '700' },
  artist: { fontSize: 16 },
  modes: { justifyContent: 'center' },
  entry: { flexDirection: 'row', alignItems: 'center', paddingHorizontal: 16, paddingVertical: 13 },
  name: { flex: 1, fontSize: 16, fontWeight: '600' },
});
