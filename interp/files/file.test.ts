import { describe } from 'vitest';
import { cases } from '../testing.js';
import { fileCases } from './testing.js';

describe('names', () => {
  cases([
    ['file split /a//b/~c/', '/ a b ./~c'],
    ['file split ~bob/x', '~bob x'],
    ['file join a /b c/ {} d', '/b/c/d'],
    ['list [file join a ./~b] [file join a ~b] [file join ./~b c]', 'a/~b ~b ./~b/c'],
    ['lmap name {a a/b/ /a / {} ../x} {file dirname $name}', '. a / / . ..'],
    ['lmap name {a/b/ / {} a/~b} {file tail $name}', 'b {} {} ./~b'],
    [
      'lmap name {a.b.c a.b/c .rc a.} {list [file rootname $name] [file extension $name]}',
      '{a.b .c} {a.b/c {}} {{} .rc} {a .}',
    ],
    ['lmap name {/a ~ a {} ./~} {file pathtype $name}', 'absolute absolute relative relative relative'],
    [
      'set env(HOME) /no/where; list [file nativename ~/a//b] [file dirname ~] [file tail ~]',
      '/no/where/a/b /no where',
    ],
    ['file normalize /no/./such/../../../place/', '/place'],
    ['file normalize ~nobody-has-this-name', 'error: user "nobody-has-this-name" doesn\'t exist'],
    ['file exists ~nobody-has-this-name', '0'],
    ['list [file separator] [file volumes] [file system .]', '/ / native'],
    ['file tail a b', 'error: wrong # args: should be "file tail name"'],
  ]);
});

describe('status', () => {
  fileCases([
    [
      'put d/f abc; list [file size d/f] [file type d] [file isfile d] [file isdirectory d/] [file exists d/f/]',
      '3 directory 0 1 1',
    ],
    [
      'catch {file size no} message; list $message $errorCode',
      '{could not read "no": no such file or directory} {POSIX ENOENT {no such file or directory}}',
    ],
    ['list [file exists {}] [file isdirectory {}] [file readable no] [file exists a\\0b]', '0 0 0 0'],
    [
      'put f; list [file mtime f 86400] [file atime f 5] [file mtime f] [file owned f] [file executable f]',
      '86400 5 86400 1 0',
    ],
    [
      'put f ab; file stat f s; list [lsort [array names s]] $s(size) [expr {$s(mode) >> 12}]',
      '{atime blksize blocks ctime dev gid ino mode mtime nlink size type uid} 2 8',
    ],
    [
      'put f; lmap mode {0o640 u+x,g=w rwxr-sr-T a-rwx} {file attributes f -perm $mode; file attributes f -perm}',
      '00640 00720 03754 03000',
    ],
    ['put f; file attributes f -permissions zz', 'error: unknown permission string format "zz"'],
    [
      'put f; file attributes f -owner [file attributes f -owner]; dict keys [file attributes f]',
      '-group -owner -permissions',
    ],
    [
      'put f; file attributes f -group no-such-group',
      'error: could not set group for file "f": group "no-such-group" does not exist',
    ],
  ]);
});

describe('changes', () => {
  fileCases([
    ['file mkdir a/b/c a; glob */*/*', 'a/b/c'],
    ['put f; file mkdir f/g', 'error: can\'t create directory "f": file already exists'],
    ['put d/f; file delete d', 'error: error deleting "d": directory not empty'],
    [
      'put d/f; list [catch {file delete -force d/.} e] $e [glob d/*]',
      '1 {error deleting "d/.": invalid argument} d/f',
    ],
    ['file mkdir d; file delete d/.', 'error: error deleting "d/.": invalid argument'],
    ['file mkdir d; file attributes d -permissions 0750; file attributes d -permissions', '040750'],
    ['put f; file attributes f -permissions 04755; file attributes f -permissions', '04755'],
    ['put f; file copy f f', 'error: error copying "f": file already exists'],
    ['put f abc; set c [open f a+]; puts -nonewline $c d; seek $c 0; puts -nonewline $c X; close $c; get f', 'Xbcd'],
    ['put f abc; set c [open f a]; seek $c 0; puts -nonewline $c X; close $c; get f', 'abcX'],
    ['put d/e/f; put -x; file delete -force -- d -x no; glob -nocomplain *', ''],
    ['put a one; file mtime a 7; file copy a b; list [get b] [file mtime b]', 'one 7'],
    ['put a; put b; file copy a b', 'error: error copying "a" to "b": file already exists'],
    ['put a one; put b longer; file copy -force a b; file copy -force a a; list [get a] [get b]', 'one one'],
    ['put a; put d/e/f x; file mkdir t; file copy a d t; list [lsort [glob t/*]] [get t/d/e/f]', '{t/a t/d} x'],
    ['put a; put b; file copy a b c', 'error: error copying: target "c" is not a directory'],
    ['file rename no b', 'error: error renaming "no": no such file or directory'],
    ['put d/f x; file rename d e; file rename e/f .; list [lsort [glob *]] [get f]', '{e f} x'],
    [
      'file mkdir d; file rename d d/e',
      'error: error renaming "d" to "d/e": trying to rename a volume or move a directory into itself',
    ],
    ['file mkdir d; put f; file rename -force d f', 'error: can\'t overwrite file "f" with directory "d"'],
    ['put f; file mkdir d/f; file copy -force f d', 'error: can\'t overwrite directory "d/f" with file "f"'],
    ['put d/x; put t/d/y; file rename -force d t', 'error: error renaming "d" to "t/d": file already exists'],
    ['file copy -f a b', 'error: bad option "-f": must be -force or --'],
  ]);
});

describe('links', () => {
  fileCases([
    ['put d/f x; file link d/l f; list [file type d/l] [file readlink d/l] [get d/l]', 'link f x'],
    ['put f x; file link -hard h f; file stat f s; file delete f; list $s(nlink) [get h]', '2 x'],
    ['file link l no', 'error: could not create new link "l": target "no" doesn\'t exist'],
    ['put f; file link f no', 'error: could not create new link "f": target "no" doesn\'t exist'],
    ['put f; file link f f', 'error: could not create new link "f": that path already exists'],
    ['put d/f; file link l d; file delete -force l; list [glob *] [glob d/*]', 'd d/f'],
    ['put d/f; file link d/l f; file copy d e; file readlink e/l', 'f'],
    ['file mkdir a/b; file link l a/b; lmap name {l l/x l/..} {file tail [file normalize $name]}', 'l x a'],
    ['put f; file link l f; file delete f; list [file exists l] [file type l] [glob *]', '0 link l'],
    [
      'put f; file link a f; file link b a; file rename -force b f; file size a',
      'error: could not read "a": too many levels of symbolic links',
    ],
  ]);
});

describe('cd', () => {
  fileCases([
    ['put a/b/f; cd a; cd b; list [file tail [pwd]] [glob *]', 'b f'],
    ['put f; cd f', 'error: couldn\'t change working directory to "f": not a directory'],
    ['file mkdir home; set env(HOME) [pwd]/home; cd; file tail [pwd]', 'home'],
  ]);
});

describe('temporary files and channels', () => {
  fileCases([
    ['set f [file tempfile name]; puts $f x; close $f; try {get $name} finally {file delete $name}', 'x\n'],
    ['close [file tempfile name [pwd]/log.txt]; regexp {^log_\\w{6}\\.txt$} [glob *]', '1'],
    [
      'set f [file tempfile]; puts $f abc; seek $f 0; try {list [gets $f] [expr {$f in [file channels]}]} finally {close $f}',
      'abc 1',
    ],
    ['file tempfile name no/where/x', "error: can't create temporary file: no such file or directory"],
  ]);
});
