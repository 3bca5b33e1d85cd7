import { describe, expect, test } from 'vitest';
import { WRITERS } from '../../src/formats/outputs';
import { isLocked } from '../../src/model/elements';
import { file, imported, line, point } from '../support/features';
import { byId, network, textFile } from '../support/networks';
import { designed } from '../support/samples';

const outfallOf = async (...given) => byId((await imported(...given)).project, 'OUT');
const chain = (outfall) =>
  designed(network({ A: [0, 0, 100, { inflow: 0.002 }], OUT: [50, 0, 99, outfall] }, { 'A>OUT': {} }));

describe("an outfall's invert", () => {
  async function readBack(change) {
    const json = JSON.parse(new TextDecoder().decode(WRITERS['.geojson'](await chain())));
    change(...['OUT', 'A>OUT'].map((id) => json.features.find((one) => one.properties.id === id).properties));
    return outfallOf(textFile('own.geojson', json));
  }

  test.each([
    ['untouched', () => {}],
    ['beside an edited rim', (outfall) => (outfall.ground_m = 98.5)],
    ['beside an edited pipe', (_, pipe) => (pipe.invert_down_m = 96)],
  ])("is no constraint where it is Rasante's own result, %s", async (_, change) => {
    expect(isLocked(await readBack(change), 'invert')).toBe(false);
  });

  test('is one where it was edited among the results', async () => {
    const outfall = await readBack((one) => (one.invert_m = 97.5));
    expect(outfall).toMatchObject({ invert: 97.5, locked: ['invert_m'] });
  });

  test.each([[{ COTA_FONDO: 97.5 }], [{ PROFUNDIDAD: 1.5 }]])(
    'is one where a layer gives it as %j',
    async (level) => {
      const features = [
        point(0, { kind: 'manhole', id: 'A', COTA_TAPA: 100 }),
        point(50, { kind: 'outfall', id: 'OUT', COTA_TAPA: 99, ...level }),
        line([0, 50], { kind: 'sewer' }),
      ];
      expect(await outfallOf(file(features))).toMatchObject({ invert: 97.5, locked: ['invert_m'] });
    },
  );
});

describe("a SWMM outfall's stage", () => {
  const model = (outfall, more = '', units = 'LPS') =>
    textFile(
      'm.inp',
      `[OPTIONS]\nFLOW_UNITS ${units}\n[JUNCTIONS]\nA 10 2\n[OUTFALLS]\nOUT 9 ${outfall}\n[CONDUITS]\nP A OUT 80 0.013 0 0\n[XSECTIONS]\nP CIRCULAR 1\n${more}`,
    );

  test.each([
    ['FREE NO', '', 'LPS', undefined],
    ['NORMAL', '', 'LPS', undefined],
    ['fixed 10 YES', '', 'CFS', 3.048],
    ['TIDAL sea', '[CURVES]\nSEA Tidal 0 9.2 6 9.9\nSEA 18 9.4\nother Tidal 0 50', 'LPS', 9.9],
    [
      'TIMESERIES river',
      '[TIMESERIES]\nriver 01/02/2020 0:00 9.5 23 9.7\nriver JAN-03-2020 12:30 9.1',
      'LPS',
      9.7,
    ],
  ])('%s gives its highest level', async (outfall, more, units, level) => {
    expect((await outfallOf(model(outfall, more, units))).tailwater).toBe(level);
  });

  test('that lies in another file is named', async () => {
    const { said } = await imported(model('TIMESERIES river', '[TIMESERIES]\nriver FILE "river.dat"'));
    expect(said).toMatch(/not in the file.*OUT/);
  });

  test('is written from the tailwater', async () => {
    const bytes = await WRITERS['.inp'](await chain({ tailwater: 97.25 }));
    expect((await outfallOf({ name: 'own.inp', bytes })).tailwater).toBe(97.25);
  });
});
