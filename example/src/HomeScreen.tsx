import type { ParamListBase } from '@react-navigation/native';
import type { NativeStackScreenProps } from '@react-navigation/native-stack';
import type { ReactNode } from 'react';
import { Pressable, ScrollView, StyleSheet, Text } from 'react-native';
import { SCREENS } from './screens';
import { useTheme } from './theme';
import { layout } from './ui/layout';

export function HomeScreen({ navigation }: NativeStackScreenProps<ParamListBase>): ReactNode {
  const theme = useTheme();
  return (
    <ScrollView contentContainerStyle={layout.column}>
      <Text style={[styles.headline, { color: theme.text }]}>Web content, at home in your app</Text>
      {SCREENS.map(({ name, summary }) => (
        <Pressable
          key={name}
          role="link"
          onPress={() => navigation.navigate(name)}
          style={[
            layout.card,
            styles.card,
            { backgroundColor: theme.card, borderColor: theme.border },
          ]}
        >
          <Text style={[styles.name, { color: theme.accent }]}>{name}</Text>
          <Text style={[styles.summary, { color: theme.muted }]}>{summary}</Text>
        </Pressable>
      ))}
    </ScrollView>
  );
}

const styles = StyleSheet.create({
  headline: { fontSize: 28, fontWeight: '700', marginVertical: 12 },
  card: { padding: 16, gap: 4 },
  name: { fontSize: 18, fontWeight: '600' },
  summary: { fontSize: 15, lineHeight: 21 },
});
