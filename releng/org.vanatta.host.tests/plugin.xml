<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.vanatta.analysis.metrics">
    <metric name="broadside" label="Broadside return" better="higher"
        explanation="The return g at the first angle of the scan."
        class="org.vanatta.host.BroadsideReturn"/>
  </extension>
</plugin>
