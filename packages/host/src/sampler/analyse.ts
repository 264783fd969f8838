import { closeSync, openSync, readFileSync } from 'node:fs';
import type { CodeSegment, Recording, SamplerAddon } from '../addon.js';
import { readerOf } from './bytes.js';
import { Library, type Place } from './library.js';
import { readSlot, SLOT_BYTES } from './slots.js';
import type { NativeSample } from './types.js';
import { unwind } from './unwind.js';

/**
 * Unwinds and names the copied stacks. Memory is read through /proc, where a bad address, or a
 * library that has been unloaded or cut short, is an error and not a crash.
 */
export function analyse(
  buffer: SharedArrayBuffer,
  recording: Recording,
  addon: SamplerAddon,
): NativeSample[] {
  const descriptor = openSync('/proc/self/mem', 'r');
  try {
    const pathAt = mappedPaths();
    const libraries = new Map<CodeSegment, Library>();
    const libraryAt = (pc: number): Library | undefined => {
      const segment = recording.segments.find(({ start, end }) => pc >= start && pc < end);
      if (!segment) return undefined;
      const library =
        libraries.get(segment) ??
        new Library(segment, pathAt(segment.libraryStart), readerOf(descriptor), addon.addressOf);
      libraries.set(segment, library);
      return library;
    };
    const places = new Map<number, Place | undefined>();
    const locate = (pc: number): Place | undefined => {
      if (!places.has(pc)) places.set(pc, libraryAt(pc)?.locate(pc));
      return places.get(pc);
    };

    const slots = new DataView(buffer);
    const walk = (
      first: number,
      length: number,
    ): { atNs: number; cpuNs: number; stack: Place[] }[] =>
      Array.from({ length }, (_, index) => {
        const snapshot = readSlot(slots, first + index);
        return { atNs: snapshot.atNs, cpuNs: snapshot.cpuNs, stack: unwind(snapshot, locate) };
      });
    const walked = [
      ...walk(0, recording.ownSamples),
      ...walk(buffer.byteLength / SLOT_BYTES / 2, recording.otherSamples),
    ].sort((a, b) => a.atNs - b.atNs);
    for (const library of libraries.values()) library.nameFrames();
    return walked.map(({ atNs, cpuNs, stack }) => {
      const frames = stack.map(({ frame }) => frame);
      return cpuNs ? { atNs, frames, otherThread: true, cpuNs } : { atNs, frames };
    });
  } finally {
    closeSync(descriptor);
  }
}

function mappedPaths(): (address: number) => string {
  const lines = readFileSync('/proc/self/maps', 'utf8').matchAll(
    /^(\w+)-(\w+)(?: \S+){4} +(.+)$/gm,
  );
  const mappings = Array.from(lines, ([, start, end, path]) => ({
    start: Number(`0x${start}`),
    end: Number(`0x${end}`),
    path,
  }));
  return (address) =>
    mappings.find(({ start, end }) => address >= start && address < end)?.path ?? '[unloaded]';
}
