/** The frame of a report: its head, its foot on each printed page, and the place to sign. */
import type { About } from '../../workbook/data';
import { html, Markup, type Content } from '../markup';
import styles from './report.css?raw';

const ROLES = ['Prepared', 'Checked', 'Approved'];

export const section = (title: string, isShown: boolean, content: () => Content): Content =>
  isShown && html`<h2>${title}</h2>${content()}`;

export const note = (text: string): Markup => html`<p class="note">${text}</p>`;

export const definitions = (rows: readonly { label: string; value: Content }[]): Markup =>
  html`<dl>${rows.map(({ label, value }) => html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>`;

/** As an image, a chart can run no script, whatever its labels hold. */
export function image(svg: string, description: string): Markup {
  return html`<img alt="${description}" src="data:image/svg+xml,${encodeURIComponent(svg.replace(/[\p{Cs}\p{Cc}]/gu, ' '))}" />`;
}

/** A field that is not filled in stays, to be written by hand. */
export function titleBlock({ title, project, author, revision, date }: About, fileName: string): Markup {
  const fields = Object.entries({ Project: project, Author: author, Revision: revision, Date: date });
  return html`<header><p class="note">Tolerance analysis${title && ` · ${fileName}`}</p><h1>${title || fileName}</h1>
<dl>${fields.map(([label, value]) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl></header>`;
}

export function signatures({ author }: About): Markup {
  const rows = ROLES.map(
    (role, i) => html`<tr><th scope="row">${role} by</th><td>${i === 0 && author}</td><td></td><td></td></tr>`,
  );
  return html`<table class="signatures"><thead><tr><td></td><th>Name</th><th>Signature</th><th>Date</th></tr></thead><tbody>${rows}</tbody></table>`;
}

/** With every mark escaped, so that no text can end the string or the style sheet. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} ]/gu, (mark) => `\\${mark.codePointAt(0)?.toString(16).padStart(6, '0')} `)}"`;
}

export function page({ title, revision }: About, fileName: string, body: Content): string {
  const name = title || fileName;
  const foot = `@page { @bottom-left { content: ${cssString(revision ? `${name} · Revision ${revision}` : name)}; } }`;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8" />
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'" />
<meta name="viewport" content="width=device-width" />
<title>${name}: tolerance report</title>${new Markup(`<style>${styles}${foot}</style>`)}</head><body>${body}</body></html>
`.source;
}
