{# One tag to a line, indented with a tab a level: a MAG file's own prefix, indent and line ends replace these. #}
{% for entry in entries recursive %}
{% set tabs = "\t" * loop.depth0 %}
{{ tabs }}<{{ prefix }}stru>
{{ tabs }}	<{{ prefix }}sequence_number>{{ loop.index }}</{{ prefix }}sequence_number>
{{ tabs }}	<{{ prefix }}nomenclature>{{ entry.label }}</{{ prefix }}nomenclature>
{% for start, stop in entry.ranges %}
{{ tabs }}	<{{ prefix }}element>
{{ tabs }}		<{{ prefix }}start sequence_number="{{ start }}"/>
{{ tabs }}		<{{ prefix }}stop sequence_number="{{ stop }}"/>
{{ tabs }}	</{{ prefix }}element>
{% endfor %}
{{ loop(entry.children) }}{{ tabs }}</{{ prefix }}stru>
{% endfor %}
