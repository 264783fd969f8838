// The part of the library that the page uses. It ships no types.
declare module 'd3-flame-graph' {
  import type { Selection } from 'd3-selection';

  export interface Frame<Data> {
    data: Data;
    highlight?: boolean;
    parent: Frame<Data> | null;
  }

  export interface FlameGraph<Data> {
    (selection: Selection<HTMLElement, Data, null, undefined>): void;
    width(pixels: number): this;
    cellHeight(pixels: number): this;
    inverted(rootOnTop: boolean): this;
    transitionDuration(ms: number): this;
    sort(compare: (a: Frame<Data>, b: Frame<Data>) => number): this;
    setLabelHandler(label: (frame: Frame<Data>) => string): this;
    setColorMapper(colour: (frame: Frame<Data>) => string): this;
    setSearchMatch(matches: (frame: Frame<Data>, term: string) => boolean): this;
    setSearchHandler(handle: (found: Frame<Data>[]) => void): this;
    onHover(handle: (frame: Frame<Data>) => void): this;
    onClick(handle: (frame: Frame<Data>) => void): this;
    search(term: string): void;
    resetZoom(): void;
  }

  export default function flamegraph<Data>(): FlameGraph<Data>;
}
