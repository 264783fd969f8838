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

interface Lens {
  propertiesOf(remote: Runtime.RemoteObject | undefined): Partial<Properties>;
  valueOf(remote: Runtime.RemoteObject): unknown;
}

function look<Found>(
  value: object,
  read: (own: Partial<Properties>, lens: Lens) => Found,
): Found | undefined {
  if (!inspector) return undefined;
  const session = new inspector.Session();
  const slot: { value: unknown } = { value };
  Reflect.set(globalThis, KEY, slot);
  session.connect();
  try {
    const evaluate = (expression: string): Runtime.RemoteObject =>
      post<Runtime.EvaluateReturnType>(session, 'Runtime.evaluate', { expression }).result;
    const slotId = evaluate(KEY).objectId;
    const lens: Lens = {
      propertiesOf: (remote) =>
        post(session, 'Runtime.getProperties', { objectId: remote?.objectId, ownProperties: true }),
      valueOf({ objectId, unserializableValue, value }) {
        if (objectId === undefined && unserializableValue === undefined) return value;
        post(session, 'Runtime.callFunctionOn', {
          objectId: slotId,
          functionDeclaration: 'function (value) { this.value = value; }',
          arguments: [{ objectId, unserializableValue }],
        });
        return slot.value;
      },
    };
    return read(lens.propertiesOf(evaluate(`${KEY}.value`)), lens);
  } finally {
    session.disconnect();
    Reflect.deleteProperty(globalThis, KEY);
  }
}

/** The variables outside a function that its source names, globals aside. */
export function closureOf(target: object): Map<string, unknown> {
  const named = new Set(Function.prototype.toString.call(target).match(/[$\p{ID_Continue}]+/gu));
  const variables = new Map<string, unknown>();
  look(target, ({ internalProperties = [] }, { propertiesOf, valueOf: read }) => {
    for (const { name, value } of internalProperties) {
      if (value && /^\[\[(Target|Bound)/.test(name)) variables.set(name, read(value));
    }
    const scopes = internalProperties.find(({ name }) => name === '[[Scopes]]');
    for (const { value: scope } of propertiesOf(scopes?.value).result ?? []) {
      if (!scope?.objectId || scope.description === 'Global') continue;
      for (const { name, value } of propertiesOf(scope).result ?? []) {
        if (value && named.delete(name)) variables.set(name, read(value));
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
  look(value, ({ privateProperties = [] }, { valueOf: read }) => {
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
