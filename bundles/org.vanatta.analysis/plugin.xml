<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="metrics" name="Metrics" schema="schema/metrics.exsd"/>
</plugin>
