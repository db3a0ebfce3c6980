<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.vanatta.ui.studies.sweep" name="Sweep" category="org.vanatta.ui.views"
        class="org.vanatta.ui.studies.SweepView"
        icon="platform:/plugin/org.vanatta.model.edit/icons/Study.svg">
      <description>Metrics against parameters, as curves, a heat map or a table.</description>
    </view>
    <view id="org.vanatta.ui.studies.optimize" name="Optimise" category="org.vanatta.ui.views"
        class="org.vanatta.ui.studies.OptimizeView"
        icon="platform:/plugin/org.vanatta.model.edit/icons/OptimizationStudy.svg">
      <description>Searches for a better design, or for the trade-off between two metrics.</description>
    </view>
    <view id="org.vanatta.ui.studies.tolerance" name="Tolerance" category="org.vanatta.ui.views"
        class="org.vanatta.ui.studies.ToleranceView"
        icon="platform:/plugin/org.vanatta.model.edit/icons/ToleranceStudy.svg">
      <description>Shows whether the design still works when it is built with errors.</description>
    </view>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.vanatta.ui.menu.design?after=studies">
      <command commandId="org.eclipse.ui.views.showView" label="S&amp;weep"
          icon="platform:/plugin/org.vanatta.model.edit/icons/Study.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.vanatta.ui.studies.sweep"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="&amp;Optimise"
          icon="platform:/plugin/org.vanatta.model.edit/icons/OptimizationStudy.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.vanatta.ui.studies.optimize"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="&amp;Tolerance"
          icon="platform:/plugin/org.vanatta.model.edit/icons/ToleranceStudy.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.vanatta.ui.studies.tolerance"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
