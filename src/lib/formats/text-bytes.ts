const encoder = new TextEncoder();

/**
 * UTF-8 that is written piece by piece, into one buffer. Keeping the pieces to join at the end takes twice the memory,
 * and for 100,000 records sets off a collection of the whole heap.
 */
export class TextBytes {
  private buffer = new Uint8Array(2 ** 18);
  private used = 0;
  private added = 0;

  /** `pieces` is about how many there will be. */
  constructor(private readonly pieces: number) {}

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.used);
  }

  add(text: string): void {
    const most = this.used + text.length * 3;
    if (most > this.buffer.length) this.grow(most);
    this.used += encoder.encodeInto(text, this.buffer.subarray(this.used)).written;
    this.added += 1;
  }

  /** To the size that the pieces so far suggest, within bounds in case they are not typical. */
  private grow(least: number): void {
    const expected = (this.used / Math.max(1, this.added)) * this.pieces * 1.1;
    const { bytes } = this;
    this.buffer = new Uint8Array(Math.ceil(Math.max(least * 1.5, Math.min(expected, this.pieces * 1000))));
    this.buffer.set(bytes);
  }
}
