<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vanatta</groupId>
    <artifactId>parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.vanatta.host.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Installs the feature into a plain Eclipse IDE, and works with designs there.</description>

  <properties>
    <target.name>oldest-host</target.name>
    <host>${root}/releng/host/target/products/host.product/linux/gtk/x86_64</host>
  </properties>

  <!-- These only put the two modules earlier in the build. -->
  <dependencies>
    <dependency>
      <groupId>org.vanatta</groupId>
      <artifactId>host</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.vanatta</groupId>
      <artifactId>repository</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- The host has its own SWT, and lacks what runs the tests. -->
          <dependency-resolution combine.self="override">
            <extraRequirements>
              <requirement><type>eclipse-plugin</type><id>junit-jupiter-engine</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>junit-platform-launcher</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>junit-platform-suite-api</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>junit-platform-suite-engine</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <executions>
          <execution>
            <id>install-our-feature</id>
            <phase>pre-integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <destination>${host}</destination>
              <profile>DefaultProfile</profile>
              <repositories>${project.baseUri}../repository/target/repository</repositories>
              <installIUs>org.vanatta.feature.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <testRuntime>p2Installed</testRuntime>
          <work>${host}</work>
          <profileName>DefaultProfile</profileName>
          <application>org.eclipse.ui.ide.workbench</application>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
