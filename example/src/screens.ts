import type { ComponentType } from 'react';
import { NotesScreen } from './notes/NotesScreen';

interface Screen {
  name: string;
  summary: string;
  component: ComponentType;
}

/** One screen for each thing that Porthole can do. */
export const SCREENS: Screen[] = [
  {
    name: 'Notes',
    summary: 'An editor in a web page. It saves through the app, and native buttons call into it.',
    component: NotesScreen,
  },
];
