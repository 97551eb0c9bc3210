import { spawnSync } from "node:child_process";

export interface Measurement {
  seconds: number;
  cpuSeconds: number;
  peakMiB: number;
  stdout: string;
}

const REPORT_USAGE = `data:text/javascript,process.on("exit", () =>
  console.error("\\nusage", JSON.stringify(process.resourceUsage())))`;

/** Runs Node with these arguments, start-up included. */
export function measure(args: string[], cwd: string): Measurement {
  const start = performance.now();
  const run = spawnSync(process.execPath, ["--import", REPORT_USAGE, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0 && run.status !== 1) throw new Error(`${args.join(" ")}: ${run.stderr}`);
  const reports = [...run.stderr.matchAll(/^usage (.*)$/gm)];
  const usages = reports.map(([, json = ""]): NodeJS.ResourceUsage => JSON.parse(json));
  return {
    seconds,
    cpuSeconds: Math.max(...usages.map((usage) => usage.userCPUTime + usage.systemCPUTime)) / 1e6,
    peakMiB: Math.max(...usages.map((usage) => usage.maxRSS)) / 1024,
    stdout: run.stdout,
  };
}

export function median<Item>(items: Item[], valueOf: (item: Item) => number): Item {
  const item = items.toSorted((a, b) => valueOf(a) - valueOf(b))[items.length >> 1];
  if (item === undefined) throw new Error("nothing was measured");
  return item;
}
