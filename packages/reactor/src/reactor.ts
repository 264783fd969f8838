import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import type { MessagePort } from 'node:worker_threads';
import { type Clock, monotonicClock } from '@twinbench/clock';
import type { Deadline, Expiry, TimerOptions } from '@twinbench/timer';
import { Dispatcher } from './dispatcher.js';
import type { ChildExit } from './feeds/exit.js';
import type { MessageSource } from './feeds/message.js';
import { type AnyHandler, checkHandler, type Handler } from './handler.js';
import { Loop } from './loop.js';
import { type NotificationHandler, Notifications } from './notifications.js';
import { type Kind, type Source, Sources } from './sources.js';
import { Timers } from './timers.js';

export interface ReactorOptions {
  /** The clock of the timers. By default `monotonicClock()`. */
  readonly clock?: Clock;
  /** How many async handlers may be in a call at once. By default there is no limit. */
  readonly maxConcurrency?: number;
  /** How many notifications a pass dispatches before it turns to I/O. By default 64. */
  readonly maxNotificationsPerPass?: number;
}

const REGISTERED_KINDS: readonly Kind[] = ['input', 'output', 'message', 'exit'];

/** Dispatches timers, notifications and I/O to handlers, while `run()` or `handleEvents()` waits. */
export class Reactor {
  readonly #dispatcher: Dispatcher;
  readonly #timers: Timers;
  readonly #notifications: Notifications;
  readonly #sources: Sources;
  readonly #loop: Loop;
  #state: 'active' | 'stopped' | 'closed' = 'active';

  constructor(options: ReactorOptions = {}) {
    // A TimerQueue takes its clock directly, so this slip is likely, and would silently use real time.
    if ('now' in options) throw new TypeError('A Reactor takes options. Pass { clock }.');
    const {
      clock = monotonicClock(),
      maxConcurrency = Infinity,
      maxNotificationsPerPass = 64,
    } = options;
    if (maxConcurrency !== Infinity) checkCount('maxConcurrency', maxConcurrency);
    checkCount('maxNotificationsPerPass', maxNotificationsPerPass);
    const wake = (): void => this.#loop.wake();
    this.#dispatcher = new Dispatcher(maxConcurrency, () => {
      wake();
      if (this.#state === 'closed') queueMicrotask(() => this.#throwUnclaimed());
    });
    this.#timers = new Timers(this.#dispatcher, clock);
    this.#notifications = new Notifications(this.#dispatcher, wake);
    this.#sources = new Sources(this.#dispatcher, wake);
    this.#loop = new Loop(this.#dispatcher, {
      pass: () => this.#pass(maxNotificationsPerPass),
      pending: () => this.workPending,
      waitNs: () => this.#timers.waitNs,
    });
  }

  register<Chunk = Buffer>(source: Readable, kind: 'input', handler: Handler<Chunk>): void;
  register<Stream extends Writable>(source: Stream, kind: 'output', handler: Handler<Stream>): void;
  register<Message>(source: MessageSource, kind: 'message', handler: Handler<Message>): void;
  register(source: ChildProcess, kind: 'exit', handler: Handler<ChildExit>): void;
  register(source: Source, kind: Kind, handler: AnyHandler): void {
    this.#checkOpen();
    if (!REGISTERED_KINDS.includes(kind)) {
      throw new RangeError(
        `Cannot register for "${String(kind)}". Pass one of ${REGISTERED_KINDS.join(', ')}, or call onSignal().`,
      );
    }
    checkHandler(handler);
    if (this.#sources.handlerOf(source, kind)) {
      throw new Error(`This source already has a handler for "${kind}". Remove that one first.`);
    }
    this.#sources.add(source, kind, handler);
  }

  /**
   * Gives back the previous handler, which `remove(signal)` restores. Removing the last restores the
   * process's own behaviour. Listeners added with `process.on` are left alone.
   */
  onSignal(
    signal: NodeJS.Signals,
    handler: Handler<NodeJS.Signals>,
  ): Handler<NodeJS.Signals> | undefined {
    this.#checkOpen();
    checkHandler(handler);
    const previous = this.#sources.handlerOf(signal, 'signal');
    this.#sources.add(signal, 'signal', handler);
    return previous as Handler<NodeJS.Signals> | undefined;
  }

  /** Removes the source's handler of one kind, or of every kind, and gives the count. */
  remove(source: Source, kind?: Kind): number {
    if (kind !== undefined && kind !== 'signal' && !REGISTERED_KINDS.includes(kind)) {
      throw new RangeError(
        `There is no kind "${String(kind)}". Pass one of ${REGISTERED_KINDS.join(', ')}, signal, or nothing for all.`,
      );
    }
    return this.#sources.remove(source, kind);
  }

  /** Holds the source's events back, its end included. False if it is not registered. */
  suspend(source: Source): boolean {
    return this.#sources.suspend(source);
  }

  /** False if the source is not registered. */
  resume(source: Source): boolean {
    return this.#sources.resume(source);
  }

  get registered(): Map<Source, Kind[]> {
    return this.#sources.snapshot('registered');
  }

  get suspended(): Map<Source, Kind[]> {
    return this.#sources.snapshot('suspended');
  }

  /** The sources that have an event or an end to dispatch, and are not suspended. */
  get ready(): Map<Source, Kind[]> {
    return this.#sources.snapshot('ready');
  }

  /** Gives an id that this reactor never gives again. */
  schedule<Token>(
    handler: Handler<Expiry<Token>>,
    delayNs: number,
    options?: TimerOptions<Token>,
  ): number {
    this.#checkOpen();
    checkHandler(handler);
    const id = this.#timers.schedule(handler, delayNs, options);
    this.#loop.rearm();
    return id;
  }

  /** Gives the token back; undefined if the timer has none or is no longer pending. */
  cancel(id: number): unknown {
    const token = this.#timers.cancel(id);
    this.#loop.rearm();
    return token;
  }

  /** Cancels every timer of a handler, and gives the count. */
  cancelHandler<Token>(handler: Handler<Expiry<Token>>): number {
    const count = this.#timers.cancelHandler(handler);
    this.#loop.rearm();
    return count;
  }

  /** Takes effect after the pending deadline. False if the timer has no deadline ahead. */
  changeInterval(id: number, intervalNs: number | undefined): boolean {
    return this.#timers.changeInterval(id, intervalNs);
  }

  /** Queues one call, and wakes the loop. */
  notify(handler?: () => unknown): void;
  notify<Payload>(handler: (payload: Payload) => unknown, payload: Payload): void;
  notify(handler: NotificationHandler = () => {}, payload?: unknown): void {
    this.#checkOpen();
    checkNotificationHandler(handler);
    this.#notifications.add(handler, payload);
  }

  /** A port to transfer to a worker thread. Each message posted to it notifies the handler. */
  notificationPort<Payload>(handler: (payload: Payload) => unknown): MessagePort {
    this.#checkOpen();
    checkNotificationHandler(handler);
    return this.#notifications.openPort(handler);
  }

  /** Drops the pending notifications of a handler, or all, and gives the count. */
  purgeNotifications(handler?: NotificationHandler): number {
    if (handler !== undefined) checkNotificationHandler(handler);
    return this.#notifications.purge(handler);
  }

  /** Whether a timer is due, a notification is queued or a source is ready. */
  get workPending(): boolean {
    return this.#notifications.pending || this.#sources.pending || this.#timers.pending;
  }

  /** Resolves to the number of events in the first pass that has any; 0 on time-out or `stop()`. */
  async handleEvents(deadline?: Deadline): Promise<number> {
    if (deadline !== undefined && typeof deadline?.remaining !== 'number') {
      throw new TypeError(
        'handleEvents needs a Deadline. Pass new Deadline(ns) from @twinbench/timer, or nothing.',
      );
    }
    this.#checkCanWait();
    this.#checkOpen();
    if (this.stopped) throw new Error('This Reactor is stopped. Call restart() first.');
    return this.#loop.wait({ type: 'events', deadline });
  }

  /** Dispatches until `stop()` or `close()`, even if that came first. */
  async run(): Promise<void> {
    this.#checkCanWait();
    if (!this.stopped) await this.#loop.wait({ type: 'stop' });
  }

  get stopped(): boolean {
    return this.#state !== 'active';
  }

  /** Ends the wait after the current handler. Pending events are kept. */
  stop(): void {
    if (this.#state === 'active') this.#state = 'stopped';
    this.#loop.interrupt();
  }

  /** Undoes `stop()`, so that `run()` and `handleEvents()` can be called again. */
  restart(): void {
    this.#checkOpen();
    this.#state = 'active';
  }

  /** Stops for good and removes every handler. It closes no stream and ends no child. */
  close(): void {
    if (this.#state === 'closed') return;
    this.#state = 'closed';
    this.#timers.close();
    this.#notifications.close();
    this.#sources.close();
    this.#loop.interrupt();
    this.#throwUnclaimed();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  *#pass(maxNotifications: number): Generator<void> {
    yield* this.#timers.dispatch();
    yield* this.#notifications.dispatch(maxNotifications);
    yield* this.#sources.dispatch();
  }

  /** An error that no waiting call will report must still not be lost. */
  #throwUnclaimed(): void {
    if (this.#dispatcher.failed && !this.#loop.waiting) throw this.#dispatcher.takeError();
  }

  #checkCanWait(): void {
    if (this.#loop.waiting) {
      throw new Error(
        'This Reactor already has a run() or handleEvents() waiting. Await that one first.',
      );
    }
    this.#throwUnclaimed();
  }

  #checkOpen(): void {
    if (this.#state === 'closed') throw new Error('This Reactor is closed. Use a new one.');
  }
}

function checkCount(name: string, value: number): void {
  if (!Number.isInteger(value) || value < 1) {
    throw new RangeError(
      `${name} cannot be the ${typeof value} ${String(value)}. Pass a whole number, 1 or more.`,
    );
  }
}

function checkNotificationHandler(handler: unknown): void {
  if (typeof handler !== 'function') {
    throw new TypeError(
      `A notification's handler cannot be of type ${typeof handler}. Pass a function of the payload.`,
    );
  }
}
