import { useState, type ReactNode } from 'react';
import { useBridge } from 'react-native-porthole';
import { createWebScreens } from 'react-native-porthole/screens';
import { useTheme } from '../theme';
import { CartContext } from './cart';
import { CartScreen } from './CartScreen';
import type { ShopApi, ShopState } from './catalogue';
import webApp from './web/shop.page';

export const shop = createWebScreens({
  source: webApp,
  routes: {
    Shop: '/',
    Product: '/products/:id',
    // Until it was rewritten, this line read `Cart: '/cart'`.
    Cart: { path: '/cart', component: CartScreen },
  },
});

/** Keeps the cart where web and native screens can both see it. */
export function ShopProvider({ children }: { children: ReactNode }): ReactNode {
  const [cart, setCart] = useState<string[]>([]);
  const api: ShopApi = { addToCart: (id) => setCart([...cart, id]) };
  const state: ShopState = { theme: useTheme(), cart };
  const bridge = useBridge(api, { state });
  return (
    <CartContext value={cart}>
      <shop.Provider bridge={bridge} forwardConsole={__DEV__}>
        {children}
      </shop.Provider>
    </CartContext>
  );
}
