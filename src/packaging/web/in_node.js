// Under Node a program has the process's environment, files and folder, as it would natively.
if (typeof process === 'object' && typeof document !== 'object') {
  Module.preRun = [
    ...[Module.preRun || []].flat(),
    () => {
      if (typeof ENV === 'object') Object.assign(ENV, process.env);
      FS.init();  // the standard streams are opened in the file system that is about to go
      FS.root = null;
      FS.mount(NODEFS, {root: '/'}, '/');
      // Emscripten's own answer is relative to the mount, and is then taken as relative to the link. Its own errors
      // are right, and realpath needs the one for what is no link.
      const readLink = NODEFS.node_ops.readlink;
      NODEFS.node_ops.readlink = (node) => {
        readLink(node);
        return fs.readlinkSync(NODEFS.realPath(node));
      };
      // Files that were embedded for a page must not be unpacked over real ones.
      FS.createPath = FS.createDataFile = Module.FS_createPath = Module.FS_createDataFile = () => {};
      FS.chdir(process.cwd());
    }
  ];
}
