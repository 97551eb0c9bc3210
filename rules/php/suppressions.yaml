# What PHPStan and Psalm call the same checks.
suppressions:
  comments:
    line: ["@phpstan-ignore-line"]
    nextLine: ["@phpstan-ignore-next-line"]
    codeLine: ["@phpstan-ignore"]
    statement: ["@psalm-suppress"]
  names:
    discarded-result:
      - function.resultDiscarded
      - method.resultDiscarded
      - staticMethod.resultDiscarded
      - callable.resultDiscarded
      - function.resultUnused
      - method.resultUnused
      - staticMethod.resultUnused
      - callable.resultUnused
      - new.resultUnused
      - expr.resultUnused
      - UnusedFunctionCall
      - UnusedMethodCall
    unread-result: [UnusedVariable]
    unread-mutation: [UnusedVariable]
    unwritten-field:
      - property.onlyRead
      - property.uninitialized
      - property.uninitializedReadonly
      - MissingConstructor
      - PropertyNotSetInConstructor
    void-result-used:
      - function.void
      - method.void
      - staticMethod.void
      - callable.void
      - match.void
      - AssignmentToVoid
