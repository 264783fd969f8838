export { loadAddon, loadPackageAddon, packageToolchain, whyBuildWasSkipped } from '#platform';
export { type Backend, type BuildTarget, loadBackend, UnavailableError } from './backend.js';
export { lazyPackageAddon } from './lazy-addon.js';
export {
  defineSuite,
  type ParamGrid,
  type Params,
  type ParamValue,
  type Setup,
  type Suite,
  type Toolchain,
  type Variant,
  type VariantOptions,
  type Work,
} from './suite.js';
export { loadWasm, type WasmOptions } from './wasm.js';
