import { append } from '../model/network';

/** Joins the parts that meet two by two at their ends, in whatever order and direction they come. */
export function chained<Vertex extends readonly (number | undefined)[]>(
  parts: readonly Vertex[][],
): Vertex[][] {
  const spot = ([x, y]: Vertex) => `${x} ${y}`;
  const atEnds = new Map<string, Vertex[][]>();
  for (const part of parts)
    for (const end of [part[0], part[part.length - 1]]) append(atEnds, spot(end), part);
  const left = new Set(parts);
  const extend = (line: Vertex[]) => {
    for (;;) {
      const end = line[line.length - 1];
      const meeting = atEnds.get(spot(end)) ?? [];
      const next = meeting.length === 2 ? meeting.find((part) => left.has(part)) : undefined;
      if (!next) return line;
      left.delete(next);
      for (const vertex of (spot(next[0]) === spot(end) ? next : next.toReversed()).slice(1))
        line.push(vertex);
    }
  };
  const lines: Vertex[][] = [];
  for (const part of left) {
    left.delete(part);
    lines.push(extend(extend([...part]).reverse()).reverse());
  }
  return lines;
}
