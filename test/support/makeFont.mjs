import fontEditor from 'fonteditor-core';
import opentype from 'opentype.js';

/** A font with one letter, an x that is `ems` wide, as no installed font's is. It gives base64. */
export async function makeFont(ems, format) {
  const path = new opentype.Path();
  path.moveTo(0, 0);
  path.lineTo(500, 700);
  path.lineTo(1000, 0);
  path.close();
  const glyphs = [{ name: '.notdef' }, { name: 'x', unicode: 120 }].map(
    (glyph) => new opentype.Glyph({ ...glyph, path, advanceWidth: ems * 1000 }),
  );
  const metrics = { unitsPerEm: 1000, ascender: 800, descender: -200 };
  const otf = new opentype.Font({
    familyName: 'Test',
    styleName: 'Regular',
    ...metrics,
    glyphs,
  }).toArrayBuffer();
  if (format === 'woff2') await fontEditor.woff2.init();
  const file =
    format === 'otf' ? otf : fontEditor.Font.create(otf, { type: 'otf' }).write({ type: format });
  return Buffer.from(file).toString('base64');
}
