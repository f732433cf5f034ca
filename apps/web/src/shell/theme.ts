import { createTheme, type CSSVariablesResolver, type MantineColorsTuple } from '@mantine/core';

/** Shade 6 of each color carries white text, and reads as text on white and on its own shades 0 and 1. */
function shades(list: string): MantineColorsTuple {
  return list.split(' ') as unknown as MantineColorsTuple;
}

const colors = {
  blue: shades('#eff5fc #dfeaf8 #bdd4f0 #94b8e4 #6699d5 #3d7bc3 #1f5fa8 #194e8b #143f70 #0f3057'),
  gray: shades('#f6f7f9 #eef0f3 #e2e6eb #d3d9e0 #b4bdc8 #6b7684 #566170 #414b59 #2b3441 #18202b'),
  green: shades('#edf8f1 #daf0e3 #b2dfc4 #82c8a0 #4fac79 #2b8c58 #176e41 #125a35 #0e492b #0a3720'),
  red: shades('#fdf1f0 #fbe3e1 #f5c1bd #ec9791 #e0675f #cc3d34 #b3231b #951c16 #791712 #5e110d'),
  yellow: shades('#fef8e7 #fcefcb #f7dd98 #edc35c #d9a125 #ab7608 #835800 #6c4800 #583b00 #442d00'),
};

const small = { defaultProps: { size: 'xs' } };

export const theme = createTheme({
  colors: { ...colors, orange: colors.yellow, teal: colors.green },
  primaryColor: 'blue',
  black: colors.gray[9],
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  fontSizes: { xs: '0.8125rem', sm: '0.8125rem', md: '0.8125rem', lg: '0.9375rem', xl: '1.125rem' },
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.375rem' }, h2: { fontSize: '0.9375rem' }, h3: { fontSize: '0.8125rem' } },
  },
  defaultRadius: 'sm',
  respectReducedMotion: true,
  cursorType: 'pointer',
  components: {
    Autocomplete: small,
    Button: small,
    Checkbox: small,
    FileInput: small,
    MultiSelect: small,
    NativeSelect: small,
    NumberInput: small,
    PasswordInput: small,
    SegmentedControl: small,
    Select: { defaultProps: { size: 'xs', allowDeselect: false } },
    Textarea: small,
    TextInput: small,
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 600 } },
    Drawer: { defaultProps: { position: 'right', closeButtonProps: { 'aria-label': 'Close' } } },
    Modal: { defaultProps: { closeButtonProps: { 'aria-label': 'Close' } } },
    Notification: { defaultProps: { withBorder: true, closeButtonProps: { 'aria-label': 'Dismiss' } } },
  },
});

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': colors.gray[6],
    '--mantine-color-placeholder': colors.gray[5],
    '--mantine-color-error': colors.red[6],
  },
  dark: {},
});
