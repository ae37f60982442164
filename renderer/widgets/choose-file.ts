/** Shows the browser's plain dialog for opening a file. `accept` lists endings or media types. Nothing if the user cancels. */
export function chooseFile(accept: readonly string[]): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: accept.join() });
  return new Promise((resolve) => {
    for (const type of ['change', 'cancel']) input.addEventListener(type, () => resolve(input.files?.[0]));
    input.click();
  });
}
