/** Lets a browser install the page as an app, and start it with no server. One that cannot still runs it as a page. */
export function makeInstallable(): void {
  document.head.append(Object.assign(document.createElement('link'), { rel: 'manifest', href: '/leeway.webmanifest' }));
  if ('serviceWorker' in navigator) navigator.serviceWorker.register('/service-worker.js').catch(console.warn);
}
