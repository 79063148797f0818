// Compiled, never run. Each expected error fails the check if it does not occur.
import { useRef } from 'react';
import { useBridge, WebView, withSchema } from 'react-native-porthole';
import { connect } from 'react-native-porthole/page';
import { useAppState } from 'react-native-porthole/page/react';
import { z } from 'zod';

const appApi = {
  save: async (doc: { text: string }) => doc.text.length,
  rename: withSchema(z.tuple([z.string()]), (title) => title.toUpperCase()),
  version: 3,
};
const pageApi = { count: (unit: 'words' | 'letters') => unit.length };
type State = { dark: boolean };

export function Screen() {
  const bridge = useBridge<typeof pageApi, State>(appApi, { state: { dark: true } });
  const ref = useRef<WebView>(null);
  void (bridge.remote.count('words') satisfies Promise<number>);
  // @ts-expect-error: a wrong name
  void bridge.remote.cuont('words');
  // @ts-expect-error: a wrong argument
  void bridge.remote.count('lines');
  // @ts-expect-error: a wrong result
  void (bridge.remote.count('words') satisfies Promise<string>);
  // @ts-expect-error: a wrong state
  useBridge<typeof pageApi, State>(appApi, { state: { dark: 1 } });

  return (
    <>
      <WebView ref={ref} bridge={bridge} onMessage={(event) => event.nativeEvent.data.trim()} />
      {/* @ts-expect-error: not a bridge */}
      <WebView bridge={appApi} />
    </>
  );
}

const app = connect<typeof appApi, State>(pageApi);
void (app.remote.save({ text: '' }) satisfies Promise<number>);
void (app.remote.rename('') satisfies Promise<string>);
app.subscribe((state) => state.dark satisfies boolean);
// @ts-expect-error: a wrong name
void app.remote.safe({ text: '' });
// @ts-expect-error: a wrong argument
void app.remote.save({ text: 1 });
// @ts-expect-error: a wrong argument for the schema
void app.remote.rename(1);
// @ts-expect-error: not a method
void app.remote.version;

export function usePageTheme() {
  // @ts-expect-error: there is no state before the handshake
  void useAppState(app).dark;
  return useAppState(app)?.dark satisfies boolean | undefined;
}
