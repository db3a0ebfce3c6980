<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.vanatta.feature">
    <category name="org.vanatta"/>
  </feature>

  <!-- What an Eclipse IDE may lack. The platform is left out: installing us must not update it. -->
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.swtchart"/>

  <category-def name="org.vanatta" label="Van Atta Studio"/>
</site>
