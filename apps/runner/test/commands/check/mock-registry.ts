import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { create } from 'tar';
import { onTestFinished } from 'vitest';
import { project } from '../project.js';

/** Serves one version of one package on loopback, to those who have the token in `npmrc`. */
export async function mockRegistry(manifest, files) {
  const all = { ...files, 'package.json': JSON.stringify(manifest) };
  const { dir } = project(
    Object.fromEntries(Object.entries(all).map(([name, text]) => [`package/${name}`, text])),
  );
  const tarball = await create({ gzip: true, cwd: dir }, ['package']).concat();
  const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
  const server = createServer(({ url, headers }, response) => {
    if (headers.authorization !== 'Bearer made-up') return response.writeHead(401).end('{}');
    if (url.endsWith('.tgz')) return response.end(tarball);
    const { name, version } = manifest;
    const dist = { integrity, tarball: `http://${headers.host}/package.tgz` };
    const versions = { [version]: { ...manifest, dist } };
    response.end(JSON.stringify({ name, versions, 'dist-tags': { latest: version } }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const place = `//127.0.0.1:${server.address().port}/`;
  // The machine's own settings for npm would override the project's.
  const own = Object.keys(process.env).filter((name) => /^npm_config_/i.test(name));
  return {
    npmrc: `registry=http:${place}\n${place}:_authToken=made-up\nnoproxy=127.0.0.1\nupdate-notifier=false\n`,
    env: {
      ...Object.fromEntries(own.map((name) => [name, undefined])),
      npm_config_cache: `${dir}/cache`,
      npm_config_userconfig: `${dir}/npmrc`,
    },
  };
}
