import { join } from "node:path";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { ContentError } from "@/course/content-error";
import { ENGINE_IDS } from "@/runtime/protocol/project";
import { Failure } from "@/runtime/sandbox/failure";
import { packageRoot } from "@/runtime/sandbox/package-root";
import { version } from "../package.json";
import { CommandError } from "./command-error";
import { defaultContentFolder } from "./content-folder";
import { printable, type Terminal } from "./terminal";

function wholeNumber(max: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) > max) throw new InvalidArgumentError(`Give a number from 0 to ${max}.`);
    return Number(text);
  };
}

function engineOption(description: string): Option {
  return new Option("--engine <engine>", description).choices(ENGINE_IDS);
}

function contentOption(): Option {
  return new Option("--content <folder>", "the course's folder").default(defaultContentFolder(), "./content");
}

/** Runs a command line and gives its exit code. Each command's code loads only when it is chosen. */
export async function runProgram(words: string[], raw: Terminal): Promise<number> {
  const terminal: Terminal = { out: (text) => raw.out(printable(text)), err: (text) => raw.err(printable(text)) };
  let exitCode = 0;
  const program = new Command("roundtrip")
    .description("An interactive tutorial on the view layer of the web, as Django teaches it")
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: (text) => raw.out(text.trimEnd()), writeErr: (text) => raw.err(text.trimEnd()) });

  program
    .command("serve", { isDefault: true })
    .description("serve the built site (the default)")
    .option("--port <number>", "the port; 0 takes any free one (default: 3000, or the next free)", wholeNumber(65535))
    .option("--host <host>", "the address to listen on; 0.0.0.0 opens it to your network", "127.0.0.1")
    .allowExcessArguments()
    .action(async (options, command: Command) => {
      const [stray] = command.args;
      if (stray) throw new CommandError(`"${stray}" is not a command. The commands are serve, run, check and new.`);
      const { serve } = await import("./serve/serve");
      await serve(join(packageRoot(), "out"), options, terminal);
    });

  program
    .command("run")
    .description("play a scenario against a project, without a browser")
    .argument("<dir>", "the project's folder")
    .argument("<scenario>", "a YAML or JSON file")
    .addOption(engineOption("mini, unless the project has only Python"))
    .option("--json", "print the exchanges as one JSON object")
    .action(async (dir, scenario, options) => {
      const { run } = await import("./run/run");
      exitCode = await run(dir, scenario, options, terminal);
    });

  program
    .command("check")
    .description("prove the starters, solutions, mistakes and demos of lessons")
    .argument("[lessons...]", "slugs, folders or reference/<topic> (default: all)")
    .addOption(engineOption("only this one (default: both)"))
    .option("--seed <number>", "draws other inputs", wholeNumber(2 ** 32), 1)
    .addOption(contentOption())
    .action(async (names, options) => {
      const { check } = await import("./check/check");
      exitCode = await check(names, options, terminal);
    });

  program
    .command("new")
    .description("start a lesson that passes its checks")
    .argument("<chapter/slug>", "such as cookies/cookie-banners")
    .addOption(contentOption())
    .action(async (name, options) => {
      const { createLesson } = await import("./new/new");
      await createLesson(name, options.content, terminal);
    });

  try {
    await program.parseAsync(words, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof CommandError || error instanceof ContentError || error instanceof Failure)) throw error;
    terminal.err(error.message);
    return 2;
  }
}
