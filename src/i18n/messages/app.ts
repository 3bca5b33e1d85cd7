export const APP = {} as const;
