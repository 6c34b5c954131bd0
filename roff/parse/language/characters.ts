// groff's names for characters.
import { printable } from '../../controls.js';

/** Each word is a name followed by its one character. */
const named = `
  em— en– hy‐ mi− pl+ eq= mu× di÷ +-± -+∓ **∗ no¬ tno¬ tmu× tdi÷ t+-± pc· md⋅ sl/ rs\\ f/⁄ ba| or| br│ bv⎪ bb¦ ul_ ru_ rn‾
  lq“ rq” oq‘ cq’ aq' dq" Bq„ bq‚ Fo« Fc» fo‹ fc› r!¡ r?¿ ha^ ti~ at@ sh# Do$ lB[ rB] lC{ rC} la⟨ ra⟩
  bu• ci○ sq□ lz◊ dg† dd‡ ps¶ sc§ de° %0‰ fm′ sd″ mcµ Ofª Omº co© rg® tm™ OK✓ CR↵ lh☜ rh☞ ct¢ eu€ Eu€ Ye¥ Po£ Cs¤ Fnƒ
  CL♣ SP♠ HE♥ DI♦ ->→ <-← <>↔ da↓ ua↑ va↕ lA⇐ rA⇒ hA⇔ dA⇓ uA⇑ vA⇕ an⎯
  <=≤ >=≥ <<≪ >>≫ !=≠ ==≡ ne≢ =~≅ |=≃ ap∼ ~~≈ ~=≈ pt∝ es∅ mo∈ nm∉ sb⊂ nb⊄ sp⊃ nc⊅ ib⊆ ip⊇ ca∩ cu∪ /_∠ pp⊥ is∫ sr√ gr∇
  AN∧ OR∨ te∃ fa∀ st∋ 3d∴ tf∴ if∞ Ahℵ Imℑ Reℜ wp℘ pd∂ -hℏ hbarℏ c*⊗ c+⊕ sum∑ product∏ coproduct∐ integral∫ sqrt√
  lc⌈ rc⌉ lf⌊ rf⌋ lt⎧ lk⎨ lb⎩ rt⎫ rk⎬ rb⎭ 12½ 14¼ 34¾ 18⅛ 38⅜ 58⅝ 78⅞ S1¹ S2² S3³
  a"˝ a-¯ a.˙ a^^ aa´ ga\` ab˘ ac¸ ad¨ ahˇ ao˚ a~~ ho˛
  -DÐ Sdð TPÞ Tpþ ssß AEÆ aeæ OEŒ oeœ IJĲ ijĳ .iı .jȷ /LŁ /lł /OØ /oø
  *AΑ *BΒ *GΓ *DΔ *EΕ *ZΖ *YΗ *HΘ *IΙ *KΚ *LΛ *MΜ *NΝ *CΞ *OΟ *PΠ *RΡ *SΣ *TΤ *UΥ *FΦ *XΧ *QΨ *WΩ
  *aα *bβ *gγ *dδ *eε *zζ *yη *hθ *iι *kκ *lλ *mμ *nν *cξ *oο *pπ *rρ *sσ *tτ *uυ *fϕ *xχ *qψ *wω tsς +hϑ +fφ +pϖ +eϵ`;

const ligatures = { ff: 'ff', fi: 'fi', fl: 'fl', Fi: 'ffi', Fl: 'ffl' };

/** `\('e` is an e with the mark that `'` stands for. */
const accents: Record<string, string> = {
  "'": '\u0301',
  '`': '\u0300',
  '^': '\u0302',
  '~': '\u0303',
  ':': '\u0308',
  ',': '\u0327',
  o: '\u030a',
  v: '\u030c',
};

const characters = new Map(Object.entries(ligatures));
for (const word of named.trim().split(/\s+/)) characters.set(word.slice(0, -1), word.slice(-1));

export function specialCharacter(name: string): string | undefined {
  const known = characters.get(name);
  if (known) return known;
  if (/^u[\dA-Fa-f]{4,6}(_[\dA-Fa-f]{4,6}){0,8}$/.test(name)) {
    const codes = name.slice(1).split('_');
    const text = codes.map((code) => printable(Number.parseInt(code, 16))).join('');
    return codes.length > 1 ? text.normalize() : text;
  }
  if (/^char\d+$/.test(name)) return printable(Number(name.slice(4)));
  const accent = name.length === 2 ? accents[name.charAt(0)] : undefined;
  const composed = accent && (name.charAt(1) + accent).normalize();
  return composed?.length === 1 ? composed : undefined;
}
