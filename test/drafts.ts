/** The journals of unsaved work that a page's browser has stored, as JSON. */
export function draftsIn(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await done(indexedDB.open('leeway-drafts'));
    return JSON.stringify(
      (await done(database.transaction('drafts').objectStore('drafts').getAll())).map(({ batches }) => batches),
    );
  });
}
