import { createRequire } from "node:module";
import type * as Saxes from "saxes";
import type { Problem } from "../../model/findings.js";
import type { Documents } from "../program.js";

interface Bean {
  names: string[];
  className?: string;
  parent?: string;
  properties: Set<string>;
  autowired: boolean;
}

/** What Spring's XML contexts give to the beans of one class. */
export interface Wiring {
  properties: Set<string>;
  autowired: boolean;
}

/** The `<bean>` definitions of a project. The parser resolves no entity, external or not. */
export class SpringContexts {
  readonly problems: Problem[] = [];
  private readonly beans: Bean[] = [];

  constructor(documents: Documents) {
    for (const path of documents.paths(".xml")) {
      const text = documents.read(path);
      if (text && /<(\w+:)?beans?[\s>]/.test(text)) this.read(path, text);
    }
  }

  get hasBeans(): boolean {
    return this.beans.length > 0;
  }

  /** The wiring of the beans of any of these classes, or nothing if none is a bean. */
  wiringOf(classNames: string[]): Wiring | undefined {
    const chains = this.beans
      .map((bean) => this.withParents(bean))
      .filter((chain) => {
        const className = chain.find((bean) => bean.className)?.className;
        return className !== undefined && classNames.includes(className.replaceAll("$", "."));
      });
    if (chains.length === 0) return undefined;
    const beans = chains.flat();
    return {
      properties: new Set(beans.flatMap((bean) => [...bean.properties])),
      // A parent that is defined somewhere unseen may set anything.
      autowired:
        beans.some((bean) => bean.autowired) ||
        chains.some((chain) => chain.at(-1)?.parent !== undefined),
    };
  }

  private withParents(bean: Bean): Bean[] {
    const chain = new Set([bean]);
    for (const { parent } of chain) {
      for (const other of this.beans)
        if (parent !== undefined && other.names.includes(parent)) chain.add(other);
    }
    return [...chain];
  }

  private read(path: string, text: string): void {
    // Few projects have a context, and the module is slow to load.
    const { SaxesParser }: typeof Saxes = createRequire(import.meta.url)("saxes");
    const parser = new SaxesParser();
    const found: Bean[] = [];
    const open: { bean?: Bean; autowires: boolean }[] = [];
    parser.on("opentag", (tag) => {
      const outer = open.at(-1);
      const element = localName(tag.name);
      const byDefault = tag.attributes["default-autowire"];
      const autowires =
        byDefault && byDefault !== "default"
          ? isAutowiring(byDefault)
          : (outer?.autowires ?? false);
      const bean = element === "bean" ? beanOf(tag, autowires) : undefined;
      if (bean) found.push(bean);
      if (element === "property")
        outer?.bean?.properties.add(propertyName(tag.attributes.name ?? ""));
      open.push({ bean, autowires });
    });
    parser.on("closetag", () => open.pop());
    parser.on("error", (error) => {
      if (!error.message.includes("undefined entity")) throw error;
    });
    try {
      parser.write(text).close();
      this.beans.push(...found);
    } catch (error) {
      const cause =
        error instanceof Error ? error.message.replace(/^\d+:\d+: /, "") : String(error);
      this.problems.push({
        path,
        line: parser.line,
        message: `could not read this Spring context: ${cause}`,
      });
      // What it would have wired is unknown, so its classes may be given anything.
      for (const [, className] of text.matchAll(/class\s*=\s*["']([^"']+)/g)) {
        this.beans.push({ names: [], className, properties: new Set(), autowired: true });
      }
    }
  }
}

function beanOf({ attributes }: Saxes.SaxesTagPlain, autowiresByDefault: boolean): Bean {
  const { id = "", name = "", autowire = "default", parent } = attributes;
  // The prefix of Spring's `p` namespace is the author's choice, so any prefix will do.
  const shorthand = Object.keys(attributes)
    .filter((key) => key.includes(":"))
    .map((key) => localName(key).replace(/-ref$/, ""));
  return {
    names: `${id} ${name}`.split(/[\s,;]+/).filter(Boolean),
    className: attributes["factory-method"] ? undefined : attributes.class?.trim(),
    parent,
    properties: new Set(shorthand.map(propertyName)),
    autowired: autowire === "default" ? autowiresByDefault : isAutowiring(autowire),
  };
}

function isAutowiring(mode: string): boolean {
  return mode !== "no" && mode !== "constructor";
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** `max-size` and `maxSize` both feed `setMaxSize`. */
export function propertyName(written: string): string {
  return written.replaceAll("-", "").toLowerCase();
}
