<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.vanatta.ui.results.pattern" name="Pattern" category="org.vanatta.ui.views"
        icon="icons/pattern.svg" class="org.vanatta.ui.results.PatternView">
      <description>What one wave makes the reflector send toward each direction</description>
    </view>
    <view id="org.vanatta.ui.results.backscatter" name="Backscatter" category="org.vanatta.ui.views"
        icon="icons/backscatter.svg" class="org.vanatta.ui.results.BackscatterView">
      <description>The return against the angle of incidence</description>
    </view>
    <view id="org.vanatta.ui.results.currentPlane" name="Current Plane" category="org.vanatta.ui.views"
        icon="icons/currentPlane.svg" class="org.vanatta.ui.results.CurrentPlaneView">
      <description>The phasors of the dipoles, and the four parts of their currents</description>
    </view>
    <view id="org.vanatta.ui.results.matrix" name="Matrix" category="org.vanatta.ui.views"
        icon="icons/matrix.svg" class="org.vanatta.ui.results.MatrixView">
      <description>The impedances between the dipoles</description>
    </view>
    <view id="org.vanatta.ui.results.currents" name="Currents" category="org.vanatta.ui.views"
        icon="icons/currents.svg" class="org.vanatta.ui.results.CurrentsView">
      <description>The currents at the terminals</description>
    </view>
    <view id="org.vanatta.ui.results.space" name="Space" category="org.vanatta.ui.views"
        icon="icons/space.svg" class="org.vanatta.ui.results.SpaceView">
      <description>The return over the hemisphere, and the pattern in three dimensions</description>
    </view>
    <view id="org.vanatta.ui.results.budget" name="Budget" category="org.vanatta.ui.views"
        icon="icons/budget.svg" class="org.vanatta.ui.results.BudgetView">
      <description>Where the power goes, the loop gain and the radar range</description>
    </view>
  </extension>
</plugin>
