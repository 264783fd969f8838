import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { lockMutex } from '@twinbench/host';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { mutexPath } from '../dist/lock/mutex-file.js';
import { skipNative } from './addon.js';
import { contender, folder, held, untilWaiting } from './contenders.js';

const fileIn = (dir) => join(dir, 'twinbench-m.lock');

async function holderSeenIn(dir) {
  const controller = new AbortController();
  const onWait = (holder) => controller.abort(holder);
  return lockMutex('m', { dir, onWait, signal: controller.signal }).catch((holder) => holder);
}

describe.skipIf(skipNative)('a mutex', () => {
  test('says once whom it waits for, and passes on when that process is killed', async () => {
    const dir = folder();
    const holder = contender(
      { dir },
      `await lockMutex('m', { dir, label: 'sum' }); say(1); await stay();`,
    );
    await holder.next();
    const onWait = vi.fn();
    const pending = held(lockMutex('m', { dir, onWait, label: 'next' }));
    await untilWaiting(fileIn(dir));
    holder.child.kill('SIGKILL');
    await pending;
    expect(onWait.mock.calls).toEqual([
      [{ pid: holder.child.pid, label: 'sum', user: expect.any(String), since: expect.any(Date) }],
    ]);
    expect(await holderSeenIn(dir)).toMatchObject({ pid: process.pid, label: 'next' });
  });

  test('reports no wait when it is free, or when there is no time to wait', async () => {
    const options = { dir: join(folder(), 'new'), onWait: vi.fn(), timeoutMs: 0 };
    await held(lockMutex('m', options));
    await held(lockMutex('other', options));
    await expect(lockMutex('m', options)).rejects.toThrow(/mutex "m".*still locked/);
    expect(options.onWait).not.toHaveBeenCalled();
  });

  test('keeps its file after a release, without the note', async () => {
    const lock = await lockMutex('m', { dir: folder(), label: 'sum' });
    lock.release();
    expect(readFileSync(lock.path, 'utf8')).toBe('');
  });

  test('rejects with what onWait throws', async () => {
    const dir = folder();
    await held(lockMutex('m', { dir }));
    await expect(lockMutex('m', { dir, onWait: () => JSON.parse('{') })).rejects.toThrow(
      SyntaxError,
    );
  });

  test('cuts a long label short, and still names the holder', async () => {
    const dir = folder();
    await held(lockMutex('m', { dir, label: '😀'.repeat(5000) }));
    expect(await holderSeenIn(dir)).toMatchObject({ pid: process.pid, label: '😀'.repeat(200) });
  });

  const pid = process.pid;
  test.each([
    ['empty', '', {}],
    ['torn', '{"pid":', {}],
    ['null', 'null', {}],
    ['huge', '['.repeat(1e6), {}],
    ['stale', { pid: 2 ** 30, label: 'gone' }, {}],
    ['about no process', { pid: -1 }, {}],
    ['about half a process', { pid: 1.5 }, {}],
    ['mistyped', { pid, user: 1, label: {}, since: 'soon' }, { pid }],
    ['full of escapes', { pid, label: '\u001b[2Ja\r\nb\u202e\u009b' }, { pid, label: '[2Ja b' }],
  ])('passes on only what is valid in a note that is %s', async (_, note, expected) => {
    const dir = folder();
    await held(lockMutex('m', { dir }));
    writeFileSync(fileIn(dir), typeof note === 'string' ? note : JSON.stringify(note));
    expect(await holderSeenIn(dir)).toStrictEqual({ pid: undefined, ...expected });
  });

  test.each([
    ['a symbolic link', symlinkSync],
    ['a symbolic link', (target, path) => symlinkSync(`${target}-missing`, path)],
    ['a hard link', linkSync],
    ['a FIFO', (_, path) => execFileSync('mkfifo', [path])],
    ['not a regular file', (_, path) => mkdirSync(path)],
  ])('refuses what is %s, and changes nothing', async (kind, plant) => {
    const dir = folder();
    const target = join(dir, 'target');
    writeFileSync(target, 'precious', { mode: 0o600 });
    plant(target, fileIn(dir));
    await expect(lockMutex('m', { dir })).rejects.toMatchObject({
      code: 'TWINBENCH_LOCK_UNSAFE',
      message: expect.stringContaining(kind),
    });
    expect([readFileSync(target, 'utf8'), statSync(target).mode & 0o777]).toEqual([
      'precious',
      0o600,
    ]);
    expect(readdirSync(dir).sort()).toEqual(['target', 'twinbench-m.lock']);
  });

  test.each(['symlinkSync', 'linkSync'])(
    'refuses a link made by %s just before it opens the file',
    async (plant) => {
      const dir = folder();
      const target = join(dir, 'target');
      writeFileSync(target, '', { mode: 0o600 });
      writeFileSync(fileIn(dir), '');
      const body = `const { openSync } = fs;
      fs.openSync = (file, ...rest) => {
        if (file === path) { fs.rmSync(path); fs[plant](target, path); }
        return openSync(file, ...rest);
      };
      (await import('node:module')).syncBuiltinESMExports();
      say(await lockMutex('m', { dir }).catch((error) => error.code));`;
      expect(await contender({ dir, target, plant, path: fileIn(dir) }, body).next()).toBe(
        'TWINBENCH_LOCK_UNSAFE',
      );
      expect([statSync(target).size, statSync(target).mode & 0o777]).toEqual([0, 0o600]);
    },
  );

  test('refuses a folder that is a symbolic link', async () => {
    const [dir, target] = [join(folder(), 'link'), folder()];
    symlinkSync(target, dir);
    await expect(lockMutex('m', { dir })).rejects.toThrow('symbolic link');
    expect(readdirSync(target)).toEqual([]);
  });

  test('neither writes to a private file in its place nor opens it to others', async () => {
    const dir = folder();
    writeFileSync(fileIn(dir), 'precious', { mode: 0o600 });
    (await lockMutex('m', { dir })).release();
    expect([readFileSync(fileIn(dir), 'utf8'), statSync(fileIn(dir)).mode & 0o777]).toEqual([
      'precious',
      0o600,
    ]);
  });
});

describe.skipIf(skipNative || process.geteuid?.() !== 0)('a mutex between users', () => {
  function stickyFolder() {
    const dir = folder();
    chmodSync(dir, 0o1777);
    return dir;
  }

  // The code loads first, because the other user may not be able to read it. The rule of
  // fs.protected_regular is imitated, because a test must not set it for the whole machine.
  const asUser = (uid, dir, body) =>
    contender(
      { uid, dir, scratch: folder(), path: fileIn(dir) },
      `
      (await lockMutex('m', { dir: scratch })).release();
      (await lockFile(scratch + '/file')).release();
      const { openSync } = fs;
      let onRefusal = () => {};
      fs.openSync = (file, flags, mode) => {
        try {
          const owner = fs.statSync(file, { throwIfNoEntry: false })?.uid ?? uid;
          const { O_CREAT, O_EXCL } = fs.constants;
          if (owner !== uid && (flags & (O_CREAT | O_EXCL)) === O_CREAT) {
            throw Object.assign(new Error('protected'), { code: 'EACCES' });
          }
          return openSync(file, flags, mode);
        } catch (error) { onRefusal(); throw error; }
      };
      (await import('node:module')).syncBuiltinESMExports();
      process.setgroups([]); process.setgid(uid); process.setuid(uid); process.umask(0o077);
      ${body}`,
    );

  test('passes from one to another, whatever their umask', async () => {
    const dir = stickyFolder();
    const first = asUser(61001, dir, `await lockMutex('m', { dir }); say(1); await stay();`);
    await first.next();
    const second = asUser(
      61002,
      dir,
      `await lockMutex('m', { dir, onWait: say }); say('held'); await stay();`,
    );
    expect(await second.next()).toMatchObject({ pid: first.child.pid });
    first.child.stdin.end();
    expect(await second.next()).toBe('held');
    expect(await holderSeenIn(dir)).toMatchObject({ pid: second.child.pid });
    expect(await asUser(61003, dir, 'say(!!await tryLockFile(path))').next()).toBe(false);
  });

  test('waits for a creator who has not yet opened the file to others', async () => {
    const dir = stickyFolder();
    writeFileSync(fileIn(dir), '', { mode: 0o600 });
    const second = asUser(
      61002,
      dir,
      `onRefusal = () => {
        fs.writeSync(1, '"refused"\\n');
        while ((fs.statSync(path).mode & 2) === 0);
      };
      await lockMutex('m', { dir }); say('held');`,
    );
    expect(await second.next()).toBe('refused');
    chmodSync(fileIn(dir), 0o666);
    expect(await second.next()).toBe('held');
  });

  test('explains a file that stays private, until its owner next takes the mutex', async () => {
    const dir = stickyFolder();
    writeFileSync(fileIn(dir), '', { mode: 0o600 });
    const attempt = () =>
      asUser(61002, dir, `say(await lockMutex('m', { dir }).then(() => 'held', String));`).next();
    expect(await attempt()).toMatch(/EACCES.*twinbench-m\.lock.*Every user/);
    (await lockMutex('m', { dir })).release();
    expect(await attempt()).toBe('held');
  });
});

test.skipIf(process.platform === 'win32')("the mutex's folder does not depend on TMPDIR", () => {
  vi.stubEnv('TMPDIR', folder());
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(mutexPath('m', undefined)).toBe(fileIn(realpathSync('/tmp')));
});

test.each(['', '../up', 'a\\b', 'a\0', 'x'.repeat(101), undefined])(
  '%j is refused as a name',
  async (name) => {
    await expect(lockMutex(name, { dir: folder() })).rejects.toThrow('cannot name a mutex');
  },
);
