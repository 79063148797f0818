import { useIsFocused } from '@react-navigation/native';
import { useRef, useState, type ReactNode } from 'react';
import { StyleSheet, Text, View } from 'react-native';
import {
  useBridge,
  usePageState,
  WebView,
  type Download,
  type LinkRule,
} from 'react-native-porthole';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import { useTheme } from '../theme';
import { Button } from '../ui/Button';
import { layout } from '../ui/layout';
import harbour from './harbour.html';

export function BrowserScreen(): ReactNode {
  const theme = useTheme();
  const { bottom } = useSafeAreaInsets();
  const view = useRef<WebView>(null);
  const [page, onPageState] = usePageState();
  const [status, setStatus] = useState('Try a link.');

  const links: LinkRule[] = [
    { match: '*://*/*.pdf', action: ({ url }) => setStatus(`A PDF viewer would open ${url}`) },
    { match: 'https://ads.example.com', action: 'block' },
    { match: 'https://example.com', action: 'external' },
  ];

  function onDownload({ fileName, read }: Download): Promise<void> {
    return read((_bytes, { loaded, total }) => {
      setStatus(
        `${fileName}: read ${Math.round(loaded / 1000)} of ${Math.round((total ?? 0) / 1000)} KB`,
      );
    });
  }

  return (
    <View style={[layout.column, styles.fill, { marginBottom: bottom }]}>
      <View style={layout.row}>
        <Button
          label="Previous"
          disabled={!page.canGoBack}
          onPress={() => view.current?.goBack()}
        />
        <Button
          label="Next"
          disabled={!page.canGoForward}
          onPress={() => view.current?.goForward()}
        />
        <View style={styles.fill}>
          <Text numberOfLines={1} style={[styles.title, { color: theme.text }]}>
            {page.loading ? 'Loading…' : page.title}
          </Text>
          <Text numberOfLines={1} style={{ color: theme.muted }}>
            {page.url.replace(/^\w+:\/\//, '')}
          </Text>
        </View>
      </View>
      <WebView
        ref={view}
        source={harbour}
        bridge={useBridge({}, { state: theme })}
        cookies={[{ name: 'skipper', value: 'Captain' }]}
        links={links}
        onDownload={onDownload}
        onPageState={onPageState}
        androidBackButton={useIsFocused()}
        style={{ backgroundColor: theme.card }}
        containerStyle={[layout.card, { borderColor: theme.border }]}
      />
      <Text role="status" style={{ color: theme.muted }}>
        {status}
      </Text>
    </View>
  );
}

const styles = StyleSheet.create({ fill: { flex: 1 }, title: { fontWeight: '600' } });
