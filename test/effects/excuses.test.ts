import { expect, test } from "vitest";
import { checkProject, expectFindings } from "../support/project.js";

const ACCOUNT = `interface Account { @CheckReturnValue boolean pay(int n); }`;

test("mocks are excused when their library is at hand", async () => {
  await expectFindings({
    "Account.java": ACCOUNT,
    "Mockito.java": `package org.mockito; public class Mockito { public static <T> T verify(T mock) { return mock; } }`,
    "A.java": `import static org.mockito.Mockito.verify; import static org.easymock.EasyMock.expectLastCall;
      class A { void f(Account a) {
        verify(a).pay(1);
        a.pay(2);
        expectLastCall().andReturn(true);
        a.pay(3); // expect: discarded-result
      } }`,
  });
});

test("a try is excused in its block, up to where it fails the test", async () => {
  await expectFindings({
    "Account.java": ACCOUNT,
    "A.java": `import static org.junit.Assert.fail;
      class A {
        void giveUp() { throw new AssertionError(); }
        void f(Account a) {
          try {
            a.pay(1);
            fail();
            a.pay(2); // expect: discarded-result
          } catch (Exception e) {
            a.pay(3); // expect: discarded-result
            fail();
          } finally {
            a.pay(4); // expect: discarded-result
          }
          try { a.pay(5); throw new AssertionError(); } catch (Exception e) {}
          try { a.pay(6); giveUp(); } catch (Exception e) {}
          try { a.pay(7); } catch (Exception e) { return; }
          fail();
          try {
            a.pay(8); // expect: discarded-result
            throw new IllegalStateException();
          } catch (Exception e) {}
        }
      }`,
  });
});

test("code that is given to assertThrows, and tests that name an exception", async () => {
  await expectFindings({
    "Account.java": ACCOUNT,
    "A.java": `import static org.junit.jupiter.api.Assertions.*; import org.testng.annotations.Test;
      class A {
        @org.junit.Rule org.junit.rules.ExpectedException thrown;
        @Test(expectedExceptions = Error.class) void f(Account a) { a.pay(1); }
        void g(Account a) {
          assertThrows(Error.class, new Runnable() { public void run() { a.pay(1); } });
          assertDoesNotThrow(() -> {
            a.pay(2); // expect: discarded-result
          });
          assertThrowsNothing(() -> {
            a.pay(2); // expect: discarded-result
          });
          thrown.expect(Error.class);
          a.pay(3);
        }
      }`,
  });
});

test("MockK and assertFailsWith", async () => {
  await expectFindings({
    "Account.java": ACCOUNT,
    "A.kt": `import io.mockk.verify
      import kotlin.test.assertFailsWith
      fun f(a: Account) {
        verify {
          a.pay(1)
          a.pay(2)
        }
        assertFailsWith<Error> { a.pay(3) }
        a.pay(4) // expect: discarded-result
      }`,
  });
});

test("PHPUnit excuses what follows expectException", async () => {
  await expectFindings({
    "a.php": `<?php class ATest extends Acme\\BaseTest {
      function testIt(DateTimeImmutable $d) {
        $d->modify('a'); // expect: discarded-result
        self::expectException(Error::class);
        $d->modify('b');
      }
      function testOld(DateTimeImmutable $d) {
        try { $d->modify('c'); $this->fail(); } catch (Error) {}
      }
    }`,
  });
});

test("GoogleTest excuses throws and deaths, and not their absence", async () => {
  await expectFindings({
    "a.cc": `[[nodiscard]] int parse();
      void f() {
        ASSERT_ANY_THROW({ parse(); });
        EXPECT_DEATH(parse(), "");
        EXPECT_NO_THROW(parse()); // expect: discarded-result
        try { parse(); FAIL() << "no throw"; } catch (...) {}
      }`,
  });
});

const OWN_HELPERS = {
  "Account.java": ACCOUNT,
  "mustuse.yaml": `languages: { java: { excused: { inside: [A.rejects], onResultOf: [A.spy] } } }`,
  "A.java": `class A {
    void rejects(Runnable code) {}
    Account spy(Account a) { return a; }
    void f(Account a) { rejects(() -> a.pay(1)); spy(a).pay(2); }
  }`,
};

test("users add their own places", async () => {
  await expectFindings(OWN_HELPERS);
});

test("an audit reports in excused places too", async () => {
  const { findings } = await checkProject(OWN_HELPERS, { mode: "all" });
  expect(findings.map(({ callee }) => callee)).toEqual(["Account.pay", "Account.pay"]);
});
