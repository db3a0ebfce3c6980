<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.vanatta.feature">
    <category name="org.vanatta"/>
  </feature>
  <category-def name="org.vanatta" label="Van Atta Studio"/>
</site>
