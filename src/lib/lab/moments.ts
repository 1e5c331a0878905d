export interface Summary {
  mean: number;
  sd: number;
  min: number;
  max: number;
}

/** A running mean and spread, in constant memory. */
export class Moments {
  count = 0;
  mean = 0;
  min = Infinity;
  max = -Infinity;
  /** The sum of squared distances from the mean, kept by Welford's method. */
  squares = 0;

  add(value: number): void {
    const step = value - this.mean;
    this.mean += step / ++this.count;
    this.squares += step * (value - this.mean);
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
  }

  summary(): Summary {
    const { count, mean, min, max, squares } = this;
    return count
      ? { mean, sd: count > 1 ? Math.sqrt(squares / (count - 1)) : 0, min, max }
      : { mean: 0, sd: 0, min: 0, max: 0 };
  }
}
