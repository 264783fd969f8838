import { pathToFileURL } from 'node:url';

/** What a file exports as its suites, unchecked. */
export async function importSuites(file: string): Promise<unknown[]> {
  let exported = (await import(pathToFileURL(file).href)).default;
  // `export default` compiled to CommonJS.
  if (exported?.__esModule) exported = exported.default;
  // A CommonJS file that exports nothing gives an empty object.
  return exported === undefined ||
    (exported?.constructor === Object && Object.keys(exported).length === 0)
    ? []
    : [exported].flat();
}
