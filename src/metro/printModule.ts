// Prints the module that stands for a file, which is named, with options as JSON, in the arguments.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Builder } from './Builder';
import { filtersModule } from './filtersModule';
import { kindOf } from './kinds';
import { settingsOf, type PageOptions } from './options';

async function print(file = '', options = '{}'): Promise<void> {
  if (kindOf(file) === 'filters') {
    return void process.stdout.write(
      await filtersModule(file, readFileSync(file), null, () => undefined),
    );
  }
  const settings = settingsOf({ ...(JSON.parse(options) as PageOptions), dev: true });
  const { value } = await new Builder(file, kindOf(basename(file)) ?? 'entry', settings).build();
  process.stdout.write(`module.exports = ${JSON.stringify(value)};`);
}

print(process.argv[2], process.argv[3]).catch((error: Error) => {
  process.stderr.write(error.message);
  process.exitCode = 1;
});
