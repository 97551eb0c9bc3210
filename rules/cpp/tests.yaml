# Where tests drop a result by design.
excused:
  inside:
    - "{EXPECT, ASSERT}_{THROW, ANY_THROW, DEATH, DEATH_IF_SUPPORTED, DEBUG_DEATH, EXIT}"
    - BOOST_{WARN, CHECK, REQUIRE}_{THROW, EXCEPTION}
    - CPPUNIT_ASSERT_THROW
    - testing::{Throws, ThrowsMessage}
  failures:
    - "{FAIL, ADD_FAILURE, GTEST_FAIL, FAIL_CHECK, QFAIL, BOOST_FAIL, BOOST_ERROR, CPPUNIT_FAIL}"
