// Empty on purpose. electron.d.ts asks for Node's types, and the sandboxed preload, which has no Node, gets these.
