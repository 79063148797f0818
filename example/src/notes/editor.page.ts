import { connect, type LocalPage } from 'react-native-porthole/page';
import type { Theme } from '../theme';
import { applyTheme } from '../ui/applyTheme';
import './editor.css';
import type { NotesApi } from './NotesScreen';

const note = document.getElementById('root') as HTMLElement;
Object.assign(note, { role: 'textbox', ariaLabel: 'Note', ariaMultiLine: 'true' });

const editor = {
  format(format: 'bold' | 'italic' | 'insertUnorderedList'): void {
    note.focus();
    document.execCommand(format);
  },
  append(text: string): Promise<void> {
    const line = note.appendChild(document.createElement('p'));
    line.textContent = text;
    line.scrollIntoView({ block: 'nearest' });
    return save();
  },
  countWords: (): number => note.innerText.split(/\s+/).filter(Boolean).length,
};

const app = connect<NotesApi, { theme: Theme }>(editor);
app.subscribe(({ theme }) => applyTheme(theme, theme.card));

function save(): Promise<void> {
  return app.remote.save({ html: note.innerHTML, editedAt: new Date() });
}

note.innerHTML = await app.remote.load();
note.contentEditable = 'true';
note.addEventListener('input', save);

export type EditorApi = typeof editor;
export default {} as LocalPage;
