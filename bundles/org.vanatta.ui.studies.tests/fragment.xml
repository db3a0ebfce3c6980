<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.vanatta.analysis.metrics">
    <metric name="mismatch" label="Distance from 50 ohms" unit="Ω" better="lower"
        class="org.vanatta.ui.studies.Mismatch"/>
  </extension>
</fragment>
