export const isProjectFile = (name: string) => /\.rasante$/i.test(name);
