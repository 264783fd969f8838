import { describe, expect, test } from 'vitest';
import { skipNative } from '../../build/test/temporary-kernel.js';
import { javaScriptCallee } from '../dist/javascript.js';
import { loadNativeCallee } from '../dist/native.js';
import { payloadOf } from '../dist/payload.js';
import { loadWasmCallee } from '../dist/wasm.js';

// Around each change of technique, then past a page of WASM memory, then small again.
const SIZES = [...Array.from({ length: 70 }, (_, index) => index + 1), 200_000, 5];
const plain = (bytes) => Buffer.from(bytes).toString('latin1');

for (const [name, load] of Object.entries({
  js: javaScriptCallee,
  wasm: loadWasmCallee,
  native: loadNativeCallee,
})) {
  describe.skipIf(name === 'native' && skipNative)(name, () => {
    test('numbers, objects and callbacks cross', async () => {
      const callee = await load();
      expect(callee.empty()).toBeUndefined();
      expect(callee.add(0.5, 2 ** 40)).toBe(2 ** 40 + 0.5);
      for (const take of [callee.takeObject, callee.takeFields])
        expect(take({ x: 0.5, y: 10, z: 100 })).toBe(320.5);
      for (const give of [callee.giveObject, callee.giveFields]) {
        expect([give(0.5), give(7)]).toStrictEqual([
          { x: 0.5, y: 1.5, z: 2.5 },
          { x: 7, y: 8, z: 9 },
        ]);
      }
      expect(callee.callBack((value) => value ** 2, 4)).toBe(14);
      expect(() => callee.callBack(() => JSON.parse('{'), 1)).toThrow(SyntaxError);
    });

    test('the bytes of a string or a buffer cross, each way', async () => {
      const callee = await load();
      for (const size of SIZES) {
        const { bytes, positions } = payloadOf(size);
        const text = plain(bytes);
        const places = [...new Set(positions), size];
        const wanted = places.map((at) => size + (bytes[at] ?? 0));
        expect(places.map((at) => callee.takeString(text, at))).toEqual(wanted);
        expect(places.map((at) => callee.takeCopy(bytes, at))).toEqual(wanted);
        const shared = callee.share(bytes);
        expect(places.map((at) => callee.takeShared(shared, at))).toEqual(wanted);
        callee.hold(bytes);
        expect([callee.giveString(), plain(callee.giveCopy()), plain(callee.giveShared())]).toEqual(
          [text, text, text],
        );
      }
    });

    test('a write shows through what is shared, and not through a copy', async () => {
      const callee = await load();
      const shared = callee.share(Uint8Array.of(1));
      shared[0] = 9;
      expect(callee.takeShared(shared, 0)).toBe(10);
      callee.hold(Uint8Array.of(1));
      callee.giveCopy()[0] = 9;
      expect([callee.giveCopy()[0], callee.giveShared()[0]]).toEqual([1, 1]);
      callee.giveShared()[0] = 9;
      expect(callee.giveShared()[0]).toBe(9);
    });

    // The suite sends ASCII, but glue that could send nothing else would be unfairly quick.
    test.skipIf(name === 'js')('any text crosses as UTF-8', async () => {
      const callee = await load();
      for (const text of [
        '',
        'é',
        'aŁ',
        '\ufeffa',
        'a\0b',
        ...SIZES.map((n) => `${'a'.repeat(n)}😀`),
        '表'.repeat(300_000),
      ]) {
        const bytes = Buffer.from(text);
        expect(callee.takeString(text, Math.max(0, bytes.length - 1))).toBe(
          bytes.length + (bytes.at(-1) ?? 0),
        );
        callee.hold(bytes);
        expect(callee.giveString()).toBe(text);
      }
    });
  });
}

test.skipIf(skipNative)('the addon refuses arguments of the wrong type', () => {
  const { add, takeString, takeCopy, takeObject, callBack } = loadNativeCallee();
  for (const call of [add, takeString, takeCopy, takeObject, callBack])
    expect(() => call(null, 1)).toThrow(TypeError);
});
