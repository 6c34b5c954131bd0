export default async function buildOnce() {
  await import('./build.js');
}
