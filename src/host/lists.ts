/** In the order in which each key first comes. Of the items with one key, the last counts. */
export function uniqueBy<T>(items: T[], key: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [key(item), item])).values()];
}
