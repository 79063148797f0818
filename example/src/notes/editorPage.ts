export type Format = 'bold' | 'italic' | 'insertUnorderedList';

/** What the page offers the app. */
export interface EditorApi {
  format(format: Format): void;
  append(text: string): void;
  countWords(): number;
}

export const editorPage = {
  html: `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
  body { margin: 0; color: var(--text); font: 17px/1.55 system-ui, sans-serif; }
  #note { box-sizing: border-box; min-height: 100vh; padding: 4px 20px; outline: 0; }
  #note { caret-color: var(--accent); }
  h2, ::marker { color: var(--accent); }
  ul { padding-left: 22px; }
</style>
<div id="note" role="textbox" aria-label="Note" aria-multiline="true"></div>
<script>
  const note = document.getElementById('note');
  const save = () => app.remote.save({ html: note.innerHTML, editedAt: new Date() });

  const app = Porthole.connect({
    format(format) {
      note.focus();
      document.execCommand(format);
    },
    append(text) {
      const line = note.appendChild(document.createElement('p'));
      line.textContent = text;
      line.scrollIntoView({ block: 'nearest' });
      return save();
    },
    countWords: () => note.innerText.split(/\\s+/).filter(Boolean).length,
  });

  app.subscribe(({ theme }) => {
    const { style } = document.documentElement;
    style.colorScheme = theme.dark ? 'dark' : 'light';
    style.background = theme.card;
    style.setProperty('--text', theme.text);
    style.setProperty('--accent', theme.accent);
  });

  app.remote.load().then((html) => {
    note.innerHTML = html;
    note.contentEditable = true;
    note.addEventListener('input', save);
  });
</script>`,
};
