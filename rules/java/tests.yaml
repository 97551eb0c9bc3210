# Where tests drop a result by design.
excused:
  onResultOf:
    - org.mockito.{Mockito, InOrder}.verify
    - org.mockito.stubbing.Stubber.when
    - org.mockito.BDDMockito.{then, BDDStubber.given, Then.should}
    - org.jmock.{Expectations, AbstractExpectations}.{oneOf, one, allowing, ignoring, never}
    - org.jmock.syntax.ReceiverClause.of
  before:
    - org.easymock.EasyMock.expectLastCall
  inside:
    # JUnit, TestNG, AssertJ and Truth, and the helpers that projects name after them.
    - name: "**.{assertThrows*, expectThrows*, assertThrown*, assertFails*, expectFailure*}"
      except: ["*Throws{Nothing, NoException, Not}"]
    - org.assertj.core.api.**.{assertThatThrownBy, thenThrownBy, isThrownBy, catchThrowable,
      catchThrowableOfType, catchException}
    - mockit.{Expectations.Expectations, Verifications.Verifications, FullVerifications.FullVerifications}
  annotated:
    - Test(expected = *)
    - Test(expectedExceptions = *)
  after:
    - org.junit.rules.ExpectedException.{expect, expectMessage, expectCause}
  failures:
    - org.junit.{Assert, jupiter.api.Assertions}.fail
    - junit.framework.{Assert, TestCase}.fail
    - org.testng.{Assert, AssertJUnit}.fail
    - org.assertj.core.api.{Assertions, Fail}.{fail, failBecauseExceptionWasNotThrown, shouldHaveThrown}
    - com.google.common.truth.StandardSubjectBuilder.fail
    - java.lang.AssertionError
    - junit.framework.AssertionFailedError
    - org.opentest4j.AssertionFailedError
