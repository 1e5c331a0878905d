#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { readIconsWith } from '../lib/formats/files/icon-set';
import { nearest } from '../lib/formula/suggest';
import { own } from '../lib/model/data/json';
import { Failure, print, warn, type Command, type ExitStatus, type Options } from './command';
import { builds } from './commands/builds';
import { combos } from './commands/combos';
import { diff } from './commands/diff';
import { exportCommand } from './commands/export';
import { generateCommand } from './commands/generate';
import { impact } from './commands/impact';
import { importCommand } from './commands/import';
import { matchups } from './commands/matchups';
import { resolve } from './commands/resolve';
import { serve } from './commands/serve';
import { simulate } from './commands/simulate';
import { test } from './commands/test';
import { translate } from './commands/translate';
import { tuneCommand } from './commands/tune';
import { validate } from './commands/validate';
import { siteIcons } from './installation';
import { guardOutput } from './output';
import { serveAsThread } from './threads';

const COMMANDS: Record<string, Command> = {
  serve,
  validate,
  resolve,
  simulate,
  combos,
  builds,
  matchups,
  test,
  tune: tuneCommand,
  impact,
  generate: generateCommand,
  diff,
  import: importCommand,
  export: exportCommand,
  translate
};

const HELP = [
  ...Object.values(COMMANDS).map(({ usage, summary }) => `spellwright ${usage}\n    ${summary}`),
  '',
  'A PACK is a file, or a folder whose .json files are all read.',
  'Exit status: 0 fine, 1 the content has errors or failed its checks, 2 unusable input, call or output.'
].join('\n');

function parse(command: Command, args: string[]): { positionals: string[]; values: Options } {
  try {
    return parseArgs({ args, options: command.options, allowPositionals: true }) as ReturnType<typeof parse>;
  } catch (error) {
    throw new Failure(`${(error as Error).message.split(/\.\s/)[0]}.\nUsage: spellwright ${command.usage}`);
  }
}

async function main(args: string[]): Promise<ExitStatus> {
  if (args.some((arg) => ['--help', '-h'].includes(arg)) || args[0] === 'help') print(HELP);
  else if (args[0] === '--version') print(version);
  else {
    const [name, ...rest] = !args.length || args[0].startsWith('-') ? ['serve', ...args] : args;
    const command = own(COMMANDS, name);
    if (!command) {
      const near = nearest(name, Object.keys(COMMANDS));
      throw new Failure(
        `There is no command "${name}". ${near ? `Did you mean "${near}"?` : 'Try "spellwright --help".'}`
      );
    }
    const { positionals, values } = parse(command, rest);
    return command.run(positionals, values);
  }
  return 0;
}

if (!serveAsThread()) {
  guardOutput();
  readIconsWith(siteIcons);
  process.exitCode = await main(process.argv.slice(2)).catch((error: Error) => {
    warn(`spellwright: ${error.message}`);
    return error instanceof Failure ? error.status : 2;
  });
}
