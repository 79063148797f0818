import { useState, type ReactNode } from 'react';
import { Text, View } from 'react-native';
import { useTheme } from '../theme';
import { layout } from '../ui/layout';
import { Compass } from './Compass';

export function LibraryScreen(): ReactNode {
  const theme = useTheme();
  const [heading, setHeading] = useState<number>();
  return (
    <View style={layout.column}>
      <Compass onChange={setHeading} />
      <Text role="status" style={{ color: theme.muted }}>
        {heading === undefined ? 'No heading yet' : `Heading ${heading}°`}
      </Text>
    </View>
  );
}
