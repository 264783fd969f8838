import { project } from '../project.js';

/** Measures these set-ups, given as source, and gives the names of those that get this warning. */
export function warnedOf(code, setUps, prelude = '') {
  const variants = Object.entries(setUps).map(([name, body]) => `${name}() { ${body} }`);
  const run = project({
    'a.bench.mjs': `${prelude}
      export default { name: 's', verify: false, variants: { ${variants.join(',\n')} } };`,
  }).measure();
  if (run.failures.length > 0) throw new Error(run.failures.join('\n'));
  const has = (name) => run.variants[name].warnings.some((warning) => warning.code === code);
  return { ...run, names: Object.keys(setUps).filter(has) };
}
