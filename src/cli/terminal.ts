import { describeError } from "../project/user-error.js";
import { createStyle, type Style } from "../report/style.js";
import { printable } from "../report/words.js";
import { FAILED } from "./status.js";

/** More notices of one kind would bury the findings. */
const MAX_NOTICES = 20;

export const COLOR_CHOICES = ["auto", "always", "never"] as const;

export interface ColorOptions {
  color?: (typeof COLOR_CHOICES)[number];
  "no-color"?: boolean;
}

/** Colours for a stream, or for a file when there is none. */
export function styleFor(stream: NodeJS.WriteStream | undefined, options: ColorOptions): Style {
  const choice = options["no-color"] ? "never" : (options.color ?? "auto");
  if (choice !== "auto") return createStyle(choice === "always");
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (!stream || NO_COLOR) return createStyle(false);
  if (FORCE_COLOR) return createStyle(FORCE_COLOR !== "0" && FORCE_COLOR !== "false");
  return createStyle(stream.isTTY && TERM !== "dumb");
}

export function print(output: string | Buffer): void {
  if (output.length > 0) process.stdout.write(output);
}

export function printNotice(message: string): void {
  process.stderr.write(`mustuse: ${printable(message)}\n`);
}

export function printNotices(notices: string[]): void {
  for (const notice of notices.slice(0, MAX_NOTICES)) printNotice(notice);
  const more = notices.length - MAX_NOTICES;
  if (more > 0) printNotice(`and ${more} more like these; --format json lists them all`);
}

export function printError(message: string): void {
  process.stderr.write(`mustuse: error: ${message.split("\n").map(printable).join("\n")}\n`);
}

/** A reader that leaves early, as `head` does, is no failure. A full disk is. */
export function guardOutput(): void {
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") printError(`cannot write the output: ${describeError(error)}`);
    // The command that is printing sets its status first.
    setImmediate(() => process.exit(error.code === "EPIPE" ? process.exitCode : FAILED));
  });
}
