/** For each language, a file that marks a function and one that drops its result. */
export const SAMPLES = {
  java: {
    marked: [
      "lib/Account.java",
      `package lib;
public class Account {
  @CheckReturnValue public boolean close() { return true; }
}
`,
    ],
    caller: [
      "app/Main.java",
      `package app;
import lib.Account;
class Main {
  void run(Account account) {
    String note = "café";
    /* déjà */ account.close(); // expect: discarded-result
  }
}
`,
    ],
  },
  kotlin: {
    marked: [
      "lib/Door.kt",
      `package lib
class Door {
  @CheckReturnValue fun close(): Boolean = true
}
`,
    ],
    caller: [
      "app/House.kt",
      `package app
import lib.Door
fun leave(door: Door) {
  val note = "café"
  /* déjà */ door.close() // expect: discarded-result
}
`,
    ],
  },
  cpp: {
    marked: [
      "lib/gate.h",
      `#pragma once
#define CHECKED \\
  [[nodiscard]]
struct Gate {
  CHECKED bool close();
};
`,
    ],
    caller: [
      "app/yard.cpp",
      `#include "../lib/gate.h"
void leave(Gate& gate) {
  const char* note = "café";
  /* déjà */ gate.close(); // expect: discarded-result
}
`,
    ],
  },
  php: {
    marked: [
      "lib/Till.php",
      `<?php
namespace Lib;
class Till {
  #[\\NoDiscard]
  public function close(): bool { return true; }
}
`,
    ],
    caller: [
      "app/shop.php",
      `<?php
use Lib\\Till;
function leave(Till $till): void {
  $note = "café";
  /* déjà */ $till->close(); // expect: discarded-result
}
`,
    ],
  },
};

export const POLYGLOT: Record<string, string> = Object.fromEntries(
  Object.values(SAMPLES).flatMap(({ marked, caller }) => [marked, caller]),
);

export const MARKED = `class Marked { @CheckReturnValue static int value() { return 1; } }`;

/** A Java class that drops `Marked.value()` on its first line. */
export function dropper(name: string, reported = true): string {
  const expectation = reported ? " // expect: discarded-result" : "";
  return `class ${name} { void run() { Marked.value(); } }${expectation}\n`;
}

export function places(report): string[] {
  return report.findings.map(({ path, line, column }) => `${path}:${line}:${column}`);
}
