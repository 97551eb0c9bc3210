/** Maps, and leaves out what gives nothing. Unlike `flatMap`, it needs no array for each item. */
export function mapDefined<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result | undefined,
): Result[] {
  const results: Result[] = [];
  for (const item of items) {
    const result = map(item);
    if (result !== undefined) results.push(result);
  }
  return results;
}

export function hasItems<Item>(items: Item[]): items is [Item, ...Item[]] {
  return items.length > 0;
}

export function groupBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
