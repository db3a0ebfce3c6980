<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.vanatta.ui.ide.design" name="Van Atta Design" file-extensions="vanatta"
        base-type="org.eclipse.core.runtime.xml" default-charset="UTF-8" priority="high"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.vanatta.ui.ide.design" editorId="org.vanatta.ui.editor"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.vanatta.ui.ide.WorkspaceWatch"/>
  </extension>

  <extension id="problem" name="Van Atta Design Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="objectPath"/>
    <attribute name="feature"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IFileEditorInput" class="org.vanatta.ui.ide.WorkspaceAdapters">
      <adapter type="org.vanatta.ui.files.DesignStorage"/>
    </factory>
    <factory adaptableType="org.eclipse.ui.IStorageEditorInput" class="org.vanatta.ui.ide.WorkspaceAdapters">
      <adapter type="org.vanatta.ui.files.DesignContent"/>
    </factory>
    <factory adaptableType="org.eclipse.core.resources.IFile" class="org.vanatta.ui.ide.WorkspaceAdapters">
      <adapter type="org.vanatta.ui.files.DesignEntry"/>
    </factory>
    <factory adaptableType="org.vanatta.ui.editor.DesignEditor" class="org.vanatta.ui.ide.WorkspaceAdapters">
      <adapter type="org.eclipse.ui.ide.IGotoMarker"/>
    </factory>
  </extension>

  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.vanatta.ui.ide.comparison" label="Van Atta Comparison" extensions="vanatta"
        class="org.vanatta.ui.ide.RevisionViewer$Creator"/>
    <contentTypeBinding contentTypeId="org.vanatta.ui.ide.design"
        contentMergeViewerId="org.vanatta.ui.ide.comparison"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.vanatta.ui.ide.wizards" name="Van Atta"/>
    <wizard id="org.vanatta.ui.ide.newDesign" name="Van Atta Design"
        category="org.vanatta.ui.ide.wizards" class="org.vanatta.ui.ide.DesignFileWizard"
        icon="platform:/plugin/org.vanatta.ui/icons/design.svg"
        finalPerspective="org.vanatta.ui.perspective">
      <description>Create a retrodirective reflector of any shape and size.</description>
    </wizard>
    <wizard id="org.vanatta.ui.ide.newExamples" name="Van Atta Examples" project="true"
        category="org.vanatta.ui.ide.wizards" class="org.vanatta.ui.ide.ExamplesWizard"
        icon="platform:/plugin/org.vanatta.ui/icons/examples.svg"
        finalPerspective="org.vanatta.ui.perspective">
      <description>Create a project with the example reflectors.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.vanatta.ui.perspective">
      <view id="org.eclipse.ui.navigator.ProjectExplorer" relative="org.vanatta.ui.designs" relationship="stack"/>
      <view id="org.eclipse.ui.views.ProblemView" relative="org.vanatta.ui.problems" relationship="stack" visible="false"/>
      <view id="org.eclipse.team.ui.GenericHistoryView" relative="org.vanatta.ui.problems" relationship="stack" visible="false"/>
      <viewShortcut id="org.eclipse.ui.navigator.ProjectExplorer"/>
      <showInPart id="org.eclipse.ui.navigator.ProjectExplorer"/>
      <newWizardShortcut id="org.vanatta.ui.ide.newDesign"/>
      <newWizardShortcut id="org.vanatta.ui.ide.newExamples"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.folder"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <perspectiveShortcut id="org.vanatta.ui.perspective"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.vanatta.ui.ide.designFiles">
      <iterate ifEmpty="false">
        <adapt type="org.eclipse.core.resources.IFile">
          <or>
            <test property="org.eclipse.core.resources.extension" value="vanatta"/>
            <test property="org.eclipse.core.resources.extension" value="nec"/>
            <test property="org.eclipse.core.resources.extension" value="NEC"/>
          </or>
        </adapt>
      </iterate>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.vanatta.ui.ide.openDeck" categoryId="org.vanatta.ui.commands"
        name="Open as Van Atta Design" description="Reads the selected NEC decks as designs"
        defaultHandler="org.vanatta.ui.ide.OpenDeck"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.vanatta.ui.compare.compare" label="Compare as Van Atta Designs">
        <visibleWhen checkEnabled="false">
          <and>
            <count value="(1-"/>
            <reference definitionId="org.vanatta.ui.ide.designFiles"/>
          </and>
        </visibleWhen>
      </command>
      <command commandId="org.vanatta.ui.ide.openDeck" icon="platform:/plugin/org.vanatta.ui/icons/deck.svg">
        <visibleWhen checkEnabled="false">
          <and>
            <reference definitionId="org.vanatta.ui.ide.designFiles"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IFile">
                <not><test property="org.eclipse.core.resources.extension" value="vanatta"/></not>
              </adapt>
            </iterate>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
