// Types that can only be worked out once a template's arguments are known.
import type { Body } from "../../../analysis/index/body.js";
import { substitute } from "../../../analysis/types/substitute.js";
import {
  LIMIT,
  NO_BINDINGS,
  unknown,
  type Bindings,
  type Type,
} from "../../../analysis/types/type.js";

/** Such types that are worked out inside one another. */
const MAX_INSTANTIATION_DEPTH = 12;
let depth = 0;

export function later(instantiate: (bindings: Bindings) => Type): Type {
  const guarded = (bindings: Bindings): Type => {
    if (depth >= MAX_INSTANTIATION_DEPTH) return LIMIT;
    depth++;
    try {
      return instantiate(bindings);
    } finally {
      depth--;
    }
  };
  return { ...unknown("dependent"), later: guarded };
}

const instantiations = new WeakMap<Body, Bindings>();

/** A type as it stands in this body, which may be a copy made for one set of arguments. */
export function instantiated(type: Type, body: Body): Type {
  const bindings = instantiations.get(body);
  return bindings ? substitute(type, bindings) : type;
}

/** Types code now if that can be done, and otherwise in a fresh body once arguments are given. */
export function typeUnderArguments(
  freshBody: () => Body,
  typeIn: (body: Body) => Type,
  bindings = NO_BINDINGS,
): Type {
  const body = freshBody();
  instantiations.set(body, bindings);
  const type = typeIn(body);
  if (type.kind !== "unknown" || type.cause !== "dependent") return type;
  return later((more) => {
    const earlier = [...bindings].map(([key, bound]) => [key, substitute(bound, more)] as const);
    return typeUnderArguments(freshBody, typeIn, new Map([...more, ...earlier]));
  });
}
