export interface TscStatus {
  /** The rate as drift correction last measured it. Ticks ÷ this are seconds. */
  readonly frequencyHz: number;
  /** How often the rate was corrected. */
  readonly corrections: number;
  /** How often the counter was reset or jumped, and the raw monotonic clock bridged the gap. */
  readonly discontinuities: number;
}
