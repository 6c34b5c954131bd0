#!/usr/bin/env node
// The package's executable. It is not built, so that it is there to explain an install that built nothing.
const built = `${__dirname}/../dist/bin/index.js`;

if (require('node:fs').existsSync(built)) {
  require(built);
} else {
  process.stderr.write(
    'tclman: not built, because install scripts were off: allow them for tclman and install it again, ' +
      'or install the tarball that "npm ci && npm pack" makes in a clone\n',
  );
  process.exitCode = 2;
}
