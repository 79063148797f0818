import { useState, type ReactNode } from 'react';
import { Platform, ScrollView, Text } from 'react-native';
import { WebView, type WebViewNavigation, type WebViewProps } from 'react-native-porthole';
import { useTheme } from '../theme';
import { layout } from '../ui/layout';
import { themedPage } from '../ui/themedPage';
import { MESSAGE, MESSAGE_CSS } from './message';

/** On a phone, HTML with no base URL has an opaque origin already. */
const CONTAINED: WebViewProps | undefined = Platform.select({
  web: {
    allowsPreserveOrigin: false,
    webPolicies: { forms: false, popups: false, modals: false, downloads: false },
  },
});

export function MailScreen(): ReactNode {
  const theme = useTheme();
  const [status, setStatus] = useState('Links in this message do not open.');

  function mayLoad({ url }: WebViewNavigation): boolean {
    if (url.startsWith('about:')) return true;
    setStatus(`Held back: ${url}`);
    return false;
  }

  return (
    <ScrollView contentContainerStyle={layout.column}>
      <Text style={{ color: theme.muted }}>From an unknown sender</Text>
      <WebView
        {...CONTAINED}
        source={themedPage(theme, MESSAGE_CSS, MESSAGE)}
        autoHeight={{ maxHeight: 2000 }}
        onShouldStartLoadWithRequest={mayLoad}
        aria-label="The message"
        style={{ backgroundColor: theme.card }}
        containerStyle={[layout.card, { borderColor: theme.border }]}
      />
      <Text role="status" style={{ color: theme.muted }}>
        {status}
      </Text>
    </ScrollView>
  );
}
