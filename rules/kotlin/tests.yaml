# Where tests drop a result by design. Java's list holds in Kotlin too.
excused:
  onResultOf:
    - "{org.mockito.kotlin, com.nhaarman.mockitokotlin2}.{verify, whenever, then, given}"
  inside:
    - io.mockk.{every, coEvery, justRun, coJustRun, verify, coVerify, verifyAll, coVerifyAll,
      verifyOrder, coVerifyOrder, verifySequence, coVerifySequence, excludeRecords, coExcludeRecords}
    - "{org.mockito.kotlin, com.nhaarman.mockitokotlin2}.{verifyBlocking, wheneverBlocking}"
    - "{org.mockito.kotlin, com.nhaarman.mockitokotlin2}.KStubbing.{on, onBlocking, onGeneric}"
    - io.kotest.assertions.throwables.{shouldThrow, shouldThrowAny, shouldThrowExactly, shouldThrowUnit,
      shouldThrowMessage, shouldThrowWithMessage, shouldThrowAnyUnit}
    - assertk.assertFailure
  failures:
    - kotlin.test.fail
    - io.kotest.assertions.fail
    - assertk.fail
    - kotlin.AssertionError
