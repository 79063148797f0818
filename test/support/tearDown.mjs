export default function tearDown() {
  globalThis.sites.closeAllConnections();
  globalThis.sites.close();
}
