/** Those of `e2e/support` that start ImageMagick, FFmpeg, a shell or an X server. */
const HELPERS = /^(magick|magicked|madeBy|readPicture|writePng|ffmpeg|decodeFrames|spawnTied|startDesktop)$/;
const STARTERS = /^(run|spawn|exec|execFile)(Sync)?$/;
const TEST = /^(it|test|beforeAll|beforeEach)\b/;
const GUARD = /process\.platform|onLinux|underWine/;

/**
 * A test that starts a Unix program must say that it runs on Linux alone. On Windows `convert` is a disk tool.
 * @type {import('eslint').Rule.RuleModule}
 */
export const unixPrograms = {
  meta: { messages: { unguarded: "This needs a Unix program. Use `runIf(process.platform === 'linux')`." } },
  create: (context) => ({
    CallExpression(node) {
      const { sourceCode } = context;
      const name = sourceCode.getText(node.callee);
      const namesProgram = STARTERS.test(name) && node.arguments[0]?.type === 'Literal';
      if (!namesProgram && !HELPERS.test(name)) return;
      const ancestors = sourceCode.getAncestors(node);
      // Whoever calls a function at the top of the file may have the guard.
      if (ancestors[1]?.type === 'FunctionDeclaration') return;
      const heads = ancestors.flatMap((outer) => {
        if (outer.type === 'CallExpression') return sourceCode.getText(outer.callee);
        return outer.type === 'IfStatement' ? sourceCode.getText(outer.test) : [];
      });
      if (heads.some((head) => TEST.test(head)) && !heads.some((head) => GUARD.test(head)))
        context.report({ node, messageId: 'unguarded' });
    },
  }),
};
