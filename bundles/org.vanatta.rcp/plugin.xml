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
          value="Van Atta Studio 1.0&#10;Retrodirective reflector arrays&#10;&#10;Eclipse Public License 2.0. NOTICE.md lists the libraries that it includes."/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.vanatta.rcp.keys" name="Van Atta Studio"
        parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.vanatta.ui.newDesign" schemeId="org.vanatta.rcp.keys"/>
    <key sequence="M1+O" commandId="org.vanatta.ui.open" schemeId="org.vanatta.rcp.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.vanatta.rcp.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.vanatta.rcp.keys"/>
    <key sequence="M1+F7" commandId="org.eclipse.ui.window.nextView" schemeId="org.vanatta.rcp.keys"/>
    <key sequence="M1+M2+F7" commandId="org.eclipse.ui.window.previousView" schemeId="org.vanatta.rcp.keys"/>
    <key sequence="F12" commandId="org.eclipse.ui.window.activateEditor" schemeId="org.vanatta.rcp.keys"/>
    <key sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart" schemeId="org.vanatta.rcp.keys"/>
    <key sequence="M1+3" commandId="org.eclipse.ui.window.quickAccess" schemeId="org.vanatta.rcp.keys"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.eclipse.ui.preferencePages.Views" name="Appearance"
        class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
    <page id="org.eclipse.ui.preferencePages.Keys" name="Keys"
        class="org.eclipse.ui.ExtensionFactory:newKeysPreferencePage"/>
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
