{# The Atom feed. `items` are the newest works, each with its timestamp. #}
<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="{{ site.language }}">
  <id>{{ identity }}feed.xml</id>
  <title>{{ site.title }}</title>
  <updated>{{ updated }}</updated>
  <author><name>{{ site.title }}</name></author>
  <link rel="self" href="{{ root }}feed.xml"/>
  <link href="{{ root }}index.html"/>
  {% for work, date in items %}
  <entry>
    <id>{{ identity }}works/{{ work.slug }}.html</id>
    <title>{{ work.plain_title }}</title>
    <link href="{{ work.href }}"/>
    <updated>{{ date }}</updated>
    {% for name in work.entry.creators[:50] %}
    <author><name>{{ name }}</name></author>
    {% endfor %}
    {% for tag in work.entry.tags %}
    <category term="{{ tag }}"/>
    {% endfor %}
    <summary>{{ work.entry.abstract.plain or work.venue|striptags }}</summary>
  </entry>
  {% endfor %}
</feed>
