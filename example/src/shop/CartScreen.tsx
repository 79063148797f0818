import type { NativeStackScreenProps } from '@react-navigation/native-stack';
import { useContext, type ReactNode } from 'react';
import { Pressable, ScrollView, StyleSheet, Text } from 'react-native';
import { useTheme } from '../theme';
import { layout } from '../ui/layout';
import { CartContext } from './cart';
import { PRODUCTS } from './catalogue';

type Props = NativeStackScreenProps<{ Cart: undefined; Product: { id: string } }, 'Cart'>;

/** The one route of the shop that has been rewritten. */
export function CartScreen({ navigation }: Props): ReactNode {
  const theme = useTheme();
  const lines = useContext(CartContext).flatMap((id) => PRODUCTS.filter((it) => it.id === id));
  const total = lines.reduce((sum, { price }) => sum + price, 0);
  const colours = { backgroundColor: theme.card, borderColor: theme.border };
  return (
    <ScrollView contentContainerStyle={layout.column}>
      <Text style={{ color: theme.muted }}>
        This screen is native. Each line opens a web screen.
      </Text>
      {lines.map(({ id, name, price }, index) => (
        <Pressable
          key={index}
          role="link"
          onPress={() => navigation.push('Product', { id })}
          style={[layout.card, styles.line, colours]}
        >
          <Text style={[styles.text, { color: theme.text }]}>{name}</Text>
          <Text style={[styles.text, { color: theme.muted }]}>£{price}</Text>
        </Pressable>
      ))}
      <Text style={[styles.total, { color: theme.text }]}>Total: £{total}</Text>
    </ScrollView>
  );
}

const styles = StyleSheet.create({
  line: { flexDirection: 'row', justifyContent: 'space-between', padding: 16 },
  text: { fontSize: 16 },
  total: { fontSize: 20, fontWeight: '700', textAlign: 'right' },
});
