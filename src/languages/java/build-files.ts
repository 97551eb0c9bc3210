import type { BuildFacts } from "../language.js";

// Each pattern captures a version. Within a file, the first that matches wins: a stated language
// level says more than the version of the JDK that compiles.
const MAVEN = [
  /<release>\s*([^<]+?)\s*</,
  /<maven\.compiler\.release>\s*([^<]+?)\s*</,
  /<source>\s*([\d.]+|\$\{[^<]+?)\s*</,
  /<maven\.compiler\.source>\s*([^<]+?)\s*</,
  /<java\.version>\s*([^<]+?)\s*</,
];

const GRADLE = [
  /\brelease(?:\.set\(|\s*=)\s*(\d+)/,
  /\bsourceCompatibility[\s=("']+(?:JavaVersion\.(?:VERSION_|toVersion\(["']?))?([\d._]+)/,
  /\bJavaLanguageVersion\.of\(\s*["']?(\d+)/,
  /\bjvmToolchain\(\s*(\d+)/,
];

const MAX_PROPERTY_HOPS = 8;

/** The Java version that a folder's Maven or Gradle file states, as a feature release: `8`, `21`. */
export function readBuildFiles(read: (fileName: string) => string | undefined): BuildFacts {
  const pom = read("pom.xml")?.replace(/<!--[^]*?-->/g, "") ?? "";
  const script = read("build.gradle.kts") ?? read("build.gradle") ?? "";
  const gradle = script.replace(/(?<=^|\s)(?:\/\/.*|\/\*[^]*?\*\/)/g, "");
  const stated = [
    ...MAVEN.map((pattern) => withProperties(pom, pattern.exec(pom)?.[1])),
    ...GRADLE.map((pattern) => pattern.exec(gradle)?.[1]),
  ];
  const version = stated.map(featureRelease).find((release) => release !== undefined);
  return version === undefined ? {} : { version };
}

function withProperties(pom: string, written: string | undefined): string | undefined {
  let value = written;
  for (let hops = 0; hops < MAX_PROPERTY_HOPS && value?.startsWith("${"); hops++) {
    const [, rest] = pom.split(`<${value.slice(2, -1)}>`);
    value = rest?.slice(0, rest.indexOf("<")).trim();
  }
  return value;
}

/** Until Java 8, versions were written `1.8`. */
function featureRelease(version: string | undefined): string | undefined {
  return /^(?:1[._])?(\d+)$/.exec(version ?? "")?.[1];
}
