# What PHPStan and Psalm call the same checks.
suppressions:
  annotations: ["@psalm-suppress"]
  names:
    discarded-result: &dropped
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
    ignored-status: *dropped
    useless-call: *dropped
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
