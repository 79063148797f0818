// Serves generated sound: /sound/ID/SECONDS/MANNER. The manner is `ranges`, `whole`, `drop`, or
// `fetch-only`, which is `whole` with nothing that an element can play.
import { setTimeout as sleep } from 'node:timers/promises';

const RATE = 8000;

/** Part of a WAV file that holds a quiet tone. Any part can be made alone, so it can be hours long. */
export function wav(seconds, from = 0, to = 44 + seconds * RATE) {
  const header = Buffer.from(
    'RIFF____WAVEfmt \x10\0\0\0\x01\0\x01\0________\x01\0\x08\0data____',
    'latin1',
  );
  for (const [at, value] of [
    [4, 36 + seconds * RATE],
    [24, RATE],
    [28, RATE],
    [40, seconds * RATE],
  ])
    header.writeUInt32LE(value, at);
  return Buffer.alloc(to - from).map(
    (_zero, at) => header[from + at] ?? 128 + 8 * Math.sin((from + at) / 4),
  );
}

export async function serveSound({ url, headers }, response) {
  const { pathname, searchParams } = new URL(url, 'http://localhost');
  const [seconds, manner] = pathname.split('/').slice(3);
  const size = 44 + seconds * RATE;
  await sleep(Number(searchParams.get('delay')), undefined, { ref: false });
  const common = {
    'Content-Type': 'audio/wav',
    'Access-Control-Allow-Origin': '*',
    'Cache-Control': 'no-store',
  };
  if (manner === 'fetch-only' && headers['sec-fetch-dest'] === 'audio') return response.end('No');
  if (manner === 'whole' || manner === 'fetch-only')
    return response.writeHead(200, common).end(wav(Number(seconds)));

  const [, start = 0, end] = /bytes=(\d+)-(\d*)/.exec(headers.range ?? '') ?? [];
  const [from, to] = [Number(start), Math.min(end ? Number(end) + 1 : size, size)];
  const cut = manner === 'drop' ? Math.floor(size / 2) : size;
  if (from >= cut)
    return manner === 'drop' ? response.socket.destroy() : response.writeHead(416).end();
  const range = headers.range && { 'Content-Range': `bytes ${from}-${to - 1}/${size}` };
  response.writeHead(range ? 206 : 200, {
    ...common,
    ...range,
    'Accept-Ranges': 'bytes',
    'Content-Length': to - from,
  });
  for (let at = from; at < Math.min(to, cut) && !response.destroyed; at += 65_536) {
    await new Promise((resolve) =>
      response.write(wav(Number(seconds), at, Math.min(at + 65_536, to, cut)), resolve),
    );
  }
  if (to <= cut) return response.end();
  await sleep(200);
  response.socket?.destroy();
}
