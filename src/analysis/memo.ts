/** Questions that wait on each other at once. It keeps well inside the call stack. */
const MAX_DEPTH = 220;
/** Questions that one outside question may lead to. */
const MAX_STEPS = 50_000;

class Pending {
  constructor(readonly depth: number) {}
}

/** A `Map` or a `WeakMap`. */
export interface MemoTable<Key, Value> {
  get(key: Key): Value | Pending | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value | Pending): unknown;
  delete(key: Key): unknown;
}

/**
 * Remembers the answers to questions that may lead back to themselves. A question that is met
 * while it is being answered gets its fallback. Whatever rested on that fallback is not
 * remembered, so that no answer depends on which question happened to be asked first.
 */
export class Memo {
  private depth = 0;
  private steps = 0;
  /** The outermost open question whose fallback the current answer rests on. */
  private restsOn = Infinity;

  get<Key, Value>(
    table: MemoTable<Key, Value>,
    key: Key,
    fallback: Value,
    compute: () => Value,
  ): Value {
    const known = table.get(key);
    if (known instanceof Pending) return this.giveUp(known.depth, fallback);
    if (known !== undefined) return known;
    if (this.depth === 0) this.steps = 0;
    if (this.depth >= MAX_DEPTH || ++this.steps > MAX_STEPS) return this.giveUp(0, fallback);

    const depth = this.depth++;
    const outerRestsOn = this.restsOn;
    this.restsOn = Infinity;
    table.set(key, new Pending(depth));
    let settled = false;
    try {
      const value = compute();
      settled = this.restsOn >= depth;
      if (settled) table.set(key, value);
      return value;
    } finally {
      if (!settled) table.delete(key);
      this.restsOn = settled ? outerRestsOn : Math.min(outerRestsOn, this.restsOn);
      this.depth = depth;
    }
  }

  private giveUp<Value>(depth: number, fallback: Value): Value {
    this.restsOn = Math.min(this.restsOn, depth);
    return fallback;
  }
}
