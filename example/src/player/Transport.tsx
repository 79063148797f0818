import type { ReactNode } from 'react';
import { Pressable, StyleSheet, View } from 'react-native';
import type { TrackPlayerRenderProps } from 'react-native-porthole/audio';
import { useTheme } from '../theme';

export function Transport({
  playerState,
  playPause,
  previous,
  next,
}: TrackPlayerRenderProps): ReactNode {
  const theme = useTheme();
  const isOn = playerState.playing || playerState.buffering;
  const bar = (backgroundColor: string): ReactNode => (
    <View style={[styles.bar, { backgroundColor }]} />
  );
  const arrow = (borderLeftColor: string): ReactNode => (
    <View style={[styles.arrow, { borderLeftColor }]} />
  );

  return (
    <View style={styles.row}>
      <Pressable
        role="button"
        aria-label="Previous"
        onPress={previous}
        style={[styles.key, styles.mirrored]}
      >
        {arrow(theme.text)}
        {bar(theme.text)}
      </Pressable>
      <Pressable
        role="button"
        aria-label={isOn ? 'Pause' : 'Play'}
        onPress={playPause}
        style={[styles.key, styles.main, { backgroundColor: theme.accent }]}
      >
        {isOn ? bar(theme.card) : arrow(theme.card)}
        {isOn && bar(theme.card)}
      </Pressable>
      <Pressable role="button" aria-label="Next" onPress={next} style={styles.key}>
        {arrow(theme.text)}
        {bar(theme.text)}
      </Pressable>
    </View>
  );
}

const styles = StyleSheet.create({
  row: { flexDirection: 'row', justifyContent: 'center', gap: 20 },
  key: {
    width: 64,
    height: 64,
    flexDirection: 'row',
    alignItems: 'center',
    justifyContent: 'center',
  },
  main: { borderRadius: 32, gap: 7 },
  mirrored: { transform: [{ scaleX: -1 }] },
  bar: { width: 5, height: 22, borderRadius: 1 },
  arrow: {
    marginLeft: 4,
    borderLeftWidth: 19,
    borderTopWidth: 11,
    borderBottomWidth: 11,
    borderTopColor: 'transparent',
    borderBottomColor: 'transparent',
  },
});
