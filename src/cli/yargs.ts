// The build bundles the CommonJS form of yargs, which is the one that wraps help at spaces.
export { default as yargs } from "yargs/yargs";
