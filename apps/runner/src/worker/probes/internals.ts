// What only V8's inspector can read: private fields, and the variables that a function closes over.
// Its debugger is never switched on, so no compiled code is discarded.

import type { Runtime, Session } from 'node:inspector';

const KEY = 'twinbenchInspected';
const inspector = process.features.inspector ? await import('node:inspector') : undefined;

type Properties = Runtime.GetPropertiesReturnType & {
  privateProperties?: Runtime.PropertyDescriptor[];
};

/** A session in its own thread answers at once. */
function post<Reply>(session: Session, method: string, params: object): Reply {
  let answer: Reply | undefined;
  session.post(method, params, (_, reply) => {
    answer = reply as Reply;
  });
  return answer ?? ({} as Reply);
}

type Read = (remote: Runtime.RemoteObject) => unknown;

/** Gives `use` the inspector's description of a value, and a way from each part to the real thing. */
function look<Found>(
  value: object,
  use: (own: Partial<Properties>, read: Read) => Found,
): Found | undefined {
  if (!inspector) return undefined;
  const session = new inspector.Session();
  const slot: { value: unknown } = { value };
  Reflect.set(globalThis, KEY, slot);
  session.connect();
  try {
    const idOf = (expression: string): string | undefined =>
      post<Runtime.EvaluateReturnType>(session, 'Runtime.evaluate', { expression }).result.objectId;
    const slotId = idOf(KEY);
    const read: Read = ({ objectId, unserializableValue, value }) => {
      if (objectId === undefined && unserializableValue === undefined) return value;
      post(session, 'Runtime.callFunctionOn', {
        objectId: slotId,
        functionDeclaration: 'function (value) { this.value = value; }',
        arguments: [{ objectId, unserializableValue }],
      });
      return slot.value;
    };
    const request = { objectId: idOf(`${KEY}.value`), ownProperties: true };
    return use(post(session, 'Runtime.getProperties', request), read);
  } finally {
    session.disconnect();
    Reflect.deleteProperty(globalThis, KEY);
  }
}

/** As V8 holds it. To have the inspector describe one would flatten and copy every string in it. */
interface Scope {
  description?: string;
  object?: object;
}

/** The variables outside a function that its source names, globals aside. */
export function closureOf(target: object): Map<string, unknown> {
  const named = new Set(Function.prototype.toString.call(target).match(/[$\p{ID_Continue}]+/gu));
  const variables = new Map<string, unknown>();
  look(target, ({ internalProperties = [] }, read) => {
    for (const { name, value } of internalProperties) {
      if (value && /^\[\[(Target|Bound)/.test(name)) variables.set(name, read(value));
      if (!value || name !== '[[Scopes]]') continue;
      for (const { description, object = {} } of Array.from(read(value) as Scope[])) {
        if (description === 'Global') continue;
        for (const key of named) {
          const variable = Object.getOwnPropertyDescriptor(object, key);
          if (variable && named.delete(key)) variables.set(key, variable.value);
        }
      }
    }
  });
  return variables;
}

const declaresPrivate = new WeakMap<object, boolean>();

/** Tells from the source of its classes, which is far cheaper than asking the inspector. */
export function mayHavePrivateFields(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (!prototype) return false;
  let declares = declaresPrivate.get(prototype);
  if (declares === undefined) {
    const maker: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    const source = typeof maker === 'function' ? Function.prototype.toString.call(maker) : '';
    declares = source.includes('.#') || mayHavePrivateFields(prototype);
    declaresPrivate.set(prototype, declares);
  }
  return declares;
}

export function privateFieldsOf(value: object): Map<string, unknown> {
  const fields = new Map<string, unknown>();
  if (!mayHavePrivateFields(value)) return fields;
  look(value, ({ privateProperties = [] }, read) => {
    for (const { name, value: field } of privateProperties) {
      // Some versions of V8 list private methods too.
      if (field && !field.description?.match(/^(async )?\*?#/)) fields.set(name, read(field));
    }
  });
  return fields;
}

export function isWasmMemory(buffer: ArrayBufferLike): boolean {
  const isMarked = ({ internalProperties = [] }: Partial<Properties>): boolean =>
    internalProperties.some(({ name }) => name === '[[WebAssemblyMemory]]');
  return look(buffer, isMarked) ?? false;
}
