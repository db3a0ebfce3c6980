<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.vanatta.ui.compare.editor" name="Van Atta Comparison" icon="icons/compare.svg"
        class="org.vanatta.ui.compare.ComparisonEditor"
        contributorClass="org.vanatta.ui.compare.ComparisonActions"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.vanatta.ui.compare.inputs" class="org.vanatta.ui.compare.ComparisonInput$Factory"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.vanatta.ui.compare.canExport">
      <or>
        <reference definitionId="org.vanatta.ui.hasDesign"/>
        <with variable="activeEditorId"><equals value="org.vanatta.ui.compare.editor"/></with>
      </or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.vanatta.ui.compare.saveVariant" categoryId="org.vanatta.ui.commands"
        name="Save as Variant" description="Keeps the design as it stands under a name, with a note"/>
    <command id="org.vanatta.ui.compare.compare" categoryId="org.vanatta.ui.commands"
        name="Compare Designs" description="Sets two to eight designs side by side"/>
    <command id="org.vanatta.ui.compare.exportReport" categoryId="org.vanatta.ui.commands"
        name="Export Report" description="Writes the design or the comparison, with its charts, as HTML"/>
    <command id="org.vanatta.ui.compare.exportTable" categoryId="org.vanatta.ui.commands"
        name="Export Metrics" description="Writes the metrics of the design or the comparison as CSV"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.vanatta.ui.compare.saveVariant" icon="icons/variant.svg"/>
    <image commandId="org.vanatta.ui.compare.compare" icon="icons/compare.svg"/>
    <image commandId="org.vanatta.ui.compare.exportReport" icon="icons/report.svg"/>
    <image commandId="org.vanatta.ui.compare.exportTable" icon="icons/table.svg"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.vanatta.ui.compare.saveVariant" class="org.vanatta.ui.compare.CompareCommands">
      <enabledWhen><reference definitionId="org.vanatta.ui.hasDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.vanatta.ui.compare.compare" class="org.vanatta.ui.compare.CompareCommands"/>
    <handler commandId="org.vanatta.ui.compare.exportReport" class="org.vanatta.ui.compare.CompareCommands">
      <enabledWhen><reference definitionId="org.vanatta.ui.compare.canExport"/></enabledWhen>
    </handler>
    <handler commandId="org.vanatta.ui.compare.exportTable" class="org.vanatta.ui.compare.CompareCommands">
      <enabledWhen><reference definitionId="org.vanatta.ui.compare.canExport"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.vanatta.ui.menu.design?after=variants">
      <command commandId="org.vanatta.ui.compare.saveVariant" label="Save as Variant…" mnemonic="V"/>
      <command commandId="org.vanatta.ui.compare.compare" label="Compare…" mnemonic="C"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.vanatta.ui.menu.design.export?after=reports">
      <command commandId="org.vanatta.ui.compare.exportReport" label="Report…" mnemonic="R"/>
      <command commandId="org.vanatta.ui.compare.exportTable" label="Metrics as CSV…" mnemonic="M"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.vanatta.ui.menu.file.export?after=reports">
      <command commandId="org.vanatta.ui.compare.exportReport" label="Report…" mnemonic="R"/>
      <command commandId="org.vanatta.ui.compare.exportTable" label="Metrics as CSV…" mnemonic="M"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.vanatta.ui.editor.toolbar?endof=own">
      <command commandId="org.vanatta.ui.compare.saveVariant"
          tooltip="Save as variant: keep the design as it stands, and go on editing"/>
      <command commandId="org.vanatta.ui.compare.compare" tooltip="Compare with other designs"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.vanatta.ui.designs">
      <command commandId="org.vanatta.ui.compare.compare" tooltip="Compare the selected designs"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.vanatta.ui.designs?after=additions">
      <command commandId="org.vanatta.ui.compare.compare" label="Compare…" mnemonic="C"/>
    </menuContribution>
  </extension>
</plugin>
