import type { Failure, Handlers } from '../model/protocol.js';
import { restoreCertificates } from './certificates.js';
import { receive, send } from './channel.js';
import { setLateFlags } from './engine-flags.js';
import { describeExit, describeFailure } from './failure.js';
import { blockOnOutput } from './stdio.js';
import { offerVariant } from './variant.js';

const exit = process.exit.bind(process);

let requestId = 0;
let leaving = false;

function leave(code: number): void {
  leaving = true;
  exit(code);
}

function abandon(failure: Failure): void {
  send(requestId, { failure });
  leave(1);
}

process.on('exit', (code) => {
  if (!leaving) send(requestId, { failure: describeExit(code) });
});
process.on('uncaughtException', (error) => abandon(describeFailure(error)));
process.on('unhandledRejection', (reason) => abandon(describeFailure(reason)));
// The loop below never lets the event loop run dry, unless what it awaits can no longer happen.
process.on('beforeExit', () =>
  abandon({
    status: 'timeout',
    message: 'Its promise never settles: nothing is left that could resolve or reject it.',
  }),
);

const handlers: Partial<Handlers> = {
  async list({ file }) {
    const { listSuites } = await import('./list.js');
    setLateFlags();
    return listSuites(file);
  },
  watchCode: async () => (await import('./probes/loaded-code.js')).watchCode(),
  loadedCode: async () => (await import('./probes/loaded-code.js')).loadedCode(),
};
offerVariant((more) => Object.assign(handlers, more));

async function serve(): Promise<void> {
  for (let message = receive(); message; message = receive()) {
    requestId = message.id;
    try {
      const handle = handlers[message.method];
      if (!handle) throw new Error(`The runner asked for ${message.method} too early.`);
      send(requestId, { value: await handle(message.request) });
    } catch (error) {
      send(requestId, { failure: describeFailure(error) });
    }
  }
  leave(0);
}

restoreCertificates();
blockOnOutput();
void serve();
