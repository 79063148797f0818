import { useState, type ReactNode } from 'react';
import { ScrollView, StyleSheet, Switch, Text, View } from 'react-native';
import { ContentFilteringWebView, type ContentRulesReport } from 'react-native-porthole/filter';
import { useTheme } from '../theme';
import { layout } from '../ui/layout';
import { themedPage } from '../ui/themedPage';
import adverts from './adverts.filters.txt';
import { NEWS, NEWS_CSS } from './newsPage';

export function FilterScreen(): ReactNode {
  const theme = useTheme();
  const [isOn, setIsOn] = useState(true);
  const [enforcement, setEnforcement] = useState<ContentRulesReport['enforcement']>();
  const [blocked, setBlocked] = useState({ count: 0, last: 'nothing yet' });
  const summary =
    enforcement === 'webkit' ? 'WebKit keeps no count' : `${blocked.count} requests blocked`;

  return (
    <ScrollView contentContainerStyle={layout.column}>
      <View style={layout.row}>
        <Text style={[styles.count, { color: theme.text }]}>{summary}</Text>
        <Switch value={isOn} onValueChange={setIsOn} aria-label="Filter" />
      </View>
      <ContentFilteringWebView
        source={themedPage(theme, NEWS_CSS, NEWS)}
        autoHeight
        contentRules={adverts}
        contentFilteringEnabled={isOn}
        contentFilterFallback
        onContentRulesReady={(report) => setEnforcement(report.enforcement)}
        onResourceBlocked={
          enforcement && enforcement !== 'webkit'
            ? (last) => setBlocked(({ count }) => ({ count: count + 1, last }))
            : undefined
        }
        style={{ backgroundColor: theme.card }}
        containerStyle={[layout.card, { borderColor: theme.border }]}
      />
      <Text numberOfLines={1} style={{ color: theme.muted }}>
        Last: {blocked.last}
      </Text>
      <Text style={{ color: theme.muted }}>Enforced by: {enforcement}</Text>
    </ScrollView>
  );
}

const styles = StyleSheet.create({ count: { flex: 1, fontSize: 20, fontWeight: '700' } });
