/** What the page and the server of `leeway web` agree on. */
export const WORKBOOK_ROUTE = '/workbook/';
export const CHANGED_STATUS = 412;
