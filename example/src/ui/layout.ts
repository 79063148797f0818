import { StyleSheet } from 'react-native';

export const layout = StyleSheet.create({
  column: { width: '100%', maxWidth: 720, alignSelf: 'center', padding: 16, gap: 12 },
  row: { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'center', gap: 8 },
  card: { borderRadius: 14, borderWidth: 1, overflow: 'hidden' },
});
