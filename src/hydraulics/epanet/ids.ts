const LONGEST_ID = 31;
const encoder = new TextEncoder();
const fits = (id: string) =>
  id.length <= LONGEST_ID && (/^[ -~]*$/.test(id) || encoder.encode(id).length <= LONGEST_ID);
const isLegal = (id: string) => /^[^\s;"[\p{Cc}][^\s;"\p{Cc}]*$/u.test(id) && fits(id);

/** Ids that EPANET accepts, all different. A label that is already legal stays as it is. */
export function legalIds(labels: readonly string[]): string[] {
  const taken = new Set<string>();
  const ids = labels.map((label) =>
    isLegal(label) && !taken.has(label) && taken.add(label) ? label : undefined,
  );
  let serial = 0;
  return ids.map((id, i) => {
    if (id !== undefined) return id;
    const stem =
      labels[i]
        .normalize('NFD')
        .replace(/\p{M}/gu, '')
        .replace(/[^!-~]|[;"[]/g, '_') || '_';
    let made = stem.slice(0, LONGEST_ID);
    while (taken.has(made)) made = `${stem.slice(0, LONGEST_ID - 7)}~${++serial}`;
    taken.add(made);
    return made;
  });
}
