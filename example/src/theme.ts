import { createContext, useContext } from 'react';

export interface Theme {
  dark: boolean;
  background: string;
  card: string;
  text: string;
  muted: string;
  border: string;
  accent: string;
}

export const LIGHT: Theme = {
  dark: false,
  background: '#f3f6f8',
  card: '#ffffff',
  text: '#12232e',
  muted: '#5b6f7c',
  border: '#dbe4ea',
  accent: '#0a7189',
};

export const DARK: Theme = {
  dark: true,
  background: '#0b171f',
  card: '#14242f',
  text: '#e6eff4',
  muted: '#93a8b5',
  border: '#243947',
  accent: '#5fd0e6',
};

export const ThemeContext = createContext(LIGHT);

export function useTheme(): Theme {
  return useContext(ThemeContext);
}
