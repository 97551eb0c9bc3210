// What `cheaper-syntax.ts` calls in place of an array's own methods. They take no account of
// holes, subclasses or a `this` argument, which is where the built-in ones spend their time.

type Callback<Item, Result> = (
  item: Item | undefined,
  index: number,
  items: readonly Item[],
) => Result;

export function map<Item, Result>(
  items: readonly Item[],
  change: Callback<Item, Result>,
): Result[] {
  const changed = new Array<Result>(items.length);
  for (let index = 0; index < changed.length; index++)
    changed[index] = change(items[index], index, items);
  return changed;
}

export function flatMap<Item>(items: readonly Item[], change: Callback<Item, unknown>): unknown[] {
  const all: unknown[] = [];
  for (let index = 0, { length } = items; index < length; index++) {
    const changed = change(items[index], index, items);
    if (!Array.isArray(changed)) all.push(changed);
    else for (let inner = 0; inner < changed.length; inner++) all.push(changed[inner]);
  }
  return all;
}

export function filter<Item>(items: readonly Item[], test: Callback<Item, unknown>): unknown[] {
  const passed: unknown[] = [];
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    if (test(item, index, items)) passed.push(item);
  }
  return passed;
}

export function find<Item>(
  items: readonly Item[],
  test: Callback<Item, unknown>,
): Item | undefined {
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    if (test(item, index, items)) return item;
  }
  return undefined;
}

export function findIndex<Item>(items: readonly Item[], test: Callback<Item, unknown>): number {
  for (let index = 0, { length } = items; index < length; index++)
    if (test(items[index], index, items)) return index;
  return -1;
}

export function some<Item>(items: readonly Item[], test: Callback<Item, unknown>): boolean {
  for (let index = 0, { length } = items; index < length; index++)
    if (test(items[index], index, items)) return true;
  return false;
}

export function every<Item>(items: readonly Item[], test: Callback<Item, unknown>): boolean {
  for (let index = 0, { length } = items; index < length; index++)
    if (!test(items[index], index, items)) return false;
  return true;
}

export function forEach<Item>(items: readonly Item[], visit: Callback<Item, unknown>): void {
  for (let index = 0, { length } = items; index < length; index++)
    visit(items[index], index, items);
}

export function at<Item>(items: readonly Item[], position: number): Item | undefined {
  const index = position < 0 ? items.length + position : position;
  return index >= 0 && index < items.length ? items[index] : undefined;
}
