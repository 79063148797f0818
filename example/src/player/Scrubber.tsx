import { useState, type ReactNode } from 'react';
import { StyleSheet, Text, View, type GestureResponderEvent } from 'react-native';
import { useTheme } from '../theme';

interface ScrubberProps {
  time: number;
  duration: number | null;
  onScrub: (seconds: number) => void;
}

export function Scrubber({ time, duration, onScrub }: ScrubberProps): ReactNode {
  const theme = useTheme();
  const [width, setWidth] = useState(1);
  const scrub = ({ nativeEvent }: GestureResponderEvent): void =>
    onScrub((nativeEvent.locationX / width) * (duration ?? 0));

  return (
    <View>
      <View
        role="slider"
        aria-label="Position"
        aria-valuenow={Math.floor(time)}
        onLayout={({ nativeEvent }) => setWidth(nativeEvent.layout.width)}
        onStartShouldSetResponder={() => duration !== null}
        onResponderMove={scrub}
        onResponderRelease={scrub}
        style={styles.target}
      >
        <View style={[styles.rail, { backgroundColor: theme.border }]}>
          <View
            style={{
              width: (width * time) / (duration ?? Infinity),
              backgroundColor: theme.accent,
            }}
          />
        </View>
      </View>
      <View style={styles.times}>
        <Text style={{ color: theme.muted }}>{clock(time)}</Text>
        <Text style={{ color: theme.muted }}>{duration === null ? '–:––' : clock(duration)}</Text>
      </View>
    </View>
  );
}

function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

const styles = StyleSheet.create({
  target: { paddingVertical: 10 },
  rail: {
    height: 6,
    borderRadius: 3,
    flexDirection: 'row',
    overflow: 'hidden',
    pointerEvents: 'none',
  },
  times: { flexDirection: 'row', justifyContent: 'space-between' },
});
