/** Each number's place among the distinct ones, from 0. NaN comes last in either direction. */
function denseRanks(keys: Float64Array, descending: boolean): { ranks: Int32Array; count: number } {
  const places = new Map<number, number>();
  for (const key of keys.toSorted()) if (!Number.isNaN(key) && !places.has(key)) places.set(key, places.size);
  const count = places.size;
  const ranks = new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const place = places.get(keys[index]);
    ranks[index] = place === undefined ? count : descending ? count - 1 - place : place;
  }
  return { ranks, count: count + 1 };
}

/** A stable counting sort. */
function byRank(order: Int32Array, ranks: ArrayLike<number>, count: number): Int32Array {
  const starts = new Int32Array(count + 1);
  for (const index of order) starts[ranks[index] + 1] += 1;
  for (let rank = 1; rank < count; rank++) starts[rank] += starts[rank - 1];
  const sorted = new Int32Array(order.length);
  for (const index of order) sorted[starts[ranks[index]]++] = index;
  return sorted;
}

/**
 * The indexes of some rows in the order of their keys, the first key deciding, and `places` (each below
 * `placeCount`) breaking ties. Several times as quick as a sort that compares rows.
 */
export function orderBy(
  keys: { values: Float64Array; descending: boolean }[],
  places: Int32Array,
  placeCount: number
): Int32Array {
  let order = byRank(
    places.map((_, index) => index),
    places,
    placeCount
  );
  for (const { values, descending } of keys.toReversed()) {
    const { ranks, count } = denseRanks(values, descending);
    order = byRank(order, ranks, count);
  }
  return order;
}
