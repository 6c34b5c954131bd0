// A small Tcl project, with something for each place where systems differ.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function page(name, ...examples) {
  const blocks = examples.map((code) => `.CS\n${code}\n.CE\n`).join('');
  return `.TH ${name} n 1.0 Greet "Greetings"
.SH NAME
${name} \\- say hello
.SH SYNOPSIS
.nf
package require \\fBgreet 1.0\\fR
\\fB${name}\\fR \\fIname\\fR
.fi
.SH DESCRIPTION
Greets \\fIname\\fR, naïvely.
.SH EXAMPLES
${blocks}`;
}

const files = {
  'doc/hello.n': `${page(
    'hello',
    'hello you \\(-> Hello, you',
    'puts [hello "two\nlines"]',
    'zlib inflate [zlib deflate [hello zip]] \\(-> Hello, zip',
    'exec hostname',
  )}.SH "SEE ALSO"\nbye(n)\n`,
  'doc/more pages/bye.n': page('bye', 'bye you \\(-> Bye, you', 'puts [bye é]'),
  'doc/guide/start.md': `# Start

See [hello](../hello.n) and ![a dot](pictures/dot.svg).

\`\`\`tcl
package require greet
puts [hello \\
    Markdown]
\`\`\`
`,
  'doc/guide/pictures/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  // Not of the manual, which `init` must see from the folder's name.
  'tests/pages/wrong.n': page('hello', 'hello you \\(-> Hello, you', 'hello me \\(-> Hello, you'),
  'tests/pages/setup.n': page('hello', 'hello $friend \\(-> Hello, Ann'),
  'tests/pages/mounts.n': page('hello', 'glob -tails -directory /lib/0 * .n* \\(-> greet.tcl pkgIndex.tcl'),
  'tests/pages/tclsh.n': page(
    'hello',
    'set f [open a w]; puts $f x; close $f; glob * \\(-> a',
    'pwd',
    'file mkdir ../outside',
    'close [open b w]\nfile attributes b -[expr {$tcl_platform(platform) eq "unix" ? "permissions" : "readonly"}] 1',
    'while 1 {}',
  ),
  'tests/setup.tcl': 'source [file join [file dirname [info script]] friend.tcl]\n',
  'tests/friend.tcl': 'set friend \\\n    Ann\n',
  'tests/script.tcl': `package require greet
source [file join [file dirname [info script]] friend.tcl]
puts [hello $friend]
puts "[file tail [pwd]] [file pathtype [pwd]] [lsort [glob -tails -directory [lindex $argv 0] *]]"
cd tests
close [open made w]
file rename made [file normalize ../moved]
puts [file exists ../moved]
file delete ../moved
puts [gets stdin]
`,
  'lib/pkgIndex.tcl': 'package ifneeded greet 1.0 \\\n    [list source [file join $dir greet.tcl]]\n',
  'lib/greet.tcl': `package provide greet 1.0
proc hello name {return "Hello, $name"}
proc bye name {
    return \\
        "Bye, $name"
}
`,
  'lib/.notes': 'private\n',
};

export function write(folder, name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

/** Gives the project's folder. */
export function makeProject(parent, lineEnd = '\n') {
  const folder = join(mkdtempSync(join(parent, 'copy-')), 'greet');
  for (const [name, text] of Object.entries(files)) write(folder, name, text.replaceAll('\n', lineEnd));
  return folder;
}

/** Every file below `folder`, by its relative path. */
export function contents(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}
