# What the standard library's functions do. Their results must be used in any case, so this mostly
# serves to infer the purity of their callers. A wildcard is never about a function that returns
# nothing, or whose result the library marks as ignorable.
types:
  errors:
    - name: kotlin.Throwable
      reason: the exception is made and never thrown
  plain:
    - kotlin.{String, Boolean, Byte, Char, Short, Int, Long, Float, Double, Pair, Triple}
    - kotlin.ranges.{IntProgression, LongProgression, CharProgression}
    - kotlin.collections.{Collection, Map}
    - kotlin.{Array, BooleanArray, ByteArray, CharArray, ShortArray, IntArray, LongArray, FloatArray,
      DoubleArray}

functions:
  impure:
    - kotlin.io.{print, println, readln, readlnOrNull, readLine}

  fresh: &builders
    - kotlin.text.buildString
    - kotlin.collections.{buildList, buildSet, buildMap}

  pure:
    - name: *builders
    - kotlin.{Any, String, CharSequence, Comparable, Number, Enum, Boolean, Byte, Char, Short, Int, Long,
      Float, Double, UByte, UShort, UInt, ULong, Pair, Triple}.*
    - kotlin.{Array, BooleanArray, ByteArray, CharArray, ShortArray, IntArray, LongArray, FloatArray,
      DoubleArray}.get
    - kotlin.{let, run, with, apply, also, takeIf, takeUnless, repeat, to, toString, hashCode, plus,
      arrayOf, arrayOfNulls, emptyArray, intArrayOf, longArrayOf, byteArrayOf, charArrayOf, doubleArrayOf,
      isNaN, isFinite, floorDiv, mod}
    - kotlin.{math, comparisons}.*
    - name: kotlin.ranges.**
      except: [random*]
    - name: kotlin.text.*
      except: ["{append*, insert*, delete*, set*, clear, random*, *To, toCharArray(*, *, *, *)}"]
    - kotlin.text.Regex.*
    - kotlin.collections.{Collection, List, Set, Map, Map.Entry}.*
    - kotlin.collections.{forEach, forEachIndexed}
    - name: kotlin.collections.*
      except:
        - "{add*, put*, remove*, retain*, getOrPut*, *To, *Into, random*, shuffled, next*}"
        - "{provideDelegate, setValue}"
        # These are also called only to throw.
        - "{single, requireNoNulls, getValue}"
    - name: kotlin.sequences.*
      except: ["{*To, shuffled}"]
    - kotlin.time.Duration.*
