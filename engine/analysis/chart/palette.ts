/** Red is kept for limits and faults. */
const LIGHT = {
  paper: '#ffffff',
  text: '#1f2933',
  faint: '#5a6672',
  frame: '#b9bfc9',
  rule: '#dde2e7',
  estimate: '#b4bfca',
  limit: '#c0312b',
  caution: '#875400',
  series: ['#1d5fb8', '#a8620a', '#7236b5', '#14733f', '#0a6c80', '#59626f'],
};

export type Palette = typeof LIGHT;

const DARK: Palette = {
  paper: '#16191e',
  text: '#e3e8ee',
  faint: '#9aa6b2',
  frame: '#4c5461',
  rule: '#343c45',
  estimate: '#5b6875',
  limit: '#f5837c',
  caution: '#e9b858',
  series: ['#74aefa', '#e5a650', '#c7a2f7', '#63cf92', '#5ccadf', '#a0a9b6'],
};

export function paletteOf({ isDark }: { isDark: boolean }): Palette {
  return isDark ? DARK : LIGHT;
}
