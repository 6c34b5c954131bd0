import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { corpus, tcllib, wish, xvfbRun } from '../../../scripts/needs.js';
import { project, useDisplay } from '../../testing.js';
import { roffPage } from '../testing.js';

function check(files, ...flags) {
  const { tclman } = project(files);
  return JSON.parse(tclman('check', '.', '--lib', '.', '--tclsh', wish, '--reporter', 'json', ...flags).stdout);
}

const errorsIn = ({ findings }) => findings.filter(({ level }) => level === 'error');
const brief = (report) => errorsIn(report).map(({ line, message }) => `${line} ${message}`);

const slider = String.raw`.TH scale n
.SH NAME
scale \- a slider
.SH SYNOPSIS
\fBscale\fR \fIpathName\fR ?\fIoptions\fR?
.SH OPTIONS
.OP \-tickinterval tickInterval Spacing
.OP \-knobcolor knobColor KnobColor
The knob.
.OP \-digits digits Digits
.OP \-bigincrement bigIncrement BigIncrement
.OP \-length length Length
The default is 100.
.OP \-to to To
The far end. It defaults to \fB10\fR.
.OP \-from from From
The near end. It defaults to 0.
.OP \-dock dock Dock
Only on macOS.
.SH "WIDGET COMMAND"
.TP
\fIpathName \fBset\fR
.TP
\fIpathName \fBidentify\fR \fIx y\fR
.TP
\fIpathName \fBnudge\fR \fIsteps\fR
.TP
\fIpathName \fBcoords\fR ?\fIx y\fR?
`;

const dialPage = (entries) =>
  roffPage(
    '*demo::dial* _pathName_ ?_options_?',
    `.SH OPTIONS\n${entries.map((one) => `.TP\n${one}\nText.`).join('\n')}`,
  );

describe.skipIf(!wish || !xvfbRun)('against a live widget', () => {
  test('options, defaults and widget commands', async () => {
    await useDisplay();
    const report = check({ 'scale.n': slider });
    expect(brief(report)).toEqual([
      '7 "-tickinterval" has the database class "TickInterval", not "Spacing"',
      '8 "scale" has no option "-knobcolor"',
      '15 "-to" defaults to "100", not "10"',
      '22 the widget command "scale set" is documented with 0 arguments, but takes 1',
      '26 "scale" has no widget command "nudge"',
      '28 the widget command "scale coords" is documented with 0 to 2 arguments, but takes 0 to 1',
    ]);
    expect(report.leftOut.map(({ what }) => what)).toEqual(['the option "-dock"']);
    expect(report.coverage).toMatchObject({ commands: 3, documented: 3, notCompared: 0 });
  });

  test.skipIf(!corpus)("each change to one of Tk's pages is an error at its line", async () => {
    await useDisplay();
    const read = (name) => readFileSync(join(corpus, 'tk8.6', name), 'utf8');
    const changes = {
      'listbox.n': [
        ['\\-selectmode selectMode', '\\-pickmode selectMode'],
        ['activeStyle ActiveStyle', 'activeStyle Style'],
        ['\\fIpathName \\fBnearest', '\\fIpathName \\fBclosest'],
        ['\\fIpathName \\fBselection includes', '\\fIpathName \\fBselection holds'],
        ['\\-setgrid', '\\-usegrid'],
      ],
      'ttk_progressbar.n': [
        ['.OP \\-phase', '.OP \\-stage'],
        ['\\fIpathName \\fBstop', '\\fIpathName \\fBhalt'],
      ],
    };
    const files = { 'ttk_widget.n': read('ttk_widget.n'), 'options.n': read('options.n') };
    const places = (pages) =>
      errorsIn(check(pages))
        .filter(({ rule }) => rule !== 'undocumented-command')
        .map(({ file, line }) => `${file}:${line}`);
    const before = places({ ...files, ...Object.fromEntries(Object.keys(changes).map((name) => [name, read(name)])) });
    const expected = Object.entries(changes).flatMap(([name, pairs]) => {
      files[name] = pairs.reduce((text, [from, to]) => text.replace(from, to), read(name));
      return pairs.map(([, to]) => `${name}:${files[name].split('\n').findIndex((line) => line.includes(to)) + 1}`);
    });
    expect(places(files).sort()).toEqual([...before, ...expected].sort());
  });

  test.skipIf(!tcllib)('a megawidget, in both directions', async () => {
    await useDisplay();
    const code = `package require snit
      snit::widgetadaptor demo::dial {
        option -angle 90
        option -ticks
        delegate option * to hull
        constructor args {installhull using canvas; $self configurelist $args}
        method turn {degrees} {}
        method xview {args} {}
      }`;
    const page = dialPage(['*-angle* _degrees_', '*-speed* _n_', '_pathName_ *turn* _degrees_', '_pathName_ *spin*']);
    expect(brief(check({ 'demo-1.0.tm': code, 'demo.n': page }))).toEqual([
      '7 "demo::dial" has the option "-ticks", which its page does not document',
      '14 "demo::dial" has no option "-speed"',
      expect.stringMatching(/^20 .*spin/),
    ]);
  });

  test('what a wrapper takes without listing it is not compared', async () => {
    await useDisplay();
    const code = `namespace eval demo {}
      proc demo::dial {path args} {
        label $path {*}[dict remove $args -angle]
        rename $path ::demo::real
        proc ::$path {method args} {if {$method eq "configure"} {::demo::real configure {*}$args}}
      }`;
    const report = check({ 'demo-1.0.tm': code, 'demo.n': dialPage(['*-angle* _degrees_', '_pathName_ *turn*']) });
    expect(brief(report)).toEqual([]);
    expect(report.leftOut.map(({ what }) => what)).toEqual([
      'the widget commands of "demo::dial"',
      'the option "-angle"',
    ]);
    expect(report.coverage).toMatchObject({ commands: 1, notCompared: 1 });
  });

  test('a widget command writes no file, whatever the config allows, and an ignored one is not called', async () => {
    await useDisplay();
    const { path, write, tclman } = project({
      'demo.n': dialPage(['_pathName_ *save* _name_', '_pathName_ *quit* _code_']),
      'tclman.config.json': JSON.stringify({ allow: ['write'], ignoreCommands: ['demo::dial quit'] }),
    });
    write(
      'demo-1.0.tm',
      `namespace eval demo {}
      proc demo::dial {path args} {frame $path; rename $path ::demo::real; interp alias {} $path {} demo::run}
      proc demo::run {method args} {
        switch -- $method {save {close [open {${path('saved')}} w]} quit exit default {error "bad option $method: must be save, quit, or spin"}}
      }`,
    );
    const report = JSON.parse(tclman('check', '.', '--lib', '.', '--tclsh', wish, '--reporter', 'json').stdout);
    expect(brief(report)).toEqual(['7 "demo::dial" has the widget command "spin", which its page does not document']);
    expect(existsSync(path('saved'))).toBe(false);
  });
});

describe('without Tk', () => {
  const summary = (...flags) => project({ 'scale.n': `${slider}.XX\n` }).tclman('check', '.', ...flags).stdout;
  const saysSoOnce = (text) => {
    expect(text.split('\n').filter((line) => /not compared|--lib/.test(line))).toEqual([
      'not compared: scale.n: needs Tk; run with --tclsh wish, on a display or under xvfb-run',
    ]);
    expect(text).toContain('[unknown-macro]');
  };

  test('the embedded engine says so in one line, and does the rest', () => saysSoOnce(summary()));

  test.skipIf(!wish)('so does a wish with no display', () => {
    vi.stubEnv('DISPLAY', undefined);
    onTestFinished(() => vi.unstubAllEnvs());
    saysSoOnce(summary('--tclsh', wish));
  });
});

describe.skipIf(!wish || !xvfbRun)("Tk's own parts", () => {
  const about = (report, pattern) => brief(report).filter((line) => pattern.test(line));

  test("a canvas item's options and defaults are held to a live item", async () => {
    await useDisplay();
    const page = String.raw`.TH canvas n
.SH NAME
canvas \- a drawing
.SH SYNOPSIS
\fBcanvas\fR \fIpathName\fR ?\fIoptions\fR?
.SH "WIDGET COMMAND"
.TP
\fIpathName \fBcreate \fItype x y\fR ?\fIarg ...\fR?
.TP
\fIpathName \fBitemconfigure \fItag\fR ?\fIarg ...\fR?
.SS "IMAGE ITEMS"
Make one with \fIpathName \fBcreate image \fIx y\fR, and give it \fB\-image\fR, \fB\-activeimage\fR or \fB\-disabledimage\fR.
.DS
\-tags \-glow
.DE
.TP
\fB\-anchor \fIside\fR
If this option is not given, it defaults to \fBnw\fR.
`;
    expect(about(check({ 'canvas.n': page }), /item |-anchor/)).toEqual([
      `14 a canvas's image item has the option "-state", which its section does not list`,
      `14 a canvas's image item has no option "-glow"`,
      '18 "-anchor" defaults to "center", not "nw"',
    ]);
  });

  test('a standard option must be in the list of each widget that has it', async () => {
    await useDisplay();
    const files = {
      'ttk_widget.n':
        '.TH ttk::widget n\n.SH NAME\nttk::widget \\- all\n.SH OPTIONS\n.OP \\-style style Style\n.OP \\-font font Font\n' +
        '.SH COMMANDS\n.TP\n\\fIpathName \\fBcget \\fIoption\\fR\nGets.\n',
      'grip.n':
        '.TH ttk::sizegrip n\n.SH NAME\nttk::sizegrip \\- a grip\n.SH SYNOPSIS\n\\fBttk::sizegrip \\fIpathName\\fR ?\\fIoptions\\fR?\n' +
        '.SO ttk_widget\n\\-class\t\\-cursor\t\\-takefocus\n.SE\n',
    };
    expect(about(check(files), /option "/)).toEqual([
      '7 "ttk::sizegrip" has the standard option "-style", which its page does not list',
    ]);
  });

  test('the subcommands of wm tell their usage once they have a window', async () => {
    await useDisplay();
    const page = String.raw`.TH wm n 8.6 Tk
.SH NAME
wm \- windows
.SH SYNOPSIS
\fBwm\fR \fIoption window \fR?\fIargs\fR?
.SH DESCRIPTION
.TP
\fBwm iconname \fIwindow\fR
.TP
\fBwm title \fIwindow\fR ?\fIstring\fR?
`;
    expect(about(check({ 'wm.n': page }), /takes/)).toEqual([
      '8 "wm iconname" is documented with 1 argument, but takes 1 to 2',
    ]);
  });
});
