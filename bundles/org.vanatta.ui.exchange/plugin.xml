<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.vanatta.ui.exchange.measurements" name="Measurement" category="org.vanatta.ui.views"
        icon="icons/measurement.svg" class="org.vanatta.ui.exchange.MeasurementView">
      <description>Measured backscatter beside the model.</description>
    </view>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.vanatta.ui.perspective">
      <view id="org.vanatta.ui.exchange.measurements" relative="org.vanatta.ui.results.backscatter"
          relationship="stack" visible="false"/>
      <viewShortcut id="org.vanatta.ui.exchange.measurements"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.vanatta.ui.exchange.importDeck" categoryId="org.vanatta.ui.commands"
        name="Import NEC Deck"
        description="Opens a NEC-2 or 4nec2 deck as a new design"/>
    <command id="org.vanatta.ui.exchange.importNetwork" categoryId="org.vanatta.ui.commands"
        name="Import Touchstone Data"
        description="Embeds a measured one-port or two-port, as a load or in a line"/>
    <command id="org.vanatta.ui.exchange.importMeasurement" categoryId="org.vanatta.ui.commands"
        name="Import Measured Backscatter"
        description="Embeds a table of measured backscatter and sets it beside the model"/>
    <command id="org.vanatta.ui.exchange.exportDeck" categoryId="org.vanatta.ui.commands"
        name="Export NEC Deck"
        description="Writes the design as a deck that NEC-2 solves correctly at every angle"/>
    <command id="org.vanatta.ui.exchange.exportTerminals" categoryId="org.vanatta.ui.commands"
        name="Export Terminals as Touchstone"
        description="Writes the array, seen from its terminals, as an N-port for circuit simulators"/>
    <command id="org.vanatta.ui.exchange.fit" categoryId="org.vanatta.ui.commands"
        name="Fit to Measurement"
        description="Finds the values of parameters that agree best with the measured backscatter"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.vanatta.ui.exchange.importDeck" class="org.vanatta.ui.exchange.ExchangeCommands"/>
    <handler commandId="org.vanatta.ui.exchange.importNetwork" class="org.vanatta.ui.exchange.ExchangeCommands">
      <enabledWhen><reference definitionId="org.vanatta.ui.hasDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.vanatta.ui.exchange.importMeasurement" class="org.vanatta.ui.exchange.ExchangeCommands">
      <enabledWhen><reference definitionId="org.vanatta.ui.hasDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.vanatta.ui.exchange.exportDeck" class="org.vanatta.ui.exchange.ExchangeCommands">
      <enabledWhen><reference definitionId="org.vanatta.ui.hasDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.vanatta.ui.exchange.exportTerminals" class="org.vanatta.ui.exchange.ExchangeCommands">
      <enabledWhen><reference definitionId="org.vanatta.ui.hasDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.vanatta.ui.exchange.fit" class="org.vanatta.ui.exchange.ExchangeCommands">
      <enabledWhen><reference definitionId="org.vanatta.ui.hasDesign"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.vanatta.ui.menu.design?after=exchange">
      <menu label="Import" mnemonic="I" icon="icons/import.svg">
        <command commandId="org.vanatta.ui.exchange.importDeck" label="NEC Deck…" mnemonic="N"/>
        <command commandId="org.vanatta.ui.exchange.importNetwork" label="Touchstone Data…" mnemonic="T"/>
        <command commandId="org.vanatta.ui.exchange.importMeasurement" label="Measured Backscatter…" mnemonic="M"/>
      </menu>
      <menu id="org.vanatta.ui.menu.design.export" label="Export" mnemonic="E" icon="icons/export.svg">
        <separator name="reports" visible="false"/>
        <separator name="decks" visible="true"/>
        <command commandId="org.vanatta.ui.exchange.exportDeck" label="NEC Deck…" mnemonic="N"/>
        <command commandId="org.vanatta.ui.exchange.exportTerminals" label="Terminals as Touchstone…" mnemonic="T"/>
      </menu>
      <command commandId="org.vanatta.ui.exchange.fit" label="Fit to Measurement…" mnemonic="M"
          icon="icons/measurement.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import.ext">
      <menu label="Import" mnemonic="I" icon="icons/import.svg">
        <visibleWhen checkEnabled="false"><reference definitionId="org.vanatta.ui.exchange.standAlone"/></visibleWhen>
        <command commandId="org.vanatta.ui.exchange.importDeck" label="NEC Deck…" mnemonic="N"/>
        <command commandId="org.vanatta.ui.exchange.importNetwork" label="Touchstone Data…" mnemonic="T"/>
        <command commandId="org.vanatta.ui.exchange.importMeasurement" label="Measured Backscatter…" mnemonic="M"/>
      </menu>
      <menu id="org.vanatta.ui.menu.file.export" label="Export" mnemonic="p" icon="icons/export.svg">
        <visibleWhen checkEnabled="false"><reference definitionId="org.vanatta.ui.exchange.standAlone"/></visibleWhen>
        <separator name="reports" visible="false"/>
        <separator name="decks" visible="true"/>
        <command commandId="org.vanatta.ui.exchange.exportDeck" label="NEC Deck…" mnemonic="N"/>
        <command commandId="org.vanatta.ui.exchange.exportTerminals" label="Terminals as Touchstone…" mnemonic="T"/>
      </menu>
    </menuContribution>
  </extension>

  <!-- The File menu of an IDE has an Import and an Export of its own. -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.vanatta.ui.exchange.standAlone">
      <with variable="org.eclipse.core.runtime.Platform">
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.vanatta.rcp"/>
      </with>
    </definition>
  </extension>
</plugin>
