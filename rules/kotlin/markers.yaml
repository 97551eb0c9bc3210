# Annotations, by meaning. A simple name matches in any package.
markers:
  mustUse: [CheckReturnValue, CheckResult, MustUseReturnValues, MustUseReturnValue]
  ignorable:
    - CanIgnoreReturnValue
    - IgnorableReturnValue
    - TolerateUselessCall
    # JSR 305
    - CheckReturnValue(when=*NEVER)
    - CheckReturnValue(when=*UNKNOWN)
  pure: [Pure, SideEffectFree, Contract(pure=true)]
  immutable: [Immutable]
  mutatesOnly: [MustUseOutput]
