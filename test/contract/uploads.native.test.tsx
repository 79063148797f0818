import { expect, test } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { mount, pageBecomes, pickFiles, requestsTo } from '../support';
import { page, press, shows } from '../support/browsing';
import { createProject } from '../support/project.cjs';

test('an upload of two files arrives whole and once, beside headers and rules', async () => {
  const files = { 'a b.bin': randomBytes(300_000), 'é.txt': Buffer.from('Ahoy\r\n') };
  const { root, remove } = createProject(files);
  const action = await page('Thanks');
  const body = `<form action="${action}" method="post" enctype="multipart/form-data"><input type="file" name="f" multiple></form>`;
  const source = { uri: await page('Home', { body }), headers: { 'X-Token': 'one' } };
  await mount({ source, persistentHeaders: true, links: [], onDownload() {} });
  await shows('Home');
  pickFiles(Object.keys(files).map((name) => join(root, name)));
  await press('document.forms[0].f.click()');
  await pageBecomes('document.forms[0].f.files.length', 2);
  await press('document.forms[0].submit()');
  await shows('Thanks');
  remove();

  const requests = await requestsTo(action);
  expect(requests).toHaveLength(1);
  const sent = Buffer.from(requests[0].base64, 'base64');
  for (const [name, bytes] of Object.entries(files)) {
    const start = sent.indexOf('\r\n\r\n', sent.indexOf(`filename="${name}"`)) + 4;
    expect(
      sent.subarray(start, sent.indexOf('\r\n--', start + bytes.length - 1)).equals(bytes),
    ).toBe(true);
  }
});
