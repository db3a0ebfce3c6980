<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.vanatta.feature" label="Van Atta Studio" version="1.0.0.qualifier"
    provider-name="Van Atta Studio">
  <description>Design, solve and compare retrodirective reflector arrays in your workspace.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    This program is made available under the terms of the Eclipse Public License 2.0.
  </license>

  <includes id="org.vanatta.core.feature" version="0.0.0"/>
  <plugin id="org.vanatta.ui.ide" version="0.0.0"/>
</feature>
