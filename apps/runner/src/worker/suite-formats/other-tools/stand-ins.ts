import Module from 'node:module';
import { setOverrides } from '../../loader/overrides.js';
import type { StandIn } from './format.js';

const SLOT = 'twinbench-stand-ins';

interface Loading {
  _load(request: string, ...rest: unknown[]): unknown;
}

/** From now on, `import` and `require` of each package give its stand-in. */
export async function installStandIns(byPackage: Map<string, StandIn>): Promise<void> {
  Reflect.set(globalThis, Symbol.for(SLOT), byPackage);
  const loading = Module as unknown as Loading;
  const load = loading._load;
  loading._load = (request, ...rest): unknown =>
    byPackage.get(request)?.exports ?? load.call(Module, request, ...rest);

  const all = [...byPackage.values()];
  await setOverrides({
    standIns: Object.fromEntries([...byPackage].map(([name, one]) => [name, urlOf(name, one)])),
    aliases: all.flatMap(({ aliases = [] }) => aliases),
    vitest: all.find(({ vitest }) => vitest)?.vitest,
    sources: Object.assign({}, ...all.map(({ sources }) => sources)),
    define: Object.assign({}, ...all.map(({ define }) => define)),
  });
}

function urlOf(name: string, { exports }: StandIn): string {
  const named = Object.keys(exports).map(
    (key) => `const _${key} = all.${key}; export { _${key} as ${key} };`,
  );
  const source = `const all = globalThis[Symbol.for('${SLOT}')].get('${name}').exports;
export default all;
${named.join('')}`;
  return `data:text/javascript,${encodeURIComponent(source)}`;
}
