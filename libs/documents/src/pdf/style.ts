export type Color = readonly [red: number, green: number, blue: number];

export interface TextStyle {
  size: number;
  bold: boolean;
  color: Color;
  /** In the embedded font, even where the standard one would do. */
  embedded?: boolean;
}

export const COLORS = {
  ink: [20, 24, 31],
  quiet: [84, 92, 105],
  accent: [26, 54, 93],
  alert: [153, 27, 27],
  rule: [205, 210, 218],
  wash: [238, 241, 246],
} as const satisfies Record<string, Color>;

export const TEXT = {
  title: { size: 17, bold: true, color: COLORS.accent },
  period: { size: 12, bold: false, color: COLORS.accent },
  stamp: { size: 9, bold: true, color: COLORS.alert },
  highlight: { size: 13, bold: true, color: COLORS.accent },
  name: { size: 11, bold: true, color: COLORS.ink },
  heading: { size: 11.5, bold: true, color: COLORS.accent },
  caption: { size: 9.5, bold: true, color: COLORS.accent },
  body: { size: 8.5, bold: false, color: COLORS.ink },
  strong: { size: 8.5, bold: true, color: COLORS.ink },
  label: { size: 8.5, bold: false, color: COLORS.quiet },
  columnTitle: { size: 7.5, bold: true, color: COLORS.quiet },
  small: { size: 7.5, bold: false, color: COLORS.quiet },
} as const satisfies Record<string, TextStyle>;

/** From one baseline to the next. */
export function leading(style: TextStyle): number {
  return style.size * 1.22;
}
