# What Swiss German changes in de.yaml. Model-translated, and not reviewed by anyone.
thousands: "’"
tag_title: Schlagwort «{name}»
issue_title: «{title}»
style_quotes: «»‹›
style_quoted: «{title}»
