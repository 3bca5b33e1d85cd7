import { jobOf } from '../../design/job';
import type { Results } from '../../design/results';
import { buildModel } from '../../design/water/build-model';
import { lacksSetting } from '../../design/water/scope';
import { prepareWater } from '../../design/supply/prepare';
import { isPlainGrid, projectionOf, type Crs } from '../../geo/crs';
import { inFlowUnits } from '../../hydraulics/epanet/convert-units';
import type { Model } from '../../hydraulics/epanet/model';
import { modelText } from '../../hydraulics/epanet/model-text';
import { message } from '../../i18n/messages';
import type { Link } from '../../model/elements';
import type { Project } from '../../model/project';
import { workingCrs } from '../../report/working-crs';
import { PressureCatalogue } from '../../standards/pressure-catalogue';
import { someOf } from '../import/layer';
import { InputError } from '../input-error';
import { encodeText } from '../text';
import { crsComment } from '../import/place-model';

/** The whole water network, with its designed sizes or else its given ones. */
export function exportedModel(project: Project, results: Results | undefined, crs?: Crs): Model {
  const job = jobOf(project);
  const { system } = prepareWater(job);
  const catalogue = new PressureCatalogue(job.basis.water);
  const sizeOf = (pipe: Link) => results?.water?.pipes.get(pipe.key)?.size ?? catalogue.given(pipe);
  // The format has no way to say "unknown", and a zero would be taken for a level or a setting.
  const lacking = [
    ...system.nodes.filter(
      ({ key, kind, head }) =>
        job.nodes.get(key)?.ground === undefined && (head === undefined || kind === 'junction'),
    ),
    ...system.links.filter((link) =>
      link.kind === 'pump'
        ? !link.curve && !link.pumpPower
        : link.kind === 'valve'
          ? lacksSetting(link)
          : !link.epanet && !sizeOf(link),
    ),
  ];
  if (!system.links.length) throw new InputError(undefined, message('error.noWater'));
  if (lacking.length)
    throw new InputError(
      undefined,
      message('error.modelLacks', { list: someOf(lacking.map(({ id }) => id)) }),
    );
  const place = crs && projectionOf(crs).toPoint;
  return buildModel(job, system, system, 'export', sizeOf, place).model;
}

export function writeEpanet(
  project: Project,
  results: Results | undefined,
  crs = workingCrs(project),
): Uint8Array {
  const model = exportedModel(project, results, crs);
  const { text } = modelText(inFlowUnits(model, project.settings.water?.flow_units ?? model.flowUnits));
  return encodeText(
    isPlainGrid(crs)
      ? text
      : text.replace(/^\[COORDINATES\]$/m, (heading) => `${heading}\n${crsComment(crs)}`),
  );
}
