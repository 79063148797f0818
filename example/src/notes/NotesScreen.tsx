import { useState, type ReactNode } from 'react';
import { StyleSheet, Text, View } from 'react-native';
import { useBridge, useConnected, WebView } from 'react-native-porthole';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import { useTheme } from '../theme';
import { Button } from '../ui/Button';
import { layout } from '../ui/layout';
import editorPage, { type EditorApi } from './editor.page';
import { loadNote, saveNote } from './noteStore';

export interface NotesApi {
  load(): Promise<string>;
  save(note: { html: string; editedAt: Date }): Promise<void>;
}

export function NotesScreen(): ReactNode {
  const theme = useTheme();
  const { bottom } = useSafeAreaInsets();
  const [status, setStatus] = useState('Your note stays on this device.');

  const bridge = useBridge<EditorApi>(
    {
      load: loadNote,
      async save({ html, editedAt }) {
        await saveNote(html);
        setStatus(`Saved at ${editedAt.toLocaleTimeString()}`);
      },
    } satisfies NotesApi,
    { state: { theme } },
  );
  const connected = useConnected(bridge);
  const editor = bridge.remote;

  const actions: Record<string, () => Promise<void>> = {
    Bold: () => editor.format('bold'),
    Italic: () => editor.format('italic'),
    List: () => editor.format('insertUnorderedList'),
    Date: () => editor.append(new Date().toDateString()),
    Count: async () => setStatus(`${await editor.countWords()} words`),
  };

  return (
    <View style={[layout.column, styles.fill, { marginBottom: bottom }]}>
      <View style={layout.row}>
        {Object.entries(actions).map(([label, act]) => (
          <Button
            key={label}
            label={label}
            disabled={!connected}
            onPress={() => act().catch((error: Error) => setStatus(error.message))}
          />
        ))}
      </View>
      <WebView
        source={editorPage}
        bridge={bridge}
        forwardConsole={__DEV__}
        style={{ backgroundColor: theme.card }}
        containerStyle={[layout.card, { borderColor: theme.border }]}
      />
      <Text role="status" style={{ color: theme.muted }}>
        {status}
      </Text>
    </View>
  );
}

const styles = StyleSheet.create({ fill: { flex: 1 } });
