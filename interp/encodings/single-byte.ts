import { lazy } from '../lazy.js';
import { codesIn, counterparts, derive, identical, merge, respell, run } from './charts.js';
import { type Chart, TableCodec } from './table.js';

const ASCII = 0x7f;
const CONTROLS = 0x9f;

/** The bytes up to `last` stand for themselves, and the rest are as in the platform's encoding `label`. */
function like(label: string, last: number, ...changes: Chart[]): TableCodec {
  return new TableCodec(() => merge(identical(last), derive(label, codesIn([last + 1, 0xff])), ...changes));
}

/** For the few well-used encodings that no platform has. */
function listed(last: number, rest: string): TableCodec {
  return new TableCodec(() => merge(identical(last), run(last + 1, rest)));
}

function macRomanWith(replaced: string, replacements: string): TableCodec {
  const macRoman = () => merge(identical(ASCII), derive('macintosh', codesIn([ASCII + 1, 0xff])));
  return new TableCodec(() => respell(macRoman(), counterparts(replaced, replacements)));
}

const ISO_PARTS = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15];

export const singleByteCodecs = lazy<Record<string, TableCodec>>(() => ({
  ascii: listed(ASCII, ''),
  ...Object.fromEntries(ISO_PARTS.map((part) => [`iso8859-${part}`, like(`iso-8859-${part}`, CONTROLS)])),
  'iso8859-16': listed(
    CONTROLS,
    '\xa0ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ',
  ),
  ...Object.fromEntries(codesIn([1250, 1258]).map((page) => [`cp${page}`, like(`windows-${page}`, ASCII)])),
  cp437: listed(
    ASCII,
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  ),
  cp850: listed(
    ASCII,
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  ),
  cp852: listed(
    ASCII,
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
  ),
  cp866: like('ibm866', ASCII),
  cp874: like('windows-874', ASCII),
  'tis-620': like('windows-874', CONTROLS),
  'koi8-r': like('koi8-r', ASCII),
  'koi8-u': like('koi8-u', ASCII),
  macRoman: like('macintosh', ASCII),
  macCentEuro: listed(
    ASCII,
    'ÄĀāÉĄÖÜáąČäčĆćéŹźĎíďĒēĖóėôöõúĚěü†°Ę£§•¶ß®©™ę¨≠ģĮįĪ≤≥īĶ∂∑łĻļĽľĹĺŅņŃ¬√ńŇ∆«»…\xa0ňŐÕőŌ–—“”‘’÷◊ōŔŕŘ‹›řŖŗŠ‚„šŚśÁŤťÍŽžŪÓÔūŮÚůŰűŲųÝýķŻŁżĢˇ',
  ),
  macGreek: listed(
    ASCII,
    'Ä¹²É³ÖÜ΅àâä΄¨çéèêë£™îï•½‰ôö¦\xadùûü†ΓΔΘΛΞΠß®©ΣΪ§≠°·Α±≤≥¥ΒΕΖΗΙΚΜΦΫΨΩάΝ¬ΟΡ≈Τ«»…\xa0ΥΧΆΈœ–―“”‘’÷ΉΊΌΎέήίόΏύαβψδεφγηιξκλμνοπώρστθωςχυζϊϋΐΰ\uf8a0',
  ),
  macCroatian: macRomanWith('©Æ¥πæ∆»–ÿŸﬁﬂ‡ÊË\uf8ff˘˙˝˛', 'ŠŽ∆šžĆČĐ\uf8ff©Æ»–ćčđπËÊæ'),
  macIceland: macRomanWith('†‹›ﬁﬂ‡', 'ÝÐðÞþý'),
  macRomania: macRomanWith('ÆØæøﬁﬂΩ€', 'ĂŞăşŢţ\u2126¤'),
  macTurkish: macRomanWith('⁄€‹›ﬁﬂı', 'ĞğİıŞş\uf8a0'),
  macCyrillic: like('x-mac-cyrillic', ASCII),
  macUkraine: like('x-mac-cyrillic', ASCII, run(0xff, '¤')),
}));
