# Where tests drop a result by design.
excused:
  after:
    - PHPUnit\Framework\TestCase::{expectException, expectExceptionCode, expectExceptionMessage,
      expectExceptionMessageMatches, expectExceptionMessageRegExp, expectExceptionObject, expectError,
      expectWarning, expectNotice, expectDeprecation, expectUserDeprecationMessage, setExpectedException}
  inside:
    - '**\{assertThrows*, expectThrows*, expectThrowable}'
    - Tester\Assert::{exception, throws, error}
  annotated: ["@expectedException"]
  failures:
    - PHPUnit\Framework\{Assert, TestCase}::fail
    - AssertionError
    - PHPUnit\Framework\{AssertionFailedError, ExpectationFailedException}
