/** `body` starts on line 2. */
export function doctoolsPage(body: string): string {
  return `[manpage_begin jar n 1.0][titledesc {Keep things}][description]\n${body}\n[manpage_end]\n`;
}

/** A page that uses a little of everything. */
export const samplePage = String.raw`[comment {-*- tcl -*-}]
[vset VERSION 1.2]
[manpage_begin jar n [vset VERSION]]
[see_also tin(n) bottle]
[keywords storage glass]
[keywords glass]
[copyright {2020 The makers of jars}]
[moddesc {Kitchen things}]
[titledesc {Keep things in jars}]
[category Kitchen]
[require Tcl 8.6]
[require jar [opt [vset VERSION]]]
[description]
The [package jar] package keeps [term purée] in a [class Jar], as [file ~/.jars] lists them.
See [sectref cmds], [sectref Examples {the examples}], [sectref-external Elsewhere] and
[uri https://jars.example/a.html {the catalogue}], or [uri https://jars.example].
[para]
.A line may start with a dot, and hold a \backslash, a $sign, {braces and [lb]brackets].

[section {The commands} cmds]
[list_begin definitions]
[call [cmd ::jar::fill] [arg name] \
    [opt [arg amount]]]
Fills it, through [fun Jar_Fill] and [syscmd pour].
[list_begin arguments]
[arg_def string name in] A [type word] in [namespace ::jar].
[arg_def int amount] At most [const 10], or [var ::jar::most].
[list_end]
It takes [emph "one [option -label]"] at most:
[list_begin options]
[opt_def -label [arg text]] What it says.
[list_end]
[call [arg jarName] [method empty]]
[call [arg jarName] [method drain]]
[list_begin enumerated]
[enum] Opens the [widget lid].
[enum] Turns it over:
[example {
    set left [list a \
        b]
    lappend left \\
        c
    => a b c
}]
and waits.
[list_end]
[list_end]

[subsection {Lids and labels}]
[list_begin tkoptions]
[tkoption_def -lid lid Lid] Its colour.
[list_end]
[list_begin commands]
[cmd_def seal] As in [manpage tin].
[list_end]
[list_begin itemized]
[item] Round.
[item] Square[subst \u00ae].
[list_end]

[section Examples]
[example_begin]
[cmd string] length [lb]list x y[rb]
=> 3
[example_end]
[example_begin]
jar::fill [arg name]
[example_end]
[example "puts \"\[string toupper jam\]\""]
[manpage_end]
`;
