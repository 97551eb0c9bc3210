import { readFileSync } from "node:fs";
import { packagePath } from "../../libraries/package-files.js";
import type { Unit } from "../../model/files.js";
import { simpleName } from "../../model/names.js";
import type {
  Entry,
  ExcuseList,
  FunctionList,
  MarkerMeaning,
  TypeList,
  Vocabulary,
} from "../../model/vocabulary.js";
import type { Resolver } from "../resolver.js";
import { PatternIndex, matchesName, parsePatterns, type Pattern } from "./patterns.js";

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
  "impure",
  "validates",
  "pure",
  "mutatesOnly",
  "fresh",
];
const TYPE_LISTS: TypeList[] = ["guards", "owners", "mustUse", "errors", "plain", "injected"];
const EXCUSE_LISTS: ExcuseList[] = ["onResultOf", "inside", "after", "before", "failures"];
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
  "discouraged",
];

/** Vocabularies, ready for look-up. */
export class Facts {
  readonly markers: MarkerName[];
  private readonly markersByName = new Map<string, MarkerName[]>();
  private readonly mutatorNames = new Map<string, boolean>();
  private functionIndex?: PatternIndex<Listed<FunctionList>>;
  private typeIndex?: PatternIndex<Listed<TypeList>>;
  private excuseIndex?: PatternIndex<Listed<ExcuseList>>;
  private readonly adHoc = new WeakMap<string[], PatternIndex<Listed<"named">>>();

  constructor(
    readonly vocabularies: Vocabulary[],
    private readonly ignoresCase: boolean,
  ) {
    this.markers = MEANINGS.flatMap((meaning) =>
      vocabularies
        .flatMap((vocabulary) => vocabulary.markers?.[meaning] ?? [])
        .flatMap((name) => parsePatterns(name, ignoresCase))
        .map((pattern) => ({ meaning, pattern })),
    );
  }

  /** The markers that an annotation of one of these names could be. */
  markersNamed(names: string[]): MarkerName[] {
    const key = names.join();
    let markers = this.markersByName.get(key);
    if (!markers) {
      const forms = [...names, ...names.map(simpleName)];
      markers = this.markers.filter(({ pattern }) =>
        forms.some((name) => matchesName(pattern, name)),
      );
      this.markersByName.set(key, markers);
    }
    return markers;
  }

  /** Whether a function of this simple name could be among those that only mutate. */
  mayListAsMutator(name: string): boolean {
    let may = this.mutatorNames.get(name);
    if (may === undefined) {
      may = this.functions.endingIn(this.fold(name)).some(({ list }) => list === "mutatesOnly");
      this.mutatorNames.set(name, may);
    }
    return may;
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

  get excuses(): PatternIndex<Listed<ExcuseList>> {
    return (this.excuseIndex ??= this.index(
      EXCUSE_LISTS,
      (vocabulary, list) => vocabulary.excused?.[list],
    ));
  }

  /** An index of a list of patterns that stands inside an entry. */
  indexOf(names: string[]): PatternIndex<Listed<"named">> {
    let index = this.adHoc.get(names);
    if (!index) {
      this.adHoc.set(names, (index = new PatternIndex()));
      this.add(index, "named", { name: names });
    }
    return index;
  }

  parse(names: string[]): Pattern[] {
    return names.flatMap((name) => parsePatterns(name, this.ignoresCase));
  }

  /** The form in which names are compared. */
  fold(name: string): string {
    return this.ignoresCase ? name.toLowerCase() : name;
  }

  foldAll(names: string[]): string[] {
    return this.ignoresCase ? names.map((name) => name.toLowerCase()) : names;
  }

  index<List extends string>(
    lists: List[],
    entriesOf: (vocabulary: Vocabulary, list: List) => (string | Entry)[] | undefined,
  ): PatternIndex<Listed<List>> {
    const index = new PatternIndex<Listed<List>>();
    for (const list of lists) {
      for (const entry of this.vocabularies.flatMap((each) => entriesOf(each, list) ?? []))
        this.add(index, list, typeof entry === "string" ? { name: entry } : entry);
    }
    return index;
  }

  private add<List extends string>(
    index: PatternIndex<Listed<List>>,
    list: List,
    entry: Entry,
  ): void {
    const except = this.parse(entry.except ?? []);
    for (const pattern of this.parse([entry.name].flat()))
      index.add({ list, pattern, except, entry });
  }
}

/** What is known in one file. Languages that share declarations share their knowledge too. */
export interface Knowledge {
  configured: Facts;
  builtIn: Facts;
}

const builtInBySpace = new Map<string, Facts>();

const byVocabulary = new WeakMap<Resolver, Map<string, Knowledge>>();

export function knowledgeIn(unit: Unit, resolver: Resolver): Knowledge {
  const units = resolver.knowledge;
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
