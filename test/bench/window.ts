import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeLeeway } from '../../engine/formats/leeway';
import { SIDES } from '../../engine/workbook/sheet/style';
import { CHROMIUM } from '../browsers';
import { channels, unlikeChannels } from './large-sheets';
import { CLI, median, quantile, row } from './measure';

const CEILING = 'the ceiling';
/** About the pace of a quick typist. */
const KEY_MS = 80;
const EDITS = 60;
const BEAT_MS = 5;

/** Runs in the page before its own scripts. */
function instrument() {
  const seen = { focusedAt: 0, enterAt: 0, longTasks: [] };
  Object.assign(window, { seen, showOpenFilePicker: undefined, showSaveFilePicker: undefined });
  addEventListener('focusin', () => (seen.focusedAt ||= performance.now()), true);
  addEventListener('keydown', ({ key, timeStamp }) => key === 'Enter' && (seen.enterAt = timeStamp), true);
  new PerformanceObserver((list) => seen.longTasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
    type: 'longtask',
  });
}

/** From the next Enter to the end of the frame that shows a new figure in this cell. */
function awaitPaint(address) {
  const cell = document.querySelector(`[data-cell="${address}"]`);
  const before = cell.textContent;
  window.painted = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (cell.textContent === before) return;
      observer.disconnect();
      // The cell is written in an animation frame, so the next task comes after that frame's layout and paint.
      void scheduler.postTask(() => resolve(performance.now() - window.seen.enterAt), { priority: 'user-blocking' });
    });
    observer.observe(cell, { childList: true, subtree: true, characterData: true });
  });
}

async function openWindow(browser, url) {
  const page = await (await browser.newContext({ viewport: { width: 1280, height: 800 } })).newPage();
  await page.addInitScript(instrument);
  await page.goto(url);
  await page.locator('[data-cell="A1"]').waitFor();
  return page;
}

async function timeToInput(browser, url) {
  const page = await openWindow(browser, url);
  const ms = await page.evaluate(() => window.seen.focusedAt);
  await page.context().close();
  return ms;
}

/** Every cell boxed, and the inputs filled. */
function formatted(data) {
  const borders = Object.fromEntries(SIDES.map((side) => [side, { line: 'thin' }]));
  const styles = Array.from('ABCDEFGHIJ', (letter) => [
    letter,
    { borders, fill: letter < 'E' ? '#fff2c2' : undefined },
  ]);
  return { ...data, sheets: [{ ...data.sheets[0], columnStyles: Object.fromEntries(styles) }] };
}

async function load(page, data) {
  const chooser = page.waitForEvent('filechooser');
  // The chooser is caught only once Playwright has told the browser so.
  await page.evaluate(() => undefined);
  await page.keyboard.press('Control+o', { delay: KEY_MS });
  const buffer = Buffer.from(writeLeeway(data));
  await (await chooser).setFiles({ name: 'large.leeway', mimeType: 'application/json', buffer });
  await page.locator('[data-cell="E7"] .figure').waitFor();
  await page.waitForTimeout(500);
}

async function editTimes(page, address, entries, lastMoved) {
  await page.locator(`[data-cell="${address}"]`).click();
  const times = [];
  for (let run = 0; run < EDITS; run++) {
    await page.keyboard.type(entries[run % 2], { delay: KEY_MS });
    await page.evaluate(awaitPaint, lastMoved);
    await page.keyboard.press('Enter');
    times.push(await page.evaluate(() => window.painted));
    await page.keyboard.press('ArrowUp', { delay: KEY_MS });
  }
  if (process.env.LEEWAY_BENCH_DETAIL) console.log(times.map(Math.round).join(' '));
  return times;
}

/** The browser reports only tasks of 50 ms or more. */
async function reportLongTasks(page, work) {
  const tasks = await page.evaluate(() => window.seen.longTasks.splice(0));
  const figure = tasks.length > 0 ? `${tasks.length}, the longest ${Math.max(...tasks)} ms` : 'none';
  console.log(
    `| Main-thread tasks over 50 ms while ${work} | ${figure} | | | none | ${tasks.length > 0 ? 'missed' : 'met'} |`,
  );
}

/** Runs in the page. Unlike the browser's list of long tasks, it also sees the thread wait for a lock. */
async function watchHolds(beatMs) {
  const watch = (window.watch = { longest: 0, isOver: false });
  while (!watch.isOver) {
    const start = performance.now();
    await scheduler.postTask(() => undefined, { priority: 'user-blocking', delay: beatMs });
    watch.longest = Math.max(watch.longest, performance.now() - start - beatMs);
  }
}

/** The longest that an urgent task has to wait, from an action until its work, the journal and the painting are over. */
async function holdOf(page, action) {
  const watching = page.evaluate(watchHolds, BEAT_MS);
  await action();
  await page.waitForTimeout(1500);
  const longest = await page.evaluate(() => Object.assign(window.watch, { isOver: true }).longest);
  await watching;
  return longest;
}

/** Until the row is blank and the one below has its results. A locator would search the page on the thread that is timed. */
function awaitInsertion(page, number) {
  const isDone = (blank) =>
    document.querySelector(`[data-cell="A${blank}"] .figure`) === null &&
    document.querySelector('.sheet-grid[aria-busy="false"] [data-cell="E26"] .figure') !== null;
  return page.waitForFunction(isDone, number, { polling: 200 });
}

async function reportHolds(page, sheet) {
  await page.keyboard.press('Control+Home');
  // The jump builds a whole page of cells, which must not be counted against the first insertion.
  await page.waitForTimeout(2000);
  const [insertions, saves] = [[], []];
  for (const number of [3, 5, 7, 9, 11, 13, 15, 17, 19, 21]) {
    await page.locator('.heading').getByText(String(number), { exact: true }).click();
    const insert = () => page.keyboard.press('Control++').then(() => awaitInsertion(page, number));
    insertions.push(await holdOf(page, insert));
    saves.push(
      await holdOf(page, () => Promise.all([page.waitForEvent('download'), page.keyboard.press('Control+s')])),
    );
  }
  if (process.env.LEEWAY_BENCH_DETAIL) console.log([insertions, saves].map((times) => times.map(Math.round).join(' ')));
  row(`Longest hold of the window in ten insertions of a row in ${sheet}`, Math.max(...insertions), CEILING, 100, 1);
  row('… and in ten saves', Math.max(...saves), CEILING, 100, 1);
}

export async function run() {
  const server = spawn(process.execPath, [CLI, 'web', '--port', '0', '--no-open']);
  const [url] = /http\S+/.exec(String(await once(server.stdout, 'data')));
  const browser = await chromium.launch(CHROMIUM);
  try {
    const starts = [];
    for (let start = 0; start < 5; start++) starts.push(await timeToInput(browser, url));
    row('An empty window takes input', median(starts), CEILING, 1000, 1);

    const page = await openWindow(browser, url);
    await load(page, formatted(channels(100_000)));
    await page.evaluate(() => window.seen.longTasks.splice(0));
    const resistor = await editTimes(page, 'A7', ['9000 +-5%', '12000 +-1%'], 'F7');
    row('Enter to paint in `channels`, a resistor, 95th percentile', quantile(resistor, 0.95), CEILING, 50, 1);
    const supply = await editTimes(page, 'A1', ['15 +-4%', '12 +-5%'], 'F26');
    row('… the supply that feeds 10,000 rows', quantile(supply, 0.95), CEILING, 50, 1);
    await reportLongTasks(page, 'typing and refining');
    await page.locator('[data-cell="C7"]').hover();
    for (let notch = 0; notch < 150; notch++) await page.mouse.wheel(0, 120);
    await reportLongTasks(page, 'scrolling 150 notches of the wheel');
    for (let turn = 0; turn < 20; turn++) await page.keyboard.press('PageDown', { delay: KEY_MS });
    await reportLongTasks(page, 'pressing Page Down 20 times');
    await reportHolds(page, '`channels`');
    await page.context().close();

    const other = await openWindow(browser, url);
    await load(other, formatted(unlikeChannels(100_000)));
    await reportHolds(other, '100,000 cells that all differ');
  } finally {
    await browser.close();
    server.kill();
  }
}
