import loraRegular from '@expo-google-fonts/lora/400Regular/Lora_400Regular.ttf';
import loraItalic from '@expo-google-fonts/lora/400Regular_Italic/Lora_400Regular_Italic.ttf';
import loraBold from '@expo-google-fonts/lora/700Bold/Lora_700Bold.ttf';
import { useRef, useState, type ComponentRef, type ReactNode } from 'react';
import { ScrollView, Text } from 'react-native';
import { WebView, type Font } from 'react-native-porthole';
import { useTheme } from '../theme';
import { layout } from '../ui/layout';
import { themedPage } from '../ui/themedPage';
import { ARTICLE, ARTICLE_CSS } from './articlePage';

const FONTS: Font[] = [
  { family: 'Lora', source: loraRegular },
  { family: 'Lora', source: loraItalic, style: 'italic' },
  { family: 'Lora', source: loraBold, weight: 700 },
];

export function ArticleScreen(): ReactNode {
  const theme = useTheme();
  const scrollView = useRef<ComponentRef<typeof ScrollView>>(null);
  const [height, setHeight] = useState(0);

  return (
    <ScrollView
      ref={scrollView}
      horizontal={false}
      pinchGestureEnabled={false}
      contentContainerStyle={layout.column}
    >
      <Text style={{ color: theme.muted }}>
        This line is native. The page below is {height} points tall.
      </Text>
      <WebView
        source={themedPage(theme, ARTICLE_CSS, ARTICLE)}
        autoHeight={{ initialHeight: 400 }}
        onHeightChange={setHeight}
        fonts={FONTS}
        scrollViewRef={scrollView}
        style={{ backgroundColor: theme.card }}
        containerStyle={[layout.card, { borderColor: theme.border }]}
      />
      <Text style={{ color: theme.muted }}>Native again, right where the page ends.</Text>
    </ScrollView>
  );
}
