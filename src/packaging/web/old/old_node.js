// Emscripten 3 gives a symbolic link's target relative to the mount, and then takes it as relative to the link.
Module.preRun = [...[Module.preRun || []].flat(), () => {
  const readLink = NODEFS.node_ops.readlink;
  NODEFS.node_ops.readlink = (node) => {
    readLink(node);  // Its errors are right, and realpath needs the one for what is no link.
    return fs.readlinkSync(NODEFS.realPath(node));
  };
}];
