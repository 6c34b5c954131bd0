// Bundles what a site sends to the browser.
export async function buildSiteAssets() {}
