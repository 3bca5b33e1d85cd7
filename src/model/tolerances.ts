/** Two nodes closer than this are one place, and no pipe can run between them. */
export const SHORTEST_PIPE = 0.05;

/** Lengths are shown to the centimetre, and a pipe that reads 60.00 m keeps a 60 m spacing. */
export const SPACING_TOLERANCE = 0.005;
