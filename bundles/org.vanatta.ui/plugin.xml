<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.vanatta.ui.editor" name="Van Atta Design Editor" extensions="vanatta"
        default="true" icon="icons/design.svg" class="org.vanatta.ui.editor.DesignEditor"
        contributorClass="org.vanatta.ui.editor.EditorActions"
        matchingStrategy="org.vanatta.ui.files.SameFile"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.vanatta.ui.inputs" class="org.vanatta.ui.files.InputFactory"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.vanatta.ui.perspective" name="Van Atta" icon="icons/design.svg"
        class="org.vanatta.ui.workbench.DesignPerspective">
      <description>Edit a retrodirective reflector and watch its results.</description>
    </perspective>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.vanatta.ui.views" name="Van Atta"/>
    <view id="org.vanatta.ui.designs" name="Designs" category="org.vanatta.ui.views"
        icon="icons/examples.svg" class="org.vanatta.ui.views.DesignsView"/>
    <view id="org.vanatta.ui.problems" name="Problems" category="org.vanatta.ui.views"
        icon="icons/warning.svg" class="org.vanatta.ui.views.ProblemsView"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.vanatta.ui.preferences" name="Van Atta Studio"
        class="org.vanatta.ui.preferences.StudioPreferencePage"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.vanatta.ui.designTester" namespace="org.vanatta.ui"
        properties="hasDesign" type="org.eclipse.ui.IWorkbenchWindow"
        class="org.vanatta.ui.workbench.DesignTester"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.vanatta.ui.hasDesign">
      <with variable="activeWorkbenchWindow">
        <instanceof value="org.eclipse.ui.IWorkbenchWindow"/>
        <test property="org.vanatta.ui.hasDesign" forcePluginActivation="true"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.vanatta.ui.commands" name="Van Atta"/>
    <command id="org.vanatta.ui.newDesign" categoryId="org.vanatta.ui.commands"
        name="New Design" description="Begins a new reflector"/>
    <command id="org.vanatta.ui.open" categoryId="org.vanatta.ui.commands"
        name="Open Design" description="Opens a design or a NEC deck"/>
    <command id="org.vanatta.ui.addParameter" categoryId="org.vanatta.ui.commands"
        name="Add Parameter" description="Adds a parameter with a slider"/>
    <command id="org.vanatta.ui.pinBaseline" categoryId="org.vanatta.ui.commands"
        name="Pin as Baseline" description="Leaves the present curves in every view while you go on editing"/>
    <command id="org.vanatta.ui.overlayFullWave" categoryId="org.vanatta.ui.commands"
        name="Overlay Full-Wave Model" description="Shows the full-wave result beside that of the chosen model"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.vanatta.ui.newDesign" icon="icons/new.svg"/>
    <image commandId="org.vanatta.ui.open" icon="icons/open.svg"/>
    <image commandId="org.vanatta.ui.addParameter" icon="icons/addParameter.svg"/>
    <image commandId="org.vanatta.ui.pinBaseline" icon="icons/pin.svg"/>
    <image commandId="org.vanatta.ui.overlayFullWave" icon="icons/fullWave.svg"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.vanatta.ui.newDesign" class="org.vanatta.ui.workbench.DesignCommands"/>
    <handler commandId="org.vanatta.ui.open" class="org.vanatta.ui.workbench.DesignCommands"/>
    <handler commandId="org.vanatta.ui.addParameter" class="org.vanatta.ui.workbench.DesignCommands">
      <enabledWhen><reference definitionId="org.vanatta.ui.hasDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.vanatta.ui.pinBaseline" class="org.vanatta.ui.workbench.DesignCommands">
      <enabledWhen><reference definitionId="org.vanatta.ui.hasDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.vanatta.ui.overlayFullWave" class="org.vanatta.ui.workbench.DesignCommands">
      <enabledWhen><reference definitionId="org.vanatta.ui.hasDesign"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.vanatta.ui.menu.design" label="Design" mnemonic="D">
        <visibleWhen checkEnabled="false">
          <or>
            <reference definitionId="org.vanatta.ui.hasDesign"/>
            <with variable="activeWorkbenchWindow.activePerspective">
              <equals value="org.vanatta.ui.perspective"/>
            </with>
          </or>
        </visibleWhen>
        <command commandId="org.vanatta.ui.addParameter" label="Add Parameter…" mnemonic="P"/>
        <command commandId="org.vanatta.ui.overlayFullWave" style="toggle" mnemonic="F"/>
        <separator name="edit" visible="false"/>
        <separator name="baseline" visible="true"/>
        <command commandId="org.vanatta.ui.pinBaseline" style="toggle" mnemonic="B"/>
        <separator name="variants" visible="false"/>
        <separator name="studies" visible="true"/>
        <separator name="exchange" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.vanatta.ui.editor.toolbar?after=own">
      <command commandId="org.vanatta.ui.addParameter" tooltip="Add a parameter"/>
      <command commandId="org.vanatta.ui.overlayFullWave" style="toggle"
          tooltip="Overlay the full-wave model in the views"/>
      <command commandId="org.vanatta.ui.pinBaseline" style="toggle"
          tooltip="Pin as baseline: the present curves stay in every view while you go on editing"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=recent">
      <dynamic id="org.vanatta.ui.recentFiles" class="org.vanatta.ui.files.RecentFiles"/>
    </menuContribution>
  </extension>
</plugin>
