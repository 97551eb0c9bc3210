import type { FileBodies } from "../../model/files.js";
import type { Local, Node } from "../../model/nodes.js";

/** Collects a file's bodies and locals while lowering, and binds names to locals. */
export class BodyBuilder {
  readonly locals: Local[] = [];
  private readonly bodies: Node[] = [];
  /** Most blocks declare nothing, and get no table. */
  private scopes: (Map<string, number> | undefined)[] = [];
  private current = -1;

  /** Lowers one function or initialiser in a scope of its own, and gives its index. */
  addBody(lower: () => Node): number {
    const outer = this.current;
    const index = this.bodies.push({ kind: "block", statements: [], start: 0, end: 0 }) - 1;
    this.current = index;
    this.bodies[index] = this.inScope(lower);
    this.current = outer;
    return index;
  }

  inScope<Result>(lower: () => Result): Result {
    this.scopes.push(undefined);
    const result = lower();
    this.scopes.pop();
    return result;
  }

  /** For code that cannot see the locals around it, such as a PHP function or closure. */
  isolated<Result>(lower: () => Result): Result {
    const outer = this.scopes;
    this.scopes = [undefined];
    const result = lower();
    this.scopes = outer;
    return result;
  }

  /** Adds a local to the innermost scope, and gives its index. */
  declare(local: Omit<Local, "body">): number {
    const { name, at, type, parameter, shared, final, annotations } = local;
    const body = this.current;
    const index =
      this.locals.push({ name, at, body, type, parameter, shared, final, annotations }) - 1;
    this.bind(local.name, index);
    return index;
  }

  /** Makes an existing local visible in the innermost scope, as a pattern or a capture does. */
  bind(name: string, local: number): void {
    const innermost = this.scopes.length - 1;
    if (innermost >= 0) (this.scopes[innermost] ??= new Map()).set(name, local);
  }

  /** Hides any outer local of this name, as a field of a local class does. */
  hide(name: string): void {
    this.bind(name, -1);
  }

  find(name: string): number | undefined {
    for (let depth = this.scopes.length - 1; depth >= 0; depth--) {
      const local = this.scopes[depth]?.get(name);
      if (local !== undefined) return local < 0 ? undefined : local;
    }
    return undefined;
  }

  finish(comments: number[]): FileBodies {
    return { bodies: this.bodies, locals: this.locals, comments };
  }
}
