import { Command } from "commander";
import { version } from "../../package.json";
import { say } from "../messages";
import { addAudit } from "./commands/audit";
import { addBacktest } from "./commands/backtest";
import { addOptimize } from "./commands/optimize";
import { addPlan } from "./commands/plan";
import { addRead } from "./commands/read";
import { addServe } from "./commands/serve";
import { addStudy } from "./commands/study";

export function createProgram(): Command {
  const { about, flags, examples, parserPhrases } = say.cli;
  // Commander writes its own headings and errors, in English.
  const translated = (text: string) =>
    parserPhrases.reduce((done, [english, ours]) => done.replaceAll(english, ours), text);
  const program = new Command("calnec")
    .description(about.calnec)
    .version(version, "-V, --version", flags.version)
    .option("--language <en|pt-BR>", flags.language)
    .helpOption("-h, --help", flags.help)
    .helpCommand("help [command]", flags.help)
    .configureHelp({ showGlobalOptions: true, styleTitle: translated })
    .configureOutput({ outputError: (text, write) => write(translated(text)) })
    .showHelpAfterError(say.cli.seeHelp)
    .exitOverride();
  for (const add of [addPlan, addBacktest, addOptimize, addAudit, addRead, addStudy, addServe]) add(program);

  const show = (lines: string[]) => `\n${say.cli.examplesTitle}\n${lines.map((line) => `  calnec ${line}\n`).join("")}`;
  const linesOf = (command: Command) => examples[command.name() as keyof typeof examples];
  for (const command of program.commands) command.addHelpText("after", show(linesOf(command)));
  return program.addHelpText("after", show(program.commands.map((command) => linesOf(command)[0])));
}
