# What Error Prone, IntelliJ, SpotBugs, Android Lint, Sonar and PMD call the same checks.
suppressions:
  annotations: [SuppressWarnings, SuppressFBWarnings, SuppressLint]
  comments:
    line: [NOSONAR, NOPMD]
    statement: [noinspection]
  names:
    discarded-result:
      - CheckReturnValue
      - ReturnValueIgnored
      - FutureReturnValueIgnored
      - RxReturnValueIgnored
      - OptionalMapUnusedValue
      - DeadException
      - ResultOfMethodCallIgnored
      - ResultOfObjectAllocationIgnored
      - ThrowableInstanceNeverThrown
      - ThrowableNotThrown
      - CheckResult
      - RV
      - RV_RETURN_VALUE_IGNORED
      - RV_RETURN_VALUE_IGNORED_BAD_PRACTICE
      - RV_RETURN_VALUE_IGNORED_INFERRED
      - RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT
      - RV_EXCEPTION_NOT_THROWN
      - RR_NOT_CHECKED
      - SR_NOT_CHECKED
      - java:S899
      - java:S2201
      - java:S2674
      - java:S3984
      - squid:S899
      - squid:S2201
      - squid:S2674
      - squid:S3984
      - PMD
      - PMD.UnusedReturnValue
      - PMD.CheckSkipResult
      - PMD.CheckResultSet
      - PMD.UselessOperationOnImmutable
      - PMD.UselessPureMethodCall
      - RETURN_VALUE_NOT_USED
    unread-result:
      - unused
      - UnusedVariable
      - UnusedAssignment
      - CheckReturnValue
      - FutureReturnValueIgnored
      - DLS_DEAD_LOCAL_STORE
      - java:S899
      - java:S1481
      - java:S1854
      - PMD
      - PMD.UnusedLocalVariable
      - PMD.UnusedAssignment
    unread-mutation:
      - unused
      - ModifiedButNotUsed
      - MismatchedQueryAndUpdateOfCollection
      - MismatchedQueryAndUpdateOfStringBuilder
      - UC_USELESS_OBJECT
      - java:S4030
    unwritten-field:
      - NullAway.Init
      - NotNullFieldNotInitialized
      - UWF
      - UWF_UNWRITTEN_FIELD
      - NP_UNWRITTEN_FIELD
