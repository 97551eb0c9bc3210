import { describe, expect, it } from "vitest";
import { readComposerVersion } from "../../src/languages/php/composer/version.js";
import { expectDrops, php } from "./support.js";

const marked = (head: string) =>
  `<?php ${head} { #[\\NoDiscard] function send(): bool { $this->send(); return true; } }`;

const PACKAGES = {
  "composer.json": "{}",
  "vendor/acme/mail/src/Smtp/Client.php": marked(php`namespace Acme\Smtp; class Client`),
  "vendor/acme/mail/old/Old/Mailer.php": marked("class Old_Mailer"),
  "vendor/acme/mail/lib/any.php": marked("final class Mapped"),
  "vendor/acme/mail/boot.php": "<?php require __DIR__ . '/helpers.php';",
  "vendor/acme/mail/helpers.php": php`<?php namespace Acme;
    if (true) { #[\NoDiscard] function post(): bool { echo 1; return true; } }`,
};

const USES = php`
  (new acme\SMTP\Client)->send(); // !
  (new Old_Mailer)->send(); // !
  (new Mapped)->send(); // !
  Acme\post(); // !
  (new Acme\Missing)->send();
`;

describe("vendor", () => {
  it("is read through the generated maps", () =>
    expectDrops(USES, {
      ...PACKAGES,
      "vendor/composer/autoload_psr4.php": php`<?php return array('Acme\\' => array($baseDir . '/x', $vendorDir . '/acme/mail/src'));`,
      "vendor/composer/autoload_namespaces.php": `<?php return array('Old_' => array($vendorDir . '/acme/mail/old'));`,
      "vendor/composer/autoload_classmap.php": `<?php return array('Mapped' => $vendorDir . '/acme/mail/lib/any.php');`,
      "vendor/composer/autoload_files.php": `<?php return array('0e6d' => $vendorDir . '/acme/mail/boot.php');`,
    }));

  it("is read through the packages' manifests", () => {
    const autoload = {
      "psr-4": { "Acme\\": "src/" },
      "psr-0": { Old_: ["old"] },
      classmap: ["lib"],
      files: ["boot.php"],
    };
    return expectDrops(USES, {
      ...PACKAGES,
      "vendor/acme/mail/composer.json": JSON.stringify({ autoload }),
    });
  });

  it("is searched when a manifest is missing or damaged", () =>
    expectDrops(USES, { ...PACKAGES, "vendor/acme/mail/composer.json": "{" }));
});

describe("the version in composer.json", () => {
  it.each([
    ["^8.5", "8.5"],
    [">=8.1.2 <8.6", "8.1"],
    ["~8.5.0 || ^7.4|8.10.*", "7.4"],
    [">= 8", "8.0"],
    ["<9", undefined],
    ["*", undefined],
  ])("%s allows %s and later", (constraint, version) => {
    const manifest = JSON.stringify({ require: { php: constraint } });
    expect(readComposerVersion(() => manifest).version).toBe(version);
  });
});
