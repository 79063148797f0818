// Races our matcher against Ghostery's on EasyList and EasyPrivacy, and prints the figures as JSON.
import { FiltersEngine, Request } from '@ghostery/adblocker';
import { writeFileSync } from 'node:fs';
import { compileRules, createMatcher, parseFilterList } from '../src/rules';
import { vectorsOf } from '../test/native/vectors';
import { easyListText, requestsFor, TYPES } from '../test/support/easyList';

const text = easyListText();
// Parsed from JSON, as strings from outside are flat.
const requests = JSON.parse(JSON.stringify(requestsFor(text, 20_000)));
const compile = (list) =>
  JSON.stringify({ ...compileRules(parseFilterList(list).rules), webKit: undefined });
const stored = compile(text);
const fewer = text
  .split('\n')
  .filter((_line, at) => at % 13 === 0)
  .join('\n');
// Made from that list, so that as many are blocked.
const fewerRequests = JSON.parse(JSON.stringify(requestsFor(fewer, 20_000)));
const serialized = FiltersEngine.parse(text).serialize();

const ours = (list) => {
  const { match } = createMatcher(list);
  return (request) => match(request).block;
};
const theirs = (bytes) => {
  const engine = FiltersEngine.deserialize(bytes);
  return ({ url, topUrl, resourceType }) =>
    engine.match(Request.fromRawDetails({ url, sourceUrl: topUrl, type: TYPES[resourceType] }))
      .match;
};

/** The median milliseconds of each, taking turns. */
function race(...contenders) {
  const times: number[][] = contenders.map(() => []);
  for (let round = 0; round < 21; round++) {
    contenders.forEach((work, index) => {
      const start = performance.now();
      work();
      times[index].push(performance.now() - start);
    });
  }
  return times.map((all) => all.sort((a, b) => a - b)[10]);
}

const kept: unknown[] = [];

/** With the stored form, which both go on holding, and after all the requests. */
async function megabytes(load) {
  const used = async () => {
    for (let round = 0; round < 3; round++)
      await new Promise((resolve) => setTimeout(resolve, 50, gc!()));
    return process.memoryUsage().heapUsed + process.memoryUsage().external;
  };
  const before = await used();
  kept.push(load());
  requests.forEach(kept.at(-1));
  return ((await used()) - before) / 1e6;
}

async function main() {
  const list = JSON.parse(stored);
  const memory = [
    await megabytes(() => ours(JSON.parse(stored))),
    await megabytes(() => theirs(serialized.slice())),
  ];
  const [match, rival, matchFewer] = [
    ours(list),
    theirs(serialized),
    ours(JSON.parse(compile(fewer))),
  ];
  const [own, other, withFew] = race(
    () => requests.forEach(match),
    () => requests.forEach(rival),
    () => fewerRequests.forEach(matchFewer),
  ).map((ms) => (ms * 1000) / requests.length);
  const loading = race(
    () => ours(list)(requests[0]),
    () => theirs(serialized)(requests[0]),
  );
  writeFileSync(process.argv[2], vectorsOf([list], requests));
  console.log(JSON.stringify({ ours: own, theirs: other, withFew, loading, memory }));
}

void main();
