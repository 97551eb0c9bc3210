import { readFileSync } from "node:fs";
import { packagePath } from "../../libraries/package-files.js";
import type { Unit } from "../../model/files.js";
import type {
  Entry,
  FunctionList,
  MarkerMeaning,
  TypeList,
  Vocabulary,
} from "../../model/vocabulary.js";
import type { Resolver } from "../resolver.js";
import { PatternIndex, parsePattern, type Pattern } from "./patterns.js";

/** One name of one entry in a list of functions or types. */
export interface Listed<List extends string> {
  list: List;
  pattern: Pattern;
  except: Pattern[];
  entry: Entry;
}

export interface MarkerName {
  meaning: MarkerMeaning;
  pattern: Pattern;
}

/** When two patterns are equally specific, the earlier list wins. */
const FUNCTION_LISTS: FunctionList[] = [
  "ignorable",
  "tolerated",
  "status",
  "mustUse",
  "pure",
  "mutatesOnly",
];
const TYPE_LISTS: TypeList[] = ["guards", "mustUse"];
const MEANINGS: MarkerMeaning[] = [
  "ignorable",
  "mustUse",
  "impure",
  "pure",
  "immutable",
  "mutatesOnly",
  "injected",
  "inert",
  "discard",
];

/** Vocabularies, ready for look-up. */
export class Facts {
  readonly markers: MarkerName[];
  private functionIndex?: PatternIndex<Listed<FunctionList>>;
  private typeIndex?: PatternIndex<Listed<TypeList>>;

  constructor(
    readonly vocabularies: Vocabulary[],
    private readonly ignoresCase: boolean,
  ) {
    this.markers = MEANINGS.flatMap((meaning) =>
      vocabularies
        .flatMap((vocabulary) => vocabulary.markers?.[meaning] ?? [])
        .map((name) => ({ meaning, pattern: parsePattern(name, ignoresCase) })),
    );
  }

  get functions(): PatternIndex<Listed<FunctionList>> {
    return (this.functionIndex ??= this.index(
      FUNCTION_LISTS,
      (vocabulary, list) => vocabulary.functions?.[list],
    ));
  }

  get types(): PatternIndex<Listed<TypeList>> {
    return (this.typeIndex ??= this.index(
      TYPE_LISTS,
      (vocabulary, list) => vocabulary.types?.[list],
    ));
  }

  /** The form in which names are compared. */
  fold(name: string): string {
    return this.ignoresCase ? name.toLowerCase() : name;
  }

  index<List extends string>(
    lists: List[],
    entriesOf: (vocabulary: Vocabulary, list: List) => (string | Entry)[] | undefined,
  ): PatternIndex<Listed<List>> {
    const index = new PatternIndex<Listed<List>>();
    const parse = (name: string): Pattern => parsePattern(name, this.ignoresCase);
    for (const list of lists) {
      for (const written of this.vocabularies.flatMap(
        (vocabulary) => entriesOf(vocabulary, list) ?? [],
      )) {
        const entry = typeof written === "string" ? { name: written } : written;
        const except = (entry.except ?? []).map(parse);
        for (const name of [entry.name].flat())
          index.add({ list, pattern: parse(name), except, entry });
      }
    }
    return index;
  }
}

/** What is known in one file. Languages that share declarations share their knowledge too. */
export interface Knowledge {
  configured: Facts;
  builtIn: Facts;
}

const builtInBySpace = new Map<string, Facts>();
const byUnit = new WeakMap<Resolver, Map<Unit, Knowledge>>();
const byVocabulary = new WeakMap<Resolver, Map<string, Knowledge>>();

export function knowledgeIn(unit: Unit, resolver: Resolver): Knowledge {
  const units = byUnit.get(resolver) ?? new Map<Unit, Knowledge>();
  byUnit.set(resolver, units);
  let knowledge = units.get(unit);
  if (!knowledge) units.set(unit, (knowledge = assemble(unit, resolver)));
  return knowledge;
}

function assemble(unit: Unit, resolver: Resolver): Knowledge {
  const { program, symbols, semantics } = resolver;
  const languages = program.resolversOf(symbols).map((other) => other.semantics.name);
  const vocabularies = languages.map(
    (language) => program.settings.forFile(unit.path, language).vocabulary,
  );
  const shared = byVocabulary.get(resolver) ?? new Map<string, Knowledge>();
  byVocabulary.set(resolver, shared);
  const key = JSON.stringify(vocabularies);
  const ignoresCase = semantics.ignoresCase ?? false;
  const knowledge = shared.get(key) ?? {
    configured: new Facts(vocabularies, ignoresCase),
    builtIn: builtInFacts(languages, ignoresCase),
  };
  shared.set(key, knowledge);
  return knowledge;
}

/** The build turns `rules/<language>/*.yaml` into JSON, which loads many times faster. */
function builtInFacts(languages: string[], ignoresCase: boolean): Facts {
  const read = (language: string): Vocabulary[] =>
    JSON.parse(readFileSync(packagePath(`dist/knowledge/${language}.json`), "utf8"));
  const facts =
    builtInBySpace.get(languages.join()) ?? new Facts(languages.flatMap(read), ignoresCase);
  builtInBySpace.set(languages.join(), facts);
  return facts;
}
