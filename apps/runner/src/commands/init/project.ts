import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findPackage, readManifest } from '../../system/manifest.js';
import { BUILD_PACKAGE, buildPackageTarball, packSelfContained } from './tarball.js';

/** Contents by path, with `/` between folders. */
export type Files = Map<string, string | Buffer>;

const RUNNER = fileURLToPath(new URL('../../..', import.meta.url));
const KERNEL_PACKAGE = '@twinbench/kernel';
const WORKFLOW = '.github/workflows/benchmarks.yml';

// Under their real names, npm would drop the first from the package, and twinbench would take the
// second for a suite of this repository.
const SHARED_TEMPLATES = {
  '.gitignore': 'gitignore',
  'adler32.bench.ts': 'suite.ts',
  [WORKFLOW]: 'workflow.yml',
  'native/addon.cc': 'native/addon.cc',
  'native/adler32.hpp': 'native/adler32.hpp',
  'src/reference.js': 'src/reference.js',
  'test/adler32.test.js': 'test/adler32.test.js',
};

const TEMPLATES = {
  assemblyscript: {
    'README.md': 'README.md',
    'assembly/index.ts': 'assembly/index.ts',
    'assembly/adler32.ts': 'assembly/adler32.ts',
    'src/index.js': 'src/index.js',
  },
  cpp: {
    'README.md': 'cpp/README.md',
    'native/wasm.cc': 'cpp/wasm.cc',
    'src/index.js': 'cpp/index.js',
  },
};

/** What the project's WASM is written in. */
export type Language = keyof typeof TEMPLATES;

const INSTALL_STEP = '      - run: npm install';
const CLANG_STEP = `      - name: Install clang for WASM
        run: |
          sudo apt-get update
          sudo apt-get install -y clang-19 lld-19 libclang-rt-19-dev-wasm32 libc++-19-dev-wasm32
`;

/** Every file of a new project, for a folder of this name. */
export async function projectFiles(folderName: string, language: Language): Promise<Files> {
  const files: Files = new Map();
  for (const [path, template] of Object.entries({ ...SHARED_TEMPLATES, ...TEMPLATES[language] })) {
    files.set(path, readFileSync(join(RUNNER, 'template', template)));
  }
  if (language === 'cpp') {
    files.set(WORKFLOW, `${files.get(WORKFLOW)}`.replace(INSTALL_STEP, CLANG_STEP + INSTALL_STEP));
  }
  const { [KERNEL_PACKAGE]: kernel, ...tools } = publishedRanges() ?? (await vendor(files));
  const manifest = {
    name: packageName(folderName),
    private: true,
    type: 'module',
    exports: './src/index.js',
    scripts: {
      build: 'twinbench-build',
      test: 'node --test',
      bench: 'twinbench run adler32.bench.ts',
      check: 'twinbench check',
    },
    dependencies: { [KERNEL_PACKAGE]: kernel },
    devDependencies: tools,
  };
  return files.set('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
}

/** Only a runner that came from a registry may send a project to one for its packages. */
function publishedRanges(): Record<string, string | undefined> | undefined {
  const { version, dependencies, devDependencies, bundleDependencies } = readManifest(RUNNER);
  const kernel = dependencies?.[KERNEL_PACKAGE];
  if (bundleDependencies || kernel?.startsWith('workspace:')) return undefined;
  return {
    [KERNEL_PACKAGE]: kernel,
    [BUILD_PACKAGE]: devDependencies?.[BUILD_PACKAGE],
    twinbench: `^${version}`,
  };
}

/** Tarballs inside the project also reach its CI, and the older commits that `check` installs. */
async function vendor(files: Files): Promise<Record<string, string>> {
  const specifiers: Record<string, string> = {};
  const tarballs = {
    [KERNEL_PACKAGE]: await packSelfContained(findPackage(KERNEL_PACKAGE, RUNNER)),
    [BUILD_PACKAGE]: await buildPackageTarball(RUNNER),
    twinbench: await packSelfContained(RUNNER),
  };
  for (const [name, { fileName, bytes }] of Object.entries(tarballs)) {
    files.set(`vendor/${fileName}`, bytes);
    specifiers[name] = `file:vendor/${fileName}`;
  }
  return specifiers;
}

function packageName(folderName: string): string {
  const name = (folderName.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('-').slice(0, 100);
  // A package that is named `twinbench` would import itself in place of the runner.
  return name === '' || name === 'twinbench' ? 'my-kernel' : name;
}
