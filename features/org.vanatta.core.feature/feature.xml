<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.vanatta.core.feature" label="Van Atta Studio Core" version="1.0.0.qualifier"
    provider-name="Van Atta Studio">
  <description>The solver, the design editor and the result views, for any workbench.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    This program is made available under the terms of the Eclipse Public License 2.0.
  </license>

  <plugin id="org.vanatta.exchange" version="0.0.0"/>
  <plugin id="org.vanatta.model.edit" version="0.0.0"/>
  <plugin id="org.vanatta.model" version="0.0.0"/>
  <plugin id="org.vanatta.solver" version="0.0.0"/>
  <plugin id="org.vanatta.charts" version="0.0.0"/>
  <plugin id="org.vanatta.figures" version="0.0.0"/>
  <plugin id="org.vanatta.ui.results" version="0.0.0"/>
  <plugin id="org.vanatta.analysis" version="0.0.0"/>
  <plugin id="org.vanatta.ui" version="0.0.0"/>
  <plugin id="org.vanatta.ui.exchange" version="0.0.0"/>
  <plugin id="org.vanatta.ui.studies" version="0.0.0"/>
  <plugin id="org.vanatta.ui.compare" version="0.0.0"/>
</feature>
