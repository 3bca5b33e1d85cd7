import { DesignCache } from '../design/cache';
import { designProject, engineFor } from '../design/design-project';
import { setProperties } from '../formats/geojson/set-properties';
import { elementFeatures } from '../formats/geojson/write';
import { inputCrs } from '../formats/import/georeference';
import { importFiles } from '../formats/import/import-files';
import { InputError, formatRemark } from '../formats/input-error';
import { writerFor, WRITERS } from '../formats/outputs';
import { checkProjection, readSettings } from '../formats/settings';
import { WGS84 } from '../geo/crs';
import { message } from '../i18n/messages';
import { Translator } from '../i18n/translator';
import { applyPatch } from '../model/change';
import type { Project } from '../model/project';
import { inMode } from '../model/saved-design';
import { mergeSettings } from '../model/settings';
import { formatFinding } from '../report/format-results';
import { decimalOf } from '../standards/codes';
import { rethrow, withPublicErrors } from './errors';
import type * as Public from './rasante';

export { RasanteError } from './errors';
export { layOut, optimise } from './search';

/** The cache that each design was made with, for those that name it as `previous`. */
const caches = new WeakMap<Public.Design, DesignCache>();

export const read: typeof Public.read = (
  files,
  { crs, settings = {}, language = 'en', streets, buildings } = {},
) => {
  const translator = new Translator(language);
  return withPublicErrors(translator, async () => {
    const overrides = readSettings('settings', settings);
    const { project, notes } = await importFiles(files, {
      needsPipes: !streets,
      streetFiles: streets,
      buildingFiles: buildings,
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
  { mode = 'design', language = 'en', decimal, previous } = {},
) => {
  const project = inMode(given as Project, mode);
  const translator = new Translator(language, { decimal, codeDecimal: decimalOf(project.settings) });
  const cache = (previous && caches.get(previous)) ?? new DesignCache();
  const results = designProject(project, await engineFor(project), cache);
  let elements: Public.Element[] | undefined;
  const designed: Public.Design = {
    project,
    passes: results.findings.every(({ severity }) => severity !== 'fail'),
    findings: results.findings.map((found) => ({
      rule: found.rule,
      severity: found.severity,
      id: project.elements.get(found.element ?? NaN)?.id,
      message: formatFinding(translator, found, project).fault,
    })),
    total: results.budget.total,
    get elements() {
      return (elements ??= Array.from(
        elementFeatures(project, results, WGS84),
        ({ properties }) => properties as Public.Element,
      ));
    },
    set elements(replaced) {
      elements = replaced;
    },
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
  caches.set(designed, cache);
  return designed;
};

export const edit: typeof Public.edit = (given, edits, { language = 'en' } = {}) => {
  const project = given as Project;
  try {
    return applyPatch(project, setProperties(project, edits).after);
  } catch (error) {
    return rethrow(new Translator(language), error);
  }
};
