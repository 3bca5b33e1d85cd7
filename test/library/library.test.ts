import { expect, test } from 'vitest';
import { design, edit, layOut, optimise, RasanteError, read } from '../../src/library/main';
import { fileAt, network, waterTown } from '../support/networks';

const huaral = async () => (await read([fileAt('data/samples/huaral.geojson')])).project;
const elementOf = async (project, id) => (await design(project)).elements.find((one) => one.id === id);

test('an edit gives a new project, and a design from the previous one equals a full one', async () => {
  const project = await huaral();
  const first = await design(project);
  const edited = edit(project, [
    { id: 't-11', slope: 0.02 },
    { id: 'T-27', diameter_mm: 250, locked: ['diameter_mm'] },
  ]);
  const second = await design(edited, { previous: first });
  expect(second.elements).toEqual((await design(edited)).elements);
  expect(second.elements.filter(({ locked }) => locked)).toMatchObject([
    { id: 'T-11', slope: 0.02, locked: ['slope'] },
    { id: 'T-27', diameter_mm: 250 },
  ]);
  // The first design's elements are built only now, after its cache has been reused.
  expect(first.elements).toEqual((await design(project)).elements);
});

test('null clears a value with its lock, and an element can be passed back whole', async () => {
  const project = await huaral();
  const pipe = await elementOf(project, 'T-11');
  const locked = edit(project, [{ id: 'T-11', slope: 0.02 }]);
  expect(await elementOf(edit(locked, [{ id: 'T-11', slope: null }]), 'T-11')).toEqual(pipe);
  const wider = await elementOf(edit(project, [{ ...pipe, manning_n: 0.01 }]), 'T-11');
  expect([wider.manning_n_used, wider.locked]).toEqual([0.01, undefined]);
});

test('a node and a link of one id are told apart', async () => {
  const project = network({ A: [0, 0, 100], OUT: [50, 0, 99] }, { 'A>OUT': { id: 'A' } });
  const { elements } = await design(
    edit(project, [
      { id: 'A', ground_m: 101 },
      { id: 'A', kind: 'sewer', inflow_lps: 3 },
    ]),
  );
  expect(elements).toMatchObject([{ ground_m: 101 }, {}, { flow_lps: 3 }]);
  expect(() => edit(project, [{ id: 'A', inflow_lps: 3 }])).toThrow('Give its "kind" too');
});

test.each([
  [{ id: 'T-111' }, /no element "T-111". Did you mean "T-11"/],
  [{ id: 'T-11', diametre_mm: 200 }, /element "T-11".*Did you mean "diameter_mm"/],
  [{ id: 'T-11', diameter_mm: 0.2 }, /between 10 and 10,000/],
  [{ id: 'T-11', diameter_mm: '200' }, /not a number/],
  [{ id: 'T-11', existing: 'yes' }, /expected form/],
  [{ id: 'T-11', kind: 'tank' }, /no kind "tank"/],
  [{ id: 'T-11', locked: ['slop'] }, /Did you mean "slope"/],
  [{ id: 'T-11', to: 'nowhere' }, /expected form/],
])('the edit %j is refused', async (properties, pattern) => {
  const project = await huaral();
  expect(() => edit(project, [properties])).toThrow(RasanteError);
  expect(() => edit(project, [properties])).toThrow(pattern);
});

test('streets are laid out into a design that passes', async () => {
  const files = ['streets.geojson', 'motupe.asc'].map((name) => fileAt(`data/samples/${name}`));
  const { project } = await read(files, { crs: 'EPSG:32717', streets: [files[0].name] });
  const designed = await design((await layOut(project, { effort: 0 })).project);
  expect([designed.passes, designed.elements.filter(({ kind }) => kind === 'sewer').length > 50]).toEqual([
    true,
    true,
  ]);
  await expect(layOut(project, { gap: -1 })).rejects.toThrow(/gap: It is -1/);
  await expect(layOut(project, { outfalls: [[641970, 9319694]] })).rejects.toThrow(RasanteError);
});

test('the optimiser finds mains that pass and cost less', async () => {
  const town = { ...waterTown(60, 1, false), settings: { demand: { population_final: 30_000 } } };
  const [quick, best] = await Promise.all(
    [town, await optimise(town, { effort: 0.2 })].map((one) => design(one)),
  );
  expect([best.passes, best.total < quick.total]).toEqual([true, true]);
});
