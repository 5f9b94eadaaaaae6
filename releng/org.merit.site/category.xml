<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.merit.core.feature"><category name="merit"/></feature>
  <feature id="org.merit.ui.feature"><category name="merit"/></feature>
  <category-def name="merit" label="Merit"/>
</site>
