import { designProject, engineFor } from '../design/design-project';
import { elementFeatures } from '../formats/geojson/write';
import { inputCrs } from '../formats/import/georeference';
import { importFiles } from '../formats/import/import-files';
import { InputError, formatRemark } from '../formats/input-error';
import { writerFor, WRITERS } from '../formats/outputs';
import { checkProjection, readSettings } from '../formats/settings';
import { WGS84 } from '../geo/crs';
import { message } from '../i18n/messages';
import { Translator } from '../i18n/translator';
import type { Project } from '../model/project';
import { inMode } from '../model/saved-design';
import { mergeSettings } from '../model/settings';
import { formatFinding } from '../report/format-results';
import { decimalOf } from '../standards/codes';
import type * as Public from './rasante';

export class RasanteError extends Error {
  override name = 'RasanteError';
}

async function withPublicErrors<Answer>(
  translator: Translator,
  work: () => Promise<Answer>,
): Promise<Answer> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? new RasanteError(formatRemark(translator, error.remark)) : error;
  }
}

export const read: typeof Public.read = (files, { crs, settings = {}, language = 'en' } = {}) => {
  const translator = new Translator(language);
  return withPublicErrors(translator, async () => {
    const overrides = readSettings('settings', settings);
    const { project, notes } = await importFiles(files, {
      needsPipes: true,
      crs: crs === undefined ? undefined : await inputCrs('crs', crs),
    });
    const merged = mergeSettings(project.settings, overrides);
    checkProjection(
      merged,
      files.map(({ name }) => name),
      overrides.demand && 'settings',
    );
    return {
      project: { ...project, settings: merged },
      notes: notes.map((note) => formatRemark(translator.with({ codeDecimal: decimalOf(merged) }), note)),
    };
  });
};

export const design: typeof Public.design = async (
  given,
  { mode = 'design', language = 'en', decimal } = {},
) => {
  const project = inMode(given as Project, mode);
  const translator = new Translator(language, { decimal, codeDecimal: decimalOf(project.settings) });
  const results = designProject(project, await engineFor(project));
  return {
    project,
    passes: results.findings.every(({ severity }) => severity !== 'fail'),
    findings: results.findings.map((found) => ({
      rule: found.rule,
      severity: found.severity,
      id: project.elements.get(found.element ?? NaN)?.id,
      message: formatFinding(translator, found, project).fault,
    })),
    total: results.budget.total,
    elements: Array.from(elementFeatures(project, results, WGS84), ({ properties }) => properties),
    write: (extension) =>
      withPublicErrors(translator, async () => {
        const writer = writerFor(extension);
        if (!writer)
          throw new InputError(
            extension,
            message('cli.outputFormat', { choices: Object.keys(WRITERS).join(', ') }),
          );
        return writer({ project, results, translator });
      }),
  };
};
