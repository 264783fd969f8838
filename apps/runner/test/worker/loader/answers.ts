import { project } from '../../commands/project.js';

/**
 * Imports each of the `forms`, a file's name and source, in a worker of its own. Gives a message for
 * each whose default export is not 42.
 */
export function wrongAnswers(forms, otherFiles = {}) {
  const variants = Object.keys(forms).map(
    (name) => `'${name}': async () => {
      const exported = (await import('./${name}')).default;
      const value = await (exported?.__esModule ? exported.default : exported);
      return () => value;
    }`,
  );
  const suite = `export default { name: 's', expect: () => 42, verify: false, variants: { ${variants} } };`;
  return project({ ...otherFiles, ...forms, 'all.bench.mjs': suite }).measure(['all.bench.mjs'])
    .failures;
}

export const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions });

/** The files of an installed package. */
export function installed(name, manifest, files) {
  const all = { 'package.json': JSON.stringify({ name, ...manifest }), ...files };
  return Object.fromEntries(
    Object.entries(all).map(([file, text]) => [`node_modules/${name}/${file}`, text]),
  );
}
