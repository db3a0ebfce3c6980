<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.vanatta.rcp.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.vanatta.rcp.application" name="Van Atta Studio">
      <property name="appName" value="Van Atta Studio"/>
      <property name="windowImages"
          value="icons/studio16.png,icons/studio32.png,icons/studio48.png,icons/studio128.png"/>
      <property name="aboutImage" value="icons/studio128.png"/>
      <property name="aboutText"
          value="Van Atta Studio 1.0&#10;&#10;Designs, solves and compares retrodirective reflector arrays.&#10;&#10;Made available under the Eclipse Public License 2.0. NOTICE.md, in the installation folder, lists the libraries that it includes."/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new">
      <command commandId="org.vanatta.ui.newDesign" label="&amp;New Design…"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=open">
      <command commandId="org.vanatta.ui.open" label="&amp;Open…"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.vanatta.rcp.file?after=new">
      <command commandId="org.vanatta.ui.newDesign" tooltip="New design"/>
      <command commandId="org.vanatta.ui.open" tooltip="Open a design or a NEC deck"/>
    </menuContribution>
  </extension>
</plugin>
