# What the compiler, IntelliJ, detekt, Android Lint and Sonar call the same checks.
suppressions:
  annotations: [Suppress, SuppressWarnings, SuppressLint, SuppressFBWarnings]
  comments:
    line: [NOSONAR]
    statement: [noinspection]
  names:
    discarded-result:
      - RETURN_VALUE_NOT_USED
      - RETURN_VALUE_NOT_USED_COERCION
      - CheckResult
      - CheckReturnValue
      - ReturnValueIgnored
      - ResultOfMethodCallIgnored
      - DeferredResultUnused
      - ThrowableNotThrown
      - UnusedDataClassCopyResult
      - UnusedFlow
      - UnusedUnaryOperator
      - IgnoredReturnValue
      - detekt?IgnoredReturnValue
      - "*potential-bugs?IgnoredReturnValue"
      - potential-bugs
      - detekt?potential-bugs
      - detekt?all
      - kotlin:S899
      - kotlin:S2201
    unread-result:
      - unused
      - UNUSED_VARIABLE
      - UNUSED_VALUE
      - ASSIGNED_VALUE_IS_NEVER_READ
      - ASSIGNED_BUT_NEVER_ACCESSED_VARIABLE
      - VARIABLE_WITH_REDUNDANT_INITIALIZER
      - RETURN_VALUE_NOT_USED
      - CheckResult
      - UnusedVariable
      - VariableNeverRead
      - AssignedValueIsNeverRead
      - UnusedPrivateProperty
      - kotlin:S1481
    unread-mutation: [unused, ModifiedButNotUsed, MismatchedQueryAndUpdateOfCollection]
    unwritten-field: [LateinitUsage]
    invalid-marker: [OVERRIDING_IGNORABLE_WITH_MUST_USE]
