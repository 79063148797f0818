import { useEffect, type ReactNode } from 'react';
import { AppState, StyleSheet, View } from 'react-native';
import type { Report } from '../features/audio/types';
import script from '../generated/player';
import type { BuiltIn } from '../shell/features/BuiltIn';
import { FeatureBuilder } from '../shell/features/FeatureBuilder';
import type { ErrorListener } from '../shell/report';
import { PortholeWebView } from '../WebView';
import type { Controller } from './Controller';

const PlayerFeature = new FeatureBuilder({ identifier: 'porthole/audio', script })
  .withShellHandler('onReady', 'ready')
  .withShellHandler('onReport', 'report')
  .build();
const feature = new PlayerFeature();
const SOURCE = { html: '<!doctype html><title>Audio</title><body></body>' };

/** The player's page. A view with no size never loads, so it has a point, and is out of sight. */
export function Engine({
  controller,
  onError,
}: {
  controller: Controller;
  onError?: ErrorListener;
}): ReactNode {
  useEffect(() => {
    const subscription = AppState.addEventListener(
      'change',
      (state) => state === 'active' && controller.send(['report']),
    );
    return () => subscription.remove();
  }, [controller]);

  const handlers: BuiltIn['handlers'] = {
    onReady: (_payload, page) =>
      void page?.onGone(controller.connect((commands) => page.reply('commands', commands))),
    onReport: (report) => controller.receive(report as Report),
  };
  return (
    <View style={styles.hidden} aria-hidden importantForAccessibility="no-hide-descendants">
      <PortholeWebView
        source={SOURCE}
        porthole={{ builtIns: [{ prop: 'TrackPlayer', feature, handlers }] }}
        mediaPlaybackRequiresUserAction={false}
        allowsInlineMediaPlayback
        onPortholeError={onError}
      />
    </View>
  );
}

const styles = StyleSheet.create({
  hidden: { position: 'absolute', width: 1, height: 1, opacity: 0, pointerEvents: 'none' },
});
