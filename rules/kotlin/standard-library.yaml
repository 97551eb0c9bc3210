# The compiler wants the result of all that the standard library does not mark ignorable. Outside
# `full` mode these are left alone too.
functions:
  tolerated:
    - name:
        - kotlin.Function.invoke
        - kotlin.reflect.KCallable.{call,callBy}
        - kotlin.coroutines.suspendCoroutine
        - kotlin.coroutines.intrinsics.suspendCoroutineUninterceptedOrReturn
        - kotlin.collections.{getOrPut*,onEach,onEachIndexed}
        - kotlin.text.{onEach,onEachIndexed}
        - kotlin.concurrent.{getOrSet,thread,timer,fixedRateTimer,schedule,scheduleAtFixedRate}
        - kotlin.concurrent.atomics.{*AndFetch*,fetchAnd*}
        - kotlin.concurrent.atomics.*.{*AndFetch*,fetchAnd*,exchange*,compareAnd*}
        - kotlin.Lazy.value
      reason: it is commonly called for its effect
    - name:
        - kotlin.collections.{Iterator,ListIterator}.{next,previous}
        - kotlin.collections.*Iterator.{next,nextBoolean,nextByte,nextChar,nextShort}
        - kotlin.collections.*Iterator.{nextInt,nextLong,nextFloat,nextDouble}
        - kotlin.io.{readln,readlnOrNull,readLine}
      reason: it is commonly called to skip an item
    - name: [kotlin.getOrThrow, kotlin.getOrElse, kotlin.test.assert*]
      reason: it is commonly called to throw
  # In the block of a `try` that has a `catch`, these are a test of their input.
  validates:
    - kotlin.{require,requireNotNull,check,checkNotNull,error,assert,enumValueOf}
    - kotlin.text.{toInt,toLong,toShort,toByte,toFloat,toDouble,toUInt,toULong,toUShort,toUByte}
    - kotlin.text.{toBigInteger,toBigDecimal,toBooleanStrict,toRegex,toPattern,digitToInt,hexTo*}
    - kotlin.text.{charset,decodeToString,Regex.Regex}
    - kotlin.io.encoding.Base64.decode
    - kotlin.time.{Duration,Instant}.Companion.parse*
    - kotlin.uuid.Uuid.Companion.parse*
