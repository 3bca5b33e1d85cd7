import type { Workspace } from 'epanet-js';

/** EPANET, compiled to WebAssembly. */
export type Engine = Workspace;

let loading: Promise<Engine> | undefined;

/** It is large, so it loads only for a project that has water. */
export function loadEngine(): Promise<Engine> {
  return (loading ??= import('epanet-js').then(async ({ Workspace }) => {
    const workspace = new Workspace();
    await workspace.loadModule();
    return workspace;
  }));
}

/** The toolkit's functions, without the wrapper: that is slower than a small solve, and prints its warnings. */
export type Toolkit = Record<`_EN_${string}`, (...values: number[]) => number> & {
  _malloc(bytes: number): number;
  _free(address: number): void;
  allocateUTF8(text: string): number;
  HEAP32: Int32Array;
  HEAPF64: Float64Array;
};

const INPUT = 'model.inp';
const REPORT = 'model.rpt';
const FIRST_ERROR_CODE = 100;

/** EPANET would not take a model. Each complaint has its code and, where it names one, the line's text. */
export class ModelRefused extends Error {
  constructor(readonly complaints: { code: number; line: string }[]) {
    super(JSON.stringify(complaints));
  }
}

export const isError = (code: number) => code >= FIRST_ERROR_CODE;

/** A model held open in the engine. It must be closed. */
export class OpenModel {
  readonly toolkit: Toolkit;
  readonly handle: number;

  constructor(engine: Engine, text: string) {
    const toolkit = (this.toolkit = engine.instance as unknown as Toolkit);
    const slot = toolkit._malloc(8);
    toolkit._EN_createproject(slot);
    this.handle = toolkit.HEAP32[slot >> 2];
    toolkit._free(slot);
    engine.writeFile(INPUT, text);
    const code = this.withTexts([INPUT, REPORT, ''], (...names) => toolkit._EN_open(this.handle, ...names));
    if (!isError(code)) {
      // Each of a search's solves would otherwise add its warnings to a report in memory.
      this.withTexts(['MESSAGES NO'], (command) => toolkit._EN_setreport(this.handle, command));
      return;
    }
    this.close();
    const errors = [...engine.readFile(REPORT).matchAll(/Error (\d+):.*\n(?=(.*))/g)];
    throw new ModelRefused(
      errors.length
        ? errors.map(([, number, line]) => ({ code: Number(number), line: line.trim() }))
        : [{ code, line: '' }],
    );
  }

  private withTexts(texts: string[], call: (...addresses: number[]) => number): number {
    const addresses = texts.map((text) => this.toolkit.allocateUTF8(text));
    const code = call(...addresses);
    for (const address of addresses) this.toolkit._free(address);
    return code;
  }

  close(): void {
    this.toolkit._EN_close(this.handle);
    this.toolkit._EN_deleteproject(this.handle);
  }
}
