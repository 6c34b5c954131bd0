// Builds the executable, and `tclman view` as one script with the bytecode of all that it runs. See bin/index.cts.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const source = new URL('../dist/cli/viewer.js', import.meta.url);
const bytecode = new URL('viewer.bytecode', source);
const thisFile = fileURLToPath(import.meta.url);

const typicalPage = String.raw`.\" A comment
.TH sample n 1.0 Sample "Sample Commands"
.so man.macros
.de XX
.if n \\$1
..
.BS
.SH NAME
sample \- Use the usual macros
.SH SYNOPSIS
.nf
\fBsample \fIoption\fR ?\fIarg ...\fR?
.fi
.BE
.SH DESCRIPTION
.TP 10
\fBsample run\fR
.VS 1.0
A line that is long enough to be filled \(em and so to wrap around, with
.QW quotes .
.RS
.IP \(bu 3
An item.
.RE
.VE
.OP \-size size Size
.AP int size in
.SS EXAMPLE
.PP
.CS
\fBsample\fR run $x \e
      \fI\(-> done\fR
.CE
.SH KEYWORDS
sample
`;

/** commander loads `child_process`, and with it all of Node's networking, at its start. Only a pager needs it. */
const lazyChildProcess = {
  name: 'lazy-child-process',
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: 'lazy' }));
    build.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: `export const spawnSync = (...args) => require('child_process').spawnSync(...args);`,
    }));
  },
};

/** The Markdown parser is three times the size of all the rest, so it stays a module, loaded for a Markdown page. */
const markdownApart = {
  name: 'markdown-apart',
  setup(build) {
    build.onResolve({ filter: /\/markdown\/parse\.js$/ }, () => ({ path: 'roff/markdown/parse.js', external: true }));
  },
};

export async function buildViewer(root) {
  const { build } = await import('esbuild');
  const common = { absWorkingDir: root, platform: 'node', format: 'cjs', target: 'node20', logLevel: 'warning' };
  await build({ ...common, entryPoints: ['bin/index.cts'], outfile: 'dist/bin/index.js' });
  chmodSync(join(root, 'dist/bin/index.js'), 0o755);
  writeFileSync(join(root, 'dist/bin/package.json'), '{ "type": "commonjs" }\n');

  rmSync(bytecode, { force: true });
  const { metafile, outputFiles } = await build({
    ...common,
    entryPoints: ['bin/viewer.ts'],
    write: false,
    bundle: true,
    minify: true,
    define: { 'import.meta.url': 'scriptPath' },
    banner: { js: '(function (require, importBuilt, scriptPath) { "use strict"; const module = {};' },
    footer: { js: 'return module.exports; })' },
    plugins: [lazyChildProcess, markdownApart],
    metafile: true,
  });
  // A script has no `import()` of its own.
  const script = outputFiles[0].text.replaceAll('import("', 'importBuilt("');
  // All ASCII, the script is read without decoding.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(source, script.replace(/[\x80-\uffff]/g, escaped));
  writeFileSync(
    new URL('viewer.licenses.txt', source),
    licenses(root, Object.keys(Object.values(metafile.outputs)[0].inputs)),
  );
  execFileSync(process.execPath, [thisFile], { input: typicalPage });
}

/** Of the packages that the script holds copies of. */
function licenses(root, inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const texts = [...folders].sort().flatMap((folder) => {
    const files = readdirSync(join(root, folder)).filter((name) => /^licen[cs]e/i.test(name));
    return files.map((name) => `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(root, folder, name))}`);
  });
  return texts.join('\n\n');
}

// V8 compiles a function when it is first called, so the bytecode is taken after a run.
if (process.argv[1] === thisFile) {
  const script = new Script(readFileSync(source, 'latin1'));
  const { main } = script.runInThisContext()(createRequire(source), undefined, fileURLToPath(source));
  await main(['node', 'tclman', 'view', '--color=always', '-']);
  writeFileSync(bytecode, script.createCachedData());
}
