// Compiled, never run. Each expected error fails the check if it does not occur.
import type { NavigationProp } from '@react-navigation/native';
import { FeatureBuilder, WebView, type WebjsContext } from 'react-native-porthole';
import { createWebScreens, type WebScreensParamList } from 'react-native-porthole/screens';
import chart from './chart.page.jsx';
import script from './selection.webjs';
import site from './site/index.html';

declare const typed: (context: WebjsContext<{ min: number }>) => void;
new FeatureBuilder({ identifier: 'plain', script });
new FeatureBuilder({ identifier: 'typed', script: typed, defaultOptions: { min: 1 } });
// @ts-expect-error: the script wants other options
new FeatureBuilder<{ max: number }>({ identifier: 'typed', script: typed });

const Cart = (props: { navigation: object }) => <WebView source={chart} {...props} />;
export const shop = createWebScreens({
  source: site,
  routes: { Home: '/', Product: '/products/:id/:tab?', Cart: { path: '/cart', component: Cart } },
});

export function open(navigation: NavigationProp<WebScreensParamList<typeof shop>>) {
  navigation.navigate('Cart');
  navigation.navigate('Product', { id: '1', size: 2 });
  // @ts-expect-error: a parameter of the path is missing
  navigation.navigate('Product', { tab: 'reviews' });
  // @ts-expect-error: no such screen
  navigation.navigate('Checkout');
  const found = shop.resolve('/cart');
  if (found) navigation.navigate(...found);
  // @ts-expect-error: the table decides the source
  return <shop.Provider source={site} />;
}
