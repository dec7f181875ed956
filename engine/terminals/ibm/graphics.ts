/** The second character set (code page 310), which has the lines that frames are drawn with. */

/** The value of the character set attribute that selects it. Graphic Escape does so for one cell. */
export const GRAPHIC_SET = 0xf1;

const FIRST_CODE = 0x70;

/** Sixteen codes a row. A space stands for a code without a character. */
const CHARACTERS = [
  "⋄∧¨⌻⍸⍷⊢⊣∨       ",
  "∼  ⎸⎹│    ↑↓≤⌈⌊→",
  "⎕▌▐▀▄■    ⊃⊂¤○±←",
  "¯°─•      ∩∪⊥[≥∘",
  "⍺∊⍳⍴⍵ ×\\÷ ∇∆⊤]≠∣",
  "{⁼+∎└┌├┴§ ⍲⍱⌷⌽⍂⍉",
  "}⁾-┼┘┐┤┬¶ ⌶!⍒⍋⍞⍝",
  "≡₁₂₃⍤⍥⍪€  ⌿⍀∵⊖⌹⍕",
  "⁰¹²³⁴⁵⁶⁷⁸⁹ ⍫⍙⍟⍎",
].join("");

export function graphicOf(code: number): string {
  return CHARACTERS[code - FIRST_CODE] ?? " ";
}

export function codeOfGraphic(character: string): number | undefined {
  const index = character === " " ? -1 : CHARACTERS.indexOf(character);
  return index < 0 ? undefined : FIRST_CODE + index;
}
