import { createContext } from 'react';

/** The id of each product that has been added. */
export const CartContext = createContext<string[]>([]);
