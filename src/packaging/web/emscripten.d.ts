// What these scripts use of Emscripten's runtime and of Node.
declare const Module: {
  preRun?: (() => void) | (() => void)[];
  arguments?: string[];
  print?: (text: string) => void;
  printErr?: (text: string) => void;
  onExit?: (status: number) => void;
  FS_createPath?: () => void;
  FS_createDataFile?: () => void;
};
declare const ENV: Record<string, string>;
declare const FS: {
  root: object | null;
  init(): void;
  mount(type: object, options: {root: string}, at: string): void;
  chdir(path: string): void;
  createPath(): void;
  createDataFile(): void;
};
declare const NODEFS: {node_ops: {readlink(node: object): string}; realPath(node: object): string};
declare const process: {env: Record<string, string>; cwd(): string};
declare const fs: {readlinkSync(path: string): string};
