/** Questions that wait on each other at once. It keeps well inside the call stack. */
const MAX_DEPTH = 220;
/** Questions that one outside question may lead to. */
const MAX_STEPS = 20_000;

/** A question that is being answered, or whose answer holds only until an outer one is. */
class Unsettled<Value> {
  /** The outermost open question whose fallback it rests on. */
  restsOn: Unsettled<unknown> = this;
  open = true;

  constructor(
    readonly depth: number,
    /** Its fallback while it is open, and then its answer. */
    public value: Value,
  ) {}
}

/** A `Map` or a `WeakMap`. */
export interface MemoTable<Key, Value> {
  get(key: Key): Value | Unsettled<Value> | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value | Unsettled<Value>): unknown;
  delete(key: Key): unknown;
}

/** The answer, if it is settled. */
export function settled<Key, Value>(table: MemoTable<Key, Value>, key: Key): Value | undefined {
  const known = table.get(key);
  return known instanceof Unsettled ? undefined : known;
}

/**
 * Remembers the answers to questions that may lead back to themselves. A question that is met
 * while it is being answered gets its fallback. Whatever rests on that fallback is forgotten once
 * that question is settled, so that no answer depends on what happened to be asked before.
 */
export class Memo {
  private readonly open: Unsettled<unknown>[] = [];
  private readonly toForget: {
    table: Pick<MemoTable<unknown, unknown>, "delete">;
    key: unknown;
  }[] = [];
  private steps = 0;

  get<Key, Value>(
    table: MemoTable<Key, Value>,
    key: Key,
    fallback: Value,
    compute: () => Value,
  ): Value {
    return this.getWith(table, key, fallback, compute, undefined);
  }

  /** For the commonest questions, where making a closure each time would cost more than answering. */
  getWith<Key, Value, Context>(
    table: MemoTable<Key, Value>,
    key: Key,
    fallback: Value,
    compute: (key: Key, context: Context) => Value,
    context: Context,
  ): Value {
    const known = table.get(key);
    if (known instanceof Unsettled) return this.restOn(known, known.value);
    if (known !== undefined) return known;
    const outermost = this.open[0];
    if (!outermost) this.steps = 0;
    else if (this.open.length >= MAX_DEPTH || ++this.steps > MAX_STEPS)
      return this.restOn(outermost, fallback);

    const question = new Unsettled(this.open.length, fallback);
    const forgettable = this.toForget.length;
    this.open.push(question);
    table.set(key, question);
    try {
      question.value = compute(key, context);
    } catch (error) {
      this.close(question);
      this.forgetSince(forgettable);
      table.delete(key);
      throw error;
    }
    this.close(question);
    if (question.restsOn !== question) {
      this.toForget.push({ table, key });
      return this.restOn(question, question.value);
    }
    this.forgetSince(forgettable);
    table.set(key, question.value);
    return question.value;
  }

  private close(question: Unsettled<unknown>): void {
    question.open = false;
    while (this.open.length > question.depth) this.open.pop();
  }

  private forgetSince(count: number): void {
    if (this.toForget.length > count)
      for (const { table, key } of this.toForget.splice(count)) table.delete(key);
  }

  private restOn<Value>(question: Unsettled<unknown>, value: Value): Value {
    let base = question;
    while (!base.open && base.restsOn !== base) base = base.restsOn;
    const current = this.open.at(-1);
    if (current && base.depth < current.restsOn.depth) current.restsOn = base;
    return value;
  }
}
