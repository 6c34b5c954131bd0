<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><url><loc>https://example.org/tally/index.html</loc></url>
<url><loc>https://example.org/tally/guide.html</loc></url>
<url><loc>https://example.org/tally/abacus.n.html</loc></url>
<url><loc>https://example.org/tally/tally.n.html</loc></url>
<url><loc>https://example.org/tally/all-commands.html</loc></url>
<url><loc>https://example.org/tally/all-keywords.html</loc></url></urlset>
