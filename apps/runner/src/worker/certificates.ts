// With NODE_EXTRA_CA_CERTS set, Node 20 parses every root certificate as it starts, which takes
// longer than all the rest of its start-up. Workers that have no use for TLS start without it.

const VARIABLE = 'NODE_EXTRA_CA_CERTS';
const SET_ASIDE = 'TWINBENCH_EXTRA_CA_CERTS';

export function withoutCertificates(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return { ...env, [VARIABLE]: undefined, [SET_ASIDE]: env[VARIABLE] };
}

/** So that the variant, and the processes that it starts, see the user's environment. */
export function restoreCertificates(): void {
  if (process.env[SET_ASIDE] === undefined) return;
  process.env[VARIABLE] = process.env[SET_ASIDE];
  delete process.env[SET_ASIDE];
}

/**
 * Another thread's modules cannot be seen from here, and Node does not promise this list.
 * `undefined` if there is no telling: the pilot's probes load the inspector, which loads threads.
 */
export function mayHaveUsedTls(): boolean | undefined {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  const has = (name: RegExp): boolean => moduleLoadList?.some((one) => name.test(one)) ?? true;
  if (has(/tls/)) return true;
  return has(/^NativeModule inspector$/) ? undefined : has(/worker_threads/);
}
