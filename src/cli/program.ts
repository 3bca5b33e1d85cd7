import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { HEIGHTS } from '../formats/import/options';
import { InputError, formatRemark } from '../formats/input-error';
import { languageOf, LANGUAGES } from '../i18n/messages';
import { DECIMAL_MARKS, Translator } from '../i18n/translator';
import { CODES, decimalOf } from '../standards/codes';
import { runJob, type JobOptions } from './job';
import { serve } from './serve';

const BAD_INPUT = 2;

/** Read before the arguments are parsed, so that the help is in it too. */
function languageAsked(args: readonly string[]): string {
  const asked = /(?:^| )--lang[ =](\S+)/.exec(args.join(' '))?.[1];
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const locale = LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
  return languageOf(asked ?? locale) ?? 'en';
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

/** Runs the command line and returns its exit code. */
export async function runProgram(args: readonly string[], appFolder: URL): Promise<number> {
  let translator = new Translator(languageAsked(args));
  const { t } = translator;
  const language = () => new Option('--lang <language>', t('cli.lang')).choices(LANGUAGES);
  let exitCode = 0;

  const program = new Command('rasante').description(t('cli.about')).version(version).exitOverride();
  program.addHelpText('afterAll', `\n${t('cli.exitCodes')}`);
  program
    .command('serve')
    .description(t('cli.serve'))
    .option('--port <number>', t('cli.port'))
    .addOption(language())
    .action(({ port }: { port?: string }) => serve(appFolder, port, translator));

  for (const name of ['design', 'check', 'convert', 'layout'] as const) {
    const command = program
      .command(name)
      .description(t(`cli.${name}`))
      .argument(
        name === 'layout' ? '<streets...>' : '<input...>',
        t(name === 'layout' ? 'cli.streets' : 'cli.inputs'),
      )
      .option('-o, --output <file>', t('cli.output'), collect)
      .addOption(new Option('--format <model>', t('cli.format')).choices(['swmm', 'epanet']))
      .option('--terrain <file>', t('cli.terrain'), collect)
      .option('--settings <file>', t('cli.settings'))
      .addOption(new Option('--code <code>', t('cli.code')).choices([...CODES.keys()]))
      .addOption(language())
      .addOption(new Option('--decimal <mark>', t('cli.decimal')).choices(Object.keys(DECIMAL_MARKS)))
      .option('--crs <EPSG:N>', t('cli.crs'))
      .option('--out-crs <EPSG:N>', t('cli.outCrs'))
      .addOption(new Option('--network <kind>', t('cli.network')).choices(['sewer', 'water']))
      .option('--field <name=COLUMN>', t('cli.field'), collect)
      .option('--unit <name=UNIT>', t('cli.unit'), collect)
      .option('--layer <NAME=kind>', t('cli.layer'), collect)
      .addOption(new Option('--heights <are>', t('cli.heights')).choices(HEIGHTS))
      .option('--tolerance <metres>', t('cli.tolerance'))
      .option('--existing <file>', t('cli.existing'), collect)
      .option('--backdrop <file>', t('cli.backdrop'), collect)
      .option('--prices <file>', t('cli.prices'))
      .option('--alternative <name>', t('cli.alternative'))
      .action(async (inputs: string[], options: JobOptions) => {
        translator = translator.with({
          decimal: options.decimal,
          codeDecimal: decimalOf({ code: options.code }),
        });
        exitCode = await runJob(name, inputs, options, translator);
      });
    if (name === 'design')
      command.option('--effort <number>', t('cli.effort')).option('--seed <number>', t('cli.seed'));
    if (name === 'layout')
      command
        .option('--outfall <X,Y>', t('cli.outfall'), collect)
        .option('--tank <X,Y>', t('cli.tank'), collect)
        .option('--buildings <file>', t('cli.buildings'), collect)
        .addOption(new Option('--serve <what>', t('cli.serveWhat')).choices(['streets', 'buildings']))
        .option('--gap <metres>', t('cli.gap'))
        .option('--station-allowance <cost>', t('cli.allowance'))
        .option('--effort <number>', t('cli.layoutEffort'));
  }

  try {
    await program.parseAsync(withCommandFirst(args), { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode ? BAD_INPUT : 0;
    if (error instanceof InputError) console.error(formatRemark(translator, error.remark));
    else console.error(t('cli.internal'), error);
    return BAD_INPUT;
  }
}

/** `serve` is the default, and `--lang` may stand before a command. A misspelt command is left to be refused. */
function withCommandFirst(args: readonly string[]): string[] {
  const lead = args[0] === '--lang' ? 2 : args[0]?.startsWith('--lang=') ? 1 : 0;
  const [first, ...rest] = args.slice(lead);
  if (first === undefined || first.startsWith('--port')) return ['serve', ...args];
  return first.startsWith('-') ? [first, ...rest] : [first, ...args.slice(0, lead), ...rest];
}
