// Some everyday forms cost Node 20 many times what their longhand does, both to run and to
// optimise. The source keeps them, and the bundles get the longhand:
//
//   for (const item of array)   a counted loop, with no iterator to make and to close
//   const [first] = array       `{ 0: first }`, likewise
//   { ...object, more }         `Object.assign`, which makes no hidden class for each result
//   array.map(change), …        the plain loops of `array-loops.ts`
//   field?: Type                `= undefined`, so that setting it later changes no object's shape
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";
import ts from "typescript";
import * as arrayLoops from "./array-loops.js";

const ARRAY_LOOPS = fileURLToPath(new URL("array-loops.ts", import.meta.url));

/** `program` has the sources that are rewritten. Others are bundled as they are. */
export function cheaperSyntax(program: ts.Program): Plugin {
  return {
    name: "cheaper-syntax",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const file = program.getSourceFile(path);
        return file && { contents: rewrite(file, program.getTypeChecker()), loader: "ts" };
      });
    },
  };
}

function rewrite(file: ts.SourceFile, checker: ts.TypeChecker): string {
  const text = new Rewriter(file.text, checker).textOf(file);
  const loops = `\nimport * as $loops from ${JSON.stringify(ARRAY_LOOPS)};`;
  return text.includes("$loops.") ? text + loops : text;
}

class Rewriter {
  constructor(
    private readonly source: string,
    private readonly checker: ts.TypeChecker,
  ) {}

  textOf(node: ts.Node): string {
    const longhand = this.longhandOf(node);
    if (longhand !== undefined) return this.source.slice(node.pos, node.getStart()) + longhand;
    let text = "";
    let done = node.pos;
    node.forEachChild((child) => {
      text += this.source.slice(done, child.pos) + this.textOf(child);
      done = child.end;
    });
    return text + this.source.slice(done, node.end);
  }

  private longhandOf(node: ts.Node): string | undefined {
    if (ts.isForOfStatement(node)) return this.countedLoop(node);
    if (ts.isArrayBindingPattern(node)) return this.indexedPattern(node);
    if (ts.isPropertyDeclaration(node)) return this.fieldInitialised(node);
    if (ts.isCallExpression(node)) return this.arrayLoop(node);
    return ts.isObjectLiteralExpression(node) ? this.assignedObject(node) : undefined;
  }

  /** Fields are assigned, not defined: see `tsconfig.json`. */
  private fieldInitialised(field: ts.PropertyDeclaration): string | undefined {
    const isUnset =
      !field.initializer &&
      (field.questionToken || /\bundefined\b/.test(field.type?.getText() ?? ""));
    return isUnset ? `${field.getText().replace(/;$/, "")} = undefined;` : undefined;
  }

  private isArray(node: ts.Node): boolean {
    const type = this.checker.getTypeAtLocation(node);
    const parts = type.isUnion() ? type.types : [type];
    return parts.every((part) => this.checker.isArrayType(part) || this.checker.isTupleType(part));
  }

  private countedLoop(loop: ts.ForOfStatement): string | undefined {
    const { initializer, expression, statement, awaitModifier } = loop;
    if (awaitModifier || !ts.isVariableDeclarationList(initializer)) return undefined;
    const counted = this.arrayCalledOn(expression, "entries");
    if (!counted && !this.isArray(expression)) return undefined;
    const head = `let $index = 0, $items = (${this.textOf(counted ?? expression)})`;
    const item = counted ? "[$index, $items[$index]]" : "$items[$index]";
    const body = `${this.textOf(initializer)} = ${item}; ${this.textOf(statement)}`;
    return `for (${head}; $index < $items.length; $index++) { ${body} }`;
  }

  /** `array` in `array.method(…)`. */
  private arrayCalledOn(call: ts.Expression, method: string): ts.Expression | undefined {
    const callee = ts.isCallExpression(call) && !ts.isOptionalChain(call) && call.expression;
    if (!callee || !ts.isPropertyAccessExpression(callee)) return undefined;
    return callee.name.text === method && this.isArray(callee.expression)
      ? callee.expression
      : undefined;
  }

  private arrayLoop(call: ts.CallExpression): string | undefined {
    const method = ts.isPropertyAccessExpression(call.expression) ? call.expression.name.text : "";
    const array = method in arrayLoops && this.arrayCalledOn(call, method);
    const [argument, thisArgument] = call.arguments;
    if (!array || !argument || thisArgument) return undefined;
    return `$loops.${method}(${this.textOf(array)}, ${this.textOf(argument)})`;
  }

  private indexedPattern(pattern: ts.ArrayBindingPattern): string | undefined {
    const hasRest = pattern.elements.some(
      (each) => ts.isBindingElement(each) && each.dotDotDotToken,
    );
    if (hasRest || !this.isArray(pattern)) return undefined;
    const properties = pattern.elements.flatMap((element, index) =>
      ts.isBindingElement(element) ? `${index}: ${this.textOf(element)}` : [],
    );
    return `{ ${properties.join(", ")} }`;
  }

  private assignedObject({ properties }: ts.ObjectLiteralExpression): string | undefined {
    // `Object.assign` would call a getter, where a literal defines it.
    if (!properties.some(ts.isSpreadAssignment) || properties.some(ts.isAccessor)) return undefined;
    const parts: string[] = [];
    let plain: string[] = [];
    for (const property of properties) {
      if (!ts.isSpreadAssignment(property)) {
        plain.push(this.textOf(property));
        continue;
      }
      if (plain.length > 0 || parts.length === 0) parts.push(`{ ${plain.join()} }`);
      parts.push(this.textOf(property.expression));
      plain = [];
    }
    if (plain.length > 0) parts.push(`{ ${plain.join()} }`);
    return `Object.assign(${parts.join()})`;
  }
}
