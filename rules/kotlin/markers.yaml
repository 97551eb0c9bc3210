# A name with no dot matches an annotation from any package, and through an import alias.
markers:
  mustUse: [CheckReturnValue, CheckResult, MustUseReturnValues, MustUseReturnValue]
  ignorable: [CanIgnoreReturnValue, IgnorableReturnValue, TolerateUselessCall]
  pure: [Pure, SideEffectFree]
  immutable: [Immutable]
  mutatesOnly: [MustUseOutput]
