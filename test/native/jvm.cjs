// Builds the Android sources with Maven, against Android's and React Native's own classes.
const { execFileSync } = require('node:child_process');
const { cpSync, existsSync, mkdirSync, readFileSync, rmSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const root = join(__dirname, '../..');
const TARGET = join(__dirname, 'jvm/target');
/** Any later one whose Android classes are published will do. */
const REACT_ANDROID = '0.87.0';

function run(program, args, cwd = join(__dirname, 'jvm')) {
  try {
    return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${program} failed:\n${error.stdout}${error.stderr}`.slice(0, 8000), {
      cause: error,
    });
  }
}

const maven = (...args) => run('mvn', ['--batch-mode', '--no-transfer-progress', ...args]);

/** Runs React Native's codegen on the package's own config, as an app's build does. */
function generate(platform, folder) {
  const script = (name) => join(root, 'node_modules', name);
  const { name, jsSrcsDir, android } = require('../../package.json').codegenConfig;
  const schema = join(folder, 'schema.json');
  mkdirSync(folder, { recursive: true });
  run(
    process.execPath,
    [
      script('@react-native/codegen/lib/cli/combine/combine-js-to-schema-cli.js'),
      schema,
      jsSrcsDir,
    ],
    root,
  );
  const flags = [
    `--platform=${platform}`,
    `--schemaPath=${schema}`,
    `--outputDir=${folder}`,
    `--libraryName=${name}`,
    `--javaPackageName=${android.javaPackageName}`,
    '--libraryType=modules',
  ];
  run(process.execPath, [script('react-native/scripts/generate-specs-cli.js'), ...flags], root);
}

function prepare() {
  rmSync(join(TARGET, 'sources'), { recursive: true, force: true });
  generate('android', join(TARGET, 'codegen'));
  for (const folder of [join(root, 'android/src/main/java'), join(TARGET, 'codegen/java')]) {
    cpSync(folder, join(TARGET, 'sources'), { recursive: true });
  }
  if (existsSync(join(TARGET, 'classes.jar'))) return;
  const artifact = `-Dartifact=com.facebook.react:react-android:${REACT_ANDROID}:aar:release`;
  run('mvn', ['--batch-mode', 'dependency:copy', artifact, `-DoutputDirectory=${TARGET}`], TARGET);
  run('jar', ['xf', `react-android-${REACT_ANDROID}-release.aar`, 'classes.jar'], TARGET);
}

/** The microseconds that the Java matcher takes for each request in a file of vectors. */
function timeMatcher(file) {
  prepare();
  maven('test-compile', 'dependency:build-classpath', '-Dmdep.outputFile=target/classpath');
  const path = [
    'target/classes',
    'target/test-classes',
    readFileSync(join(TARGET, 'classpath'), 'utf8'),
  ];
  return Number(
    run('java', ['-cp', path.join(delimiter), 'com.reactnativeporthole.Vectors', file]),
  );
}

module.exports = { generate, maven, prepare, run, TARGET, timeMatcher };
