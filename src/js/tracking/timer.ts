/** The worker's clock, which tests replace. */
export interface Timer {
  now(): number;
  sleep(ms: number): Promise<void>;
}
