{# A sitemap of pages or, with `is_index`, an index of other sitemaps. #}
<?xml version="1.0" encoding="utf-8"?>
{% set outer, inner = ("sitemapindex", "sitemap") if is_index else ("urlset", "url") %}
<{{ outer }} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{% for address in addresses %}
<{{ inner }}><loc>{{ site.base_url }}{{ address }}</loc></{{ inner }}>
{% endfor %}
</{{ outer }}>
